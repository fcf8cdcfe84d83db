package org.pound.diagrams.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.pound.diagrams.sirius.LevelSheet;
import org.pound.diagrams.sirius.Look;
import org.pound.diagrams.sirius.Mark;
import org.pound.diagrams.sirius.PlanServices;
import org.pound.diagrams.sirius.Projection;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** The viewpoint's services and its description. None of this needs Sirius. */
class SiriusViewpointTest implements Projection.Gestures {
    private static final String TEXT = """
            building A { // kept
                floors 1..2 {
                    height 3 m  mass 100 t
                    outline polygon (0, 0) (10, 0) (10, 8) (0, 8)
                    spring at (2, 2) (8, 6) stiffness 50 MN/m
                }
                damping modal 5 %
            }
            wall East { outline rectangle (10.05, 0) to (12, 8) }
            """;

    private final PlanServices services = new PlanServices();
    private final EObject root = Projection.create("Level");
    private final Projection projection = new Projection(root, this);
    private LevelSheet sheet;
    private Point click = Point.ORIGIN;

    @BeforeEach
    void showTheText() {
        show(TEXT, 2);
    }

    private void show(String text, int level) {
        SitePlan plan = SitePlan.of(ModelFile.parse(Path.of("m.pound"), text));
        sheet = sheet == null ? new LevelSheet(plan, level, Look.USUAL) : sheet.with(plan).at(level);
        projection.show(sheet.marks(Optional.empty()));
    }

    @Override
    public void edit(BiFunction<LevelSheet, Point, List<Edit>> edit) {
        show(Edit.apply(text(), edit.apply(sheet, click)), sheet.level());
    }

    @Override
    public void remove(Mark mark) {
        edit((shown, pixel) -> shown.remove(List.of(mark)));
    }

    @Override
    public void show(UnaryOperator<LevelSheet> change) {
        sheet = change.apply(sheet);
        show(text(), sheet.level());
    }

    @Override
    public LevelSheet sheet() {
        return sheet;
    }

    @Override
    public String pathOf(String picture) {
        return picture;
    }

    private String text() {
        return sheet.plan().file().text();
    }

    private Mark mark(EObject node) {
        return projection.mark(node).orElseThrow();
    }

    private EObject editing(List<EObject> nodes, String editable) {
        return nodes.stream().filter(node -> services.editable(node).equals(editable)).findFirst().orElseThrow();
    }

    private Point pixel(double x, double y) {
        return sheet.view().toScreen(new Point(x, y));
    }

    @Test
    void theNodesStandWhereTheirThingsAreToScale() {
        assertEquals(List.of(1, 2, 2, 8), Stream.of(services.sheets(root), services.slabs(root), services.members(root),
                services.corners(root)).map(List::size).toList());
        assertEquals(List.of("A", "East", "Level 2 at 6 m"), services.tags(root).stream().map(tag -> mark(tag)
                .label()).toList());
        Mark.Box corner = mark(editing(services.corners(root), "(10, 8)")).box();
        assertEquals(0, new Point(corner.x() + corner.width() / 2.0, corner.y() + corner.height() / 2.0)
                .distance(pixel(10, 8)), 1);
        assertTrue(services.picture(services.sheets(root).get(0)).contains("centre of stiffness"));
    }

    @Test
    void devicesAreDrawnAndFollowTheirBuilding() {
        String cured = TEXT.replace("damping modal 5 %", """
                floor 2 { damper at (5, 4) angle 0 deg damping 1 MN*s/m  wall from (0, 0) to (0, 8) }
                    foundation { mass 50 t  sway 1 GN/m  rocking 50 GN*m/rad }
                    damping modal 5 %""") + """
                building B {
                    floor 1 { height 6 m  mass 100 t  outline rectangle (-9, 0) to (-1, 8)
                        isolator at (-8, 1) (-2, 1) (-5, 7) stiffness 1 MN/m }
                    damping modal 5 %
                }
                link Tie { between A and B  level 6 m  from (1, 4) to (-2, 4)  stiffness 5 MN/m }
                """;
        show(cured, 2);
        String picture = services.picture(services.sheets(root).get(0));
        assertEquals(List.of(), Stream.of("isolator", "damper", "Tie", "stretch of wall", "foundation")
                .filter(word -> !picture.contains(">" + word + "<")).toList());
        assertEquals(8, services.members(root).size());
        assertTrue(Edit.apply(cured, sheet.dragged(List.of(Handle.body("B", 1)), pixel(0, 1).minus(pixel(0, 0))))
                .contains("from (1, 4) to (-2, 5)"));
    }

    @Test
    void aDragChangesOnlyItsNumbersAndKeepsItsNode() {
        EObject node = editing(services.corners(root), "(0, 8)");
        Handle corner = mark(node).handle().orElseThrow();
        Point up = pixel(0, 9).minus(pixel(0, 8));
        edit((shown, pixel) -> shown.dragged(List.of(corner), up));
        assertEquals(TEXT.replace("(0, 8)", "(0, 9)"), text());
        assertSame(node, editing(services.corners(root), "(0, 9)"));
        assertEquals(Optional.of(corner), sheet.grabbed(pixel(0, 9)));
    }

    @Test
    void aBodyDraggedWithItsOwnCornerMovesOnce() {
        Point up = pixel(0, 1).minus(pixel(0, 0));
        assertEquals(TEXT.replace("(10.05, 0) to (12, 8)", "(10.05, 1) to (12, 9)"),
                Edit.apply(TEXT, sheet.dragged(List.of(Handle.body("East", 1),
                mark(editing(services.corners(root), "(12, 8)")).handle().orElseThrow()), up)));
    }

    @Test
    void theToolsAddAndDeleteCornersSpringsAndBuildings() {
        click = pixel(5, 0);
        services.addCorner(root);
        click = pixel(5, 4);
        services.addSpring(root);
        assertEquals(TEXT.replace("(0, 0) (10, 0)", "(0, 0) (5, 0) (10, 0)").replace("(8, 6)", "(8, 6) (5, 4)"),
                text());
        services.remove(editing(services.corners(root), "(5, 0)"));
        services.remove(editing(services.members(root), "(5, 4)"));
        assertEquals(TEXT, text());
        click = pixel(-5, 4);
        services.addBuilding(root);
        assertEquals(3, services.slabs(root).size());
        services.remove(editing(services.slabs(root), "Building1"));
        assertFalse(text().contains("building Building1"));
    }

    @Test
    void labelsRenameSetGapsAndChooseLevelsAndRefuseWhatIsInvalid() {
        services.relabel(editing(services.tags(root), "A"), "Tower");
        services.relabel(editing(services.gaps(root), "50 mm"), "80 mm");
        String expected = TEXT.replace("building A", "building Tower").replace("(10.05, 0) to (12,",
                "(10.08, 0) to (12.03,");
        assertEquals(expected, text());
        assertThrows(IllegalArgumentException.class, () -> services.relabel(editing(services.tags(root), "Tower"),
                "two words"));
        assertThrows(IllegalArgumentException.class, () -> services.relabel(editing(services.tags(root), "2"), "3"));
        assertEquals(expected, text());
        services.relabel(editing(services.tags(root), "2"), "1");
        services.levelDown(root);
        assertEquals(1, sheet.level());
        services.levelUp(root);
        assertEquals(2, sheet.level());
    }

    @Test
    void anErrorShowsOnItsBuilding() {
        show(TEXT.replace("100 t", "-1 t"), 1);
        assertTrue(mark(editing(services.slabs(root), "A")).tooltip().startsWith("Line 3:"));
        assertEquals(List.of(false, true, true), services.tags(root).stream().map(services::isSound).toList());
    }

    @Test
    void everyServiceFeatureClassToolAndFileThatTheDescriptionNamesExists() throws Exception {
        Bundle bundle = Platform.getBundle("org.pound.diagrams");
        EPackage model = EPackage.Registry.INSTANCE.getEPackage(Projection.PACKAGE);
        NodeList elements = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(bundle.getEntry("sirius/plan.odesign").toString()).getElementsByTagName("*");
        Map<String, List<String>> attributes = new HashMap<>();
        for (int i = 0; i < elements.getLength(); i++) {
            NamedNodeMap own = elements.item(i).getAttributes();
            IntStream.range(0, own.getLength()).mapToObj(own::item).forEach(attribute -> attributes
                    .computeIfAbsent(attribute.getNodeName(), name -> new ArrayList<>()).add(attribute.getNodeValue()));
        }
        Class<?> named = bundle.loadClass(attributes.get("qualifiedClassName").get(0));
        Set<String> called = new TreeSet<>();
        for (String expression : attributes.keySet().stream().filter(name -> name.matches(".*Expression|value|message"))
                .flatMap(name -> attributes.get(name).stream()).toList()) {
            Matcher form = Pattern.compile("service:(\\w+)(\\(arg0\\))?|feature:(\\w+)|\\d+").matcher(expression);
            assertTrue(form.matches(), expression);
            if (form.group(1) != null) {
                called.add((form.group(2) == null ? named.getMethod(form.group(1), EObject.class)
                        : named.getMethod(form.group(1), EObject.class, String.class)).getName());
            } else if (form.group(3) != null) {
                assertNotNull(((EClass) model.getEClassifier("Mark")).getEStructuralFeature(form.group(3)), expression);
            }
        }
        assertEquals(Stream.of(named.getMethods()).filter(method -> method.getDeclaringClass() == named)
                .map(Method::getName)
                .collect(Collectors.toSet()), called);
        attributes.get("domainClass").forEach(name -> assertNotNull(model.getEClassifier(name.replace(model.getName()
                + "::", "")), name));
        attributes.get("workspacePath")
                .forEach(path -> assertNotNull(bundle.getEntry(path.replace("/org.pound.diagrams", "")), path));
        Set<String> icons = new TreeSet<>();
        for (String path : attributes.get("iconPath")) {
            try (InputStream icon = bundle.getEntry(path.replace("/org.pound.diagrams", "")).openStream()) {
                assertTrue(icons.add(Arrays.toString(icon.readAllBytes())), path + " is another tool's icon");
            }
        }
        Stream.of("deletionDescription", "labelDirectEdit", "appliedOn").flatMap(name -> attributes.get(name).stream())
                .flatMap(reference -> Pattern.compile("name='([^']*)'").matcher(reference).results())
                .forEach(name -> assertTrue(attributes.get("name").contains(name.group(1)) && !name.group(1)
                .contains(" "), name.group()));
    }
}
