package org.pound.dsl.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.ide.Proposal.Kind;
import org.pound.dsl.model.ContactBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Edit;
import org.pound.dsl.syntax.Expected;
import org.pound.dsl.syntax.Nesting;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;
import org.pound.dsl.units.Dimension;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.contact.Law;

/** Proposes what may be typed at a place: keywords, names, units, laws, file paths and whole declarations. */
public final class Completions {
    private static final int MOST_FILES = 500;

    private final ModelFile file;
    private final int start;
    private final String typed;
    private final List<Proposal> proposals = new ArrayList<>();

    private Completions(ModelFile file, int start, int offset) {
        this.file = file;
        this.start = start;
        typed = file.text().substring(start, offset);
    }

    public static List<Proposal> at(ModelFile file, int offset) {
        List<Token> before = Tokens.of(file.text().substring(0, offset));
        int index = before.size();
        Token last = index == 0 || before.get(index - 1).end() < offset ? null : before.get(index - 1);
        if (last != null && last.kind() == Token.Kind.OTHER && last.text().startsWith("\"")) {
            int name = Math.max(0, Math.max(last.text().lastIndexOf('/'), last.text().lastIndexOf('\\'))) + 1;
            return new Completions(file, last.offset() + name, offset).files(last.text().substring(1, name));
        }
        if (last != null && (last.text().startsWith("//") || last.text().startsWith("/*")
                && !last.text().endsWith("*/"))) {
            return List.of();
        }
        int start = offset;
        while (index > 0 && before.get(index - 1).end() == start
                && (before.get(index - 1).isWord() || before.get(index - 1).kind() == Token.Kind.UNIT)) {
            index--;
            start = before.get(index).offset();
        }
        return new Completions(file, start, offset).words(before.subList(0, index));
    }

    private List<Proposal> words(List<Token> before) {
        Expected expected = Expected.at(file.text(), start);
        List<Token> open = Tokens.openBraces(before);
        EObject block = open.isEmpty() ? file.model() : NodeModelUtils.findActualSemanticObjectFor(
                NodeModelUtils.findLeafNodeAtOffset(file.rootNode(), open.get(open.size() - 1).offset()));
        boolean afterNumber = !before.isEmpty() && before.get(before.size() - 1).kind() == Token.Kind.NUMBER;
        String space = afterNumber && before.get(before.size() - 1).end() == start ? " " : "";
        for (Assignment assignment : expected.assignments()) {
            for (Dimension dimension : dimensions(assignment, block)) {
                dimension.units().forEach(unit -> add(Kind.UNIT, unit, dimension.noun(), space + unit));
            }
            if (assignment.getFeature().toLowerCase(Locale.ROOT).matches("laws?")) {
                Stream.of(Law.values()).forEach(law -> add(Kind.REFERENCE, law.keyword(), law.formula(),
                        law.keyword()));
            }
            if (assignment.getFeature().matches("rules|compared")) {
                Stream.of(SeparationRule.values())
                        .forEach(rule -> add(Kind.REFERENCE, rule.keyword(), rule.title(), rule.keyword()));
            }
        }
        if (!proposals.isEmpty() && afterNumber) {
            return proposals;
        }
        for (EClass kind : expected.references()) {
            Declarations.of(file.model(), kind).forEach(declaration -> add(Kind.REFERENCE, declaration.getName(),
                    Declarations.word(declaration.eClass()), declaration.getName()));
        }
        for (Keyword keyword : expected.keywordElements()) {
            if (Character.isLetter(keyword.getValue().charAt(0)) && !isGiven(keyword, block)) {
                add(Kind.KEYWORD, keyword.getValue(), Glossary.explain(keyword).orElse(""), space + keyword.getValue());
            }
        }
        for (Templates.Template template : Templates.ALL) {
            if (open.isEmpty() && expected.keywords().contains(template.keyword())) {
                add(Kind.TEMPLATE, template.keyword() + " (" + template.description() + ")", "",
                        template.text().replace("\n", file.lines().separator()));
            }
        }
        if (!typed.isEmpty() && (proposals.isEmpty() || !open.isEmpty())) {
            for (Nesting deeper : Nesting.below(expected)) {
                add(Kind.TEMPLATE, deeper.word() + " (inside " + deeper.describe() + ")",
                        Glossary.explain(deeper.keyword()).orElse(""), space + deeper.wrapped("«»"));
            }
        }
        return proposals;
    }

    private static List<Dimension> dimensions(Assignment assignment, EObject block) {
        if (!(assignment.getTerminal() instanceof RuleCall call) || !call.getRule().getName().equals("Unit")) {
            return List.of();
        }
        List<Dimension> dimensions = Dimension.ofUnit(GrammarUtil.containingRule(assignment).getName(),
                assignment.getFeature());
        if (dimensions.size() > 1 && block instanceof ContactBlock contact) {
            return Law.named(contact.getLaw()).map(law -> List.of(Dimension.ofStiffness(law))).orElse(dimensions);
        }
        return dimensions;
    }

    /** Whether a keyword begins a property that its block may have once, and has elsewhere. */
    private boolean isGiven(Keyword keyword, EObject block) {
        if (block == null || GrammarUtil.containingRule(keyword).getType().getClassifier() != block.eClass()) {
            return false;
        }
        EObject parent = keyword.eContainer();
        if (parent instanceof Group group && group.getElements().get(0) == keyword) {
            parent = group.getElements().stream().filter(Assignment.class::isInstance).findFirst().orElse(null);
        }
        EStructuralFeature feature = parent instanceof Assignment assignment
                ? block.eClass().getEStructuralFeature(assignment.getFeature()) : null;
        return feature != null && !feature.isMany() && NodeModelUtils.findNodesForFeature(block, feature).stream()
                .anyMatch(node -> node.getLength() > 0 && (node.getEndOffset() < start
                        || file.lines().line(node.getOffset()) > file.lines().line(start)));
    }

    private List<Proposal> files(String folder) {
        try (Stream<Path> entries = Files.list(file.path().toAbsolutePath().resolveSibling(
                folder.isEmpty() ? "." : folder.replace('\\', '/')))) {
            entries.filter(entry -> fits(entry.getFileName().toString())).limit(MOST_FILES).sorted().forEach(entry -> {
                String name = entry.getFileName().toString();
                if (Files.isDirectory(entry) && !name.startsWith(".")) {
                    add(Kind.FOLDER, name + "/", "", name + "/");
                } else if (!name.startsWith(".") && !entry.getFileName().equals(file.path().getFileName())) {
                    add(Kind.FILE, name, "", name);
                }
            });
        } catch (IOException | UncheckedIOException | InvalidPathException noSuchFolder) {
            return List.of();
        }
        return proposals;
    }

    private boolean fits(String label) {
        return label.regionMatches(true, 0, typed, 0, typed.length());
    }

    private void add(Kind kind, String label, String detail, String text) {
        if (fits(label) && proposals.stream().noneMatch(other -> other.label().equals(label))) {
            proposals.add(new Proposal(kind, label, detail, new Edit(start, typed.length(), text)));
        }
    }
}
