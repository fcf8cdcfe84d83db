package org.pound.dsl.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.geometry.Point;

class MapImportTest extends Trial {
    static final String GAP = "--gap=20 mm";
    static final String PAIR = map("EPSG::32632", feature("'id':'a','height':10", box(0, 0, 10, 8)),
            feature("'id':'b','HAUTEUR':'6,5'", box(10, 0, 30, 20) + "," + box(15, 5, 20, 10)));
    static final String OSM = """
            <?xml version="1.0" encoding="UTF-8"?>
            <osm><node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.0003"/>
            <node id="3" lat="0.0003" lon="0.0003"/>
            <node id="4" lat="0.0003" lon="0"/><node id="5" lat="0.0001" lon="0.0001"/>
            <node id="6" lat="0.0001" lon="0.0002"/><node id="7" lat="0.0002" lon="0.0002"/>
            <node id="8" lat="0" lon="0.0004"/>
            <way id="10"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way>
            <way id="11"><nd ref="1"/><nd ref="4"/><nd ref="3"/></way>
            <way id="12"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/></way>
            <way id="13"><nd ref="2"/><nd ref="8"/><nd ref="3"/><nd ref="2"/><tag k="building" v="house"/>
            <tag k="height" v="20'"/><tag k="addr:housenumber" v="7"/><tag k="addr:street" v="High Street"/></way>
            <way id="14"><nd ref="2"/><nd ref="99"/><nd ref="3"/><nd ref="2"/><tag k="building" v="yes"/></way>
            <relation id="20"><member type="way" ref="10" role="outer"/><member type="way" ref="11" role="outer"/>
            <member type="way" ref="12" role="inner"/><tag k="type" v="multipolygon"/><tag k="building" v="yes"/>
            <tag k="building:levels" v="4"/></relation></osm>
            """;

    static String box(double x, double y, double right, double top) {
        return "[[%s,%s],[%s,%s],[%s,%s],[%s,%s],[%s,%s]]".formatted(x, y, right, y, right, top, x, top, x, y);
    }

    static String feature(String properties, String rings) {
        return "{'type':'Feature','geometry':{'coordinates':[" + rings + "],'type':'Polygon'},'properties':{"
                + properties + "}}";
    }

    static String map(String system, String... features) {
        return ("{'type':'FeatureCollection','features':[\n" + String.join(",\n", features) + "],'crs':"
                + (system.isEmpty() ? "null" : "{'type':'name','properties':{'name':'urn:ogc:def:crs:" + system + "'}}")
                + "}").replace('\'', '"');
    }

    private static String terrace(int houses) {
        return map("EPSG::32632", IntStream.range(0, houses).mapToObj(i -> feature("'levels':2",
                box(5 * i, 0, 5 * i + 5, 8))).toArray(String[]::new));
    }

    @Test
    void theGapIsAskedForAndCutIntoThePartyWallAlone() throws IOException, ImportException {
        assertRefused("--gap", "m.geojson", PAIR);
        Imported pair = read("m.geojson", PAIR, GAP);
        assertEquals(0.02, gap(pair, 0, 1), 1e-9);
        assertEquals(9.99 * 8, outline(pair, 0, 0).area(), 1e-9);
        assertEquals(19.99 * 20 - 25, outline(pair, 1, 0).area(), 1e-9);
        assertArrayEquals(new double[] {3, 3, 4}, heights(pair, 0));
        assertArrayEquals(new double[] {3, 3.5}, heights(pair, 1));
        assertArrayEquals(new double[] {375, 375}, tonnes(pair, 1));
        assertEquals(0, gap(read("m.geojson", PAIR, "--gap=0 mm"), 0, 1));
    }

    @Test
    void wallsDrawnOverlappingOrAPartApartGetTheSameGap() throws IOException, ImportException {
        Random random = new Random(3);
        for (int round = 0; round < 30; round++) {
            double angle = random.nextDouble() * 6;
            double slip = round % 3 == 0 ? 0 : random.nextDouble() * 0.5 - 0.25;
            List<List<Point>> plans = List.of(List.of(Point.ORIGIN, new Point(10, 0), new Point(10, 9), new Point(0,
                    9)),
                    List.of(new Point(10 + slip, 2), new Point(17, 2), new Point(17, 12), new Point(10 + slip / 2, 12)),
                    List.of(new Point(0, 9), new Point(6, 9), new Point(6, 15), new Point(0, 15)));
            Imported site = read("m.json", map("EPSG::32632", plans.stream().map(plan -> feature("'height':" + (6
                    + random.nextInt(9)), plan.stream().map(corner -> corner.turned(angle)).map(corner -> "[" + (5e5
                    + corner.x()) + "," + (5e6 + corner.y()) + "]").collect(Collectors.joining(",", "[", "]"))))
                    .toArray(String[]::new)), GAP);
            // Corners are rounded to 0.1 mm, and idle ones within 0.5 mm are dropped.
            assertEquals(0.02, gap(site, 0, 1), 7e-4, site.model().text());
            assertEquals(0.02, gap(site, 0, 2), 7e-4, site.model().text());
            assertEquals(90, outline(site, 0, 0).area(), 2.5);
        }
    }

    @Test
    void aWallWithASlightKinkKeepsTheStatedGapInTheAnalysis() throws IOException, ImportException {
        for (String heights : List.of("6", "12")) {
            Imported site = read("m.json", map("EPSG::2154", feature("'id':0,'height':9", box(0, 0, 5, 8)),
                    feature("'id':0,'height':" + heights, "[[5,0],[9,0],[9,12],[5.006,12],[5,8]]"),
                    feature("'id':0", box(20, 0, 25, 8))), GAP);
            assertEquals(List.of("B0", "B1", "B2"), names(site));
            assertEquals(0.02, SitePlan.of(site.model()).gapsAt(1).get(0).width(), 2e-4);
        }
    }

    @Test
    void degreesAndMercatorBecomeTrueMetres() throws IOException, ImportException {
        // At 60° north a degree is 55 800.0 m of longitude and 111 412.3 m of latitude on WGS 84.
        String degrees = map("", feature("'height':9", box(10, 60, 10.0004, 60.0001)));
        assertEquals(22.3200 * 11.14123, outline(read("m.json", degrees), 0, 0).area(), 0.005);
        assertEquals(11.16, outline(read("m.json", degrees, "--origin=10,60"), 0, 0).centroid().x(), 1e-3);
        double north = 6_378_137 * Math.log(Math.tan(Math.toRadians(75)));
        assertEquals(22.3200 * 11.14123, outline(read("m.json", map("EPSG::3857", feature("'height':9",
                box(1e6, north, 1e6 + 44.5278, north + 22.2639)))), 0, 0).area(), 0.005);
        assertRefused("longitude first", "m.json", map("", feature("", box(35, 139, 35.0001, 139.0001))));
    }

    @Test
    void feetAndUnknownGridsAreNotTakenInSilence() throws IOException, ImportException {
        String lot = feature("'heightroof':40", box(1e6, 2e5, 1e6 + 100, 2e5 + 50));
        assertEquals(464.517, outline(read("m.json", map("EPSG::2263", lot)), 0, 0).area(), 0.005);
        assertEquals(3.192, heights(read("m.json", map("EPSG::2263", lot)), 0)[3], 1e-9);
        assertWarns("taken as metres", read("m.json", map("", lot)));
        assertEquals(464.515, outline(read("m.json", map("", lot), "--unit=ft"), 0, 0).area(), 0.005);
    }

    @Test
    void aMissingHeightIsNamedAndItsKeyMayBeStated() throws IOException, ImportException {
        String text = map("EPSG::2154", feature("'height':-1,'ALTO':15", box(0, 0, 9, 9)));
        assertWarns("no height", read("m.json", text));
        assertEquals(7, heights(read("m.json", text, "--storeys=7"), 0).length);
        assertEquals(5, heights(read("m.json", text, "--heights=alto"), 0).length);
        assertRefused("under 'tall'", "m.json", text, "--heights=tall");
    }

    @Test
    void aBuildingWithItsNeighboursOrAnAreaIsPicked() throws IOException, ImportException {
        assertRefused("120 buildings are more", "m.json", terrace(120), GAP);
        assertEquals(List.of("B6", "B7", "B8"), names(read("m.json", terrace(120), GAP, "--building=7")));
        assertEquals(5, names(read("m.json", terrace(120), GAP, "--building=7", "--reach=6 m")).size());
        assertEquals(List.of("B0", "B1"), names(read("m.json", terrace(120), GAP, "--area=0,0,11,9")));
        assertRefused("no building '500'", "m.json", terrace(120), GAP, "--building=500");
    }

    @Test
    void bothSidesOfEveryJointVaryInSomeStudy() throws IOException, ImportException {
        Imported street = read("m.json", terrace(9), GAP);
        assertTrue(buildings(street).stream().allMatch(building -> building.isGuessed()));
        List<String> studies = Declarations.of(street.model().model(), StudyBlock.class).stream()
                .map(study -> NodeModelUtils.getNode(study).getText()).toList();
        for (int i = 0; i < 8; i++) {
            List<String> sides = List.of("of B" + i + " over 0.228 s, 0.33 s, 0.6 s", "of B" + (i + 1) + " over");
            assertTrue(studies.stream().anyMatch(study -> sides.stream().allMatch(study::contains)), studies + " " + i);
        }
    }

    @Test
    void unsoundAndCoveredOutlinesAreNamed() throws IOException, ImportException {
        String text = map("EPSG::2154", feature("'height':9", box(0, 0, 9, 9)), feature("'height':6", box(1, 1, 8, 8)),
                feature("", "[[20,0],[30,10],[30,0],[20,10],[20,0]]"));
        Imported site = read("m.json", text, GAP);
        assertEquals(List.of("B0"), names(site));
        assertWarns("B1 is left out", site);
        assertWarns("2 (crosses itself", site);
        assertRefused("crosses itself", "m.json", text, "--building=2");
    }

    @Test
    void relationsGiveCourtyardsAndBrokenWaysAreNamed() throws IOException, ImportException {
        Imported site = read("m.osm", OSM, "--gap=0 m", "--building=7 high street");
        assertEquals(List.of("B13", "r20"), names(site));
        // On the equator a degree is 111 319.5 m of longitude and 110 574.3 m of latitude.
        assertEquals(8.5 * 11.13195 * 11.05743, outline(site, 1, 0).area(), 0.01);
        assertArrayEquals(new double[] {3, 3.096}, heights(site, 0), 1e-9);
        assertEquals(4, heights(site, 1).length);
        assertWarns("14 (not closed", site);
    }

    @Test
    void badFilesAreRefusedInTheirPlace() throws IOException {
        assertTrue(assertRefused("features[1]", "m.json", PAIR.replace("[30.0,20.0]", "[30.0,null]")).place()
                .endsWith("m.json:3:1"));
        assertRefused("cut short", "m.json", PAIR.substring(0, 300));
        assertRefused("damaged", "m.json", "{\"a\":" + "[".repeat(100_000));
        assertTrue(assertRefused("no angle", "m.osm", OSM.replace("lon=\"0.0004", "lon=\"east")).place()
                .endsWith(":6:1"));
        assertRefused("document type", "m.osm", OSM.replace("<osm>", "<!DOCTYPE osm [<!ENTITY e SYSTEM '"
                + write("other.txt", "secret").toUri() + "'>]><osm>&e;"));
    }

    @Test
    void aNameFromAFileStaysANameOrAComment() throws IOException, ImportException {
        String odd = "x { }\\nimport \\\"other.pound\\\" */ \\u2028\\r\\u001b\\ud800";
        Imported site = read("m\u00e9 {.json", map("EPSG::2154", feature("'id':'" + odd + "','name':'" + odd + "'",
                box(0, 0, 9, 9)), feature("'id':'" + odd + "','height':'" + odd + "'", box(9, 0, 12, 9))), GAP);
        assertEquals(List.of("x_import_other_pound", "x_import_other_pound_2"), names(site));
        assertEquals(List.of(), site.model().model().getImports());
        assertFalse(site.model().text().matches("(?s).*[\\p{Cc}&&[^\n]].*"));
    }
}
