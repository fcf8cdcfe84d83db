package org.pound.dsl.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.syntax.Expected;
import org.pound.dsl.syntax.Nesting;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;
import org.pound.engine.assessment.SeparationRule;

/** Finds the section of the manual that explains a place in a model, as "page#heading". */
public final class Topics {
    private static final String LANGUAGE = "language";
    private static final String UNITS = "language#names-units-and-files";
    private static final List<String> PLAIN_RULES = List.of("closure", "worst_direction", "absolute_sum", "srss",
            "double_difference");
    /** By the grammar's rule, or by "Rule.keyword" where a keyword is explained apart from its rule. */
    private static final Map<String, String> SECTIONS = new HashMap<>();

    static {
        section(UNITS, "Model");
        section("language#imports", "Import");
        section("language#buildings", "BuildingBlock DampingRule MatrixFile Eccentricity ReportedPoint");
        keywords("language#for-the-codes", "BuildingBlock",
                "q r d cd importance regular system frames frame_walls walls displacement multiplier existing");
        section("language#floors", "FloorBlock");
        section("language#outlines", "WallBlock Plan RectangleShape PolygonShape Corner CircleShape");
        keywords("language#outlines", "FloorBlock", "outline");
        section("language#what-holds-a-slab", "StoreyLine SpringLine ColumnLine FrameLine ShearWallLine CrossSection");
        section("language#degrading-storeys", "Hysteresis");
        keywords("language#p-delta", "BuildingBlock", "p_delta");
        section("language#isolators", "IsolatorLine");
        section("language#dampers", "DamperLine");
        section("language#links", "LinkBlock");
        section("language#foundations", "FoundationBlock SwaySpring TurningSpring SoilBlock");
        section("language#struck-columns", "WallStretch FloorBlock.column_shear");
        keywords("language#buffers", "ContactBlock", "until then yield");
        section("language#contacts", "ContactBlock Restitution");
        section("language#earthquakes", "EarthquakeBlock");
        keywords("ground-motions#earthquakes-in-a-model", "EarthquakeBlock",
                "second window baseline corrected scale to");
        section("ground-motions#earthquakes-in-a-model", "SecondComponent TimeWindow SpectrumTarget");
        section("ground-motions#artificial-motions", "EarthquakeBlock.matched");
        section("ground-motions#suites", "SuiteBlock SeedRange");
        section("ground-motions#design-spectra", "SpectrumBlock SpectrumPoint");
        section("language#cases", "CaseBlock ContactSetting GapSetting TimeLag AlphaMethod InitialMotion Omission");
        section("answers#the-required-gap", "SeparationBlock PropertyLineBlock");
        section("answers#the-estimate-from-a-spectrum", "EstimateBlock WallContact");
        section("answers#the-impact-bench", "ImpactBlock");
        section("risk#the-hazard", "HazardBlock HazardPoint");
        section("risk#the-question", "RiskBlock LimitLine UncertainLine");
        section("studies#studies", "StudyBlock Sweep Choice");
    }

    private Topics() {
    }

    /** The section for the word at an offset, or else for the block around it. The text may have errors. */
    public static String at(ModelFile file, int offset) {
        Optional<Token> word = Tokens.code(file.text()).stream().filter(token -> token.offset() <= offset
                && offset <= token.end() && (token.isWord() || token.kind() == Token.Kind.UNIT)).findFirst();
        if (word.isPresent() && word.get().kind() == Token.Kind.UNIT) {
            return UNITS;
        }
        return word.flatMap(token -> keyword(file, token)).flatMap(Topics::of)
                .orElseGet(() -> around(file, word.map(Token::offset).orElse(offset)));
    }

    static Optional<String> of(Keyword keyword) {
        String rule = GrammarUtil.containingRule(keyword).getName();
        return Optional.ofNullable(SECTIONS.getOrDefault(rule + "." + keyword.getValue(), SECTIONS.get(rule)));
    }

    private static Optional<Keyword> keyword(ModelFile file, Token word) {
        Expected expected = Expected.at(file.text(), word.offset());
        return Stream.concat(expected.keywordElements().stream(), Nesting.below(expected).stream()
                .map(Nesting::keyword)).filter(keyword -> word.is(keyword.getValue())).findFirst();
    }

    private static String around(ModelFile file, int offset) {
        ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(file.rootNode(), offset);
        EObject element = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        if (leaf != null && element instanceof SeparationBlock && SeparationRule.named(leaf.getText()).isPresent()) {
            return PLAIN_RULES.contains(leaf.getText()) ? "answers#the-plain-rules" : "answers#the-codes-rules";
        }
        for (; element != null && element.eContainer() != null; element = element.eContainer()) {
            if (SECTIONS.containsKey(element.eClass().getName())) {
                return SECTIONS.get(element.eClass().getName());
            }
        }
        return LANGUAGE;
    }

    private static void section(String section, String rules) {
        List.of(rules.split(" ")).forEach(rule -> SECTIONS.put(rule, section));
    }

    private static void keywords(String section, String rule, String keywords) {
        List.of(keywords.split(" ")).forEach(keyword -> SECTIONS.put(rule + "." + keyword, section));
    }
}
