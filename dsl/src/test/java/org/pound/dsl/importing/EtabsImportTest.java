package org.pound.dsl.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class EtabsImportTest extends Trial {
    /** Concrete of 2.5 t/m³: each floor has 30 t of slab, 1.2 t of beam between faces and 1.5 t of column. */
    static final String MODEL = """
            $ CONTROLS
              UNITS  "TONF"  "M"  "C"
            $ STORIES - IN SEQUENCE FROM TOP
              STORY "Roof"  HEIGHT 3
              STORY "First"  HEIGHT 3
              STORY "Base"  ELEV 0
              MATERIAL "C"  TYPE "Concrete"
              MATERIAL "C"  WEIGHTPERVOLUME 2.5
              FRAMESECTION "Col"  MATERIAL "C"  SHAPE "Concrete Rectangular"  D 0.4 B 0.5
              FRAMESECTION "Bm"  MATERIAL "C"  SHAPE "Concrete Rectangular"  D 0.5 B 0.2
              SHELLPROP "S"  PROPTYPE "Slab"  MATERIAL "C"  SLABTHICKNESS 0.2
              POINT "1" 0 0
              POINT "2" 5 0
              POINT "3" 10 0
              POINT "4" 10 6
              POINT "5" 5 6
              POINT "6" 0 6
              LINE "C1" COLUMN "1" "1" 1
              LINE "B1" BEAM "1" "2" 0
              AREA "F1" FLOOR 4 "1" "2" "5" "6" 0 0 0 0
              AREA "F2" FLOOR 4 "2" "3" "4" "5" 0 0 0 0
              AREA "W1" PANEL 4 "3" "4" "4" "3" 1 1 0 0
              POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
              LINEASSIGN "C1" "First" SECTION "Col"
              LINEASSIGN "C1" "Roof" SECTION "Col"
              LINEASSIGN "B1" "First" SECTION "Bm"
              LINEASSIGN "B1" "Roof" SECTION "Bm"
              AREAASSIGN "F1" "First" SECTION "S"
              AREAASSIGN "F2" "First" SECTION "S"
              AREAASSIGN "F1" "Roof" SECTION "S"
              AREAASSIGN "F2" "Roof" SECTION "S"
              LOADPATTERN "Dead" TYPE "Dead" SELFWEIGHT 1
              LOADPATTERN "Live" TYPE "Live" SELFWEIGHT 0
              AREALOAD "F1" "First" TYPE "UNIFF" DIR "GRAV" LC "Live" FVAL 0.4
              LINELOAD "B1" "Roof" TYPE "UNIFF" DIR "GRAV" LC "Live" FVAL 2
              POINTLOAD "4" "Roof" TYPE "FORCE" LC "Live" FZ -4
              MASSSOURCE "M" INCLUDEELEMENTS "Yes" INCLUDEADDEDMASS "Yes" INCLUDELOADS "No" ISDEFAULT "Yes"
              MASSSOURCELOAD "M" "Live" 0.25
              END
            """;
    static final String LOG = """
             Found mode      1 of     12:  EV= 1.5791367E+02, f=    2.000000, T=    0.500000
             Found mode      2 of     12:  EV= 4.3864908E+02, f=    3.333333, T=    0.300000
            """;

    private static String with(String lines) {
        return MODEL.replace("  END\n", lines + "\nEND\n");
    }

    private double[] masses(String text) throws IOException, ImportException {
        return tonnes(read("a.e2k", text), 0);
    }

    @Test
    void slabsAreMergedAndMembersWeighed() throws IOException, ImportException {
        Imported site = read("a.$et", MODEL);
        assertArrayEquals(new double[] {3, 3}, heights(site, 0));
        assertArrayEquals(new double[] {32.7, 31.95}, tonnes(site, 0), 1e-9);
        assertEquals(60, outline(site, 0, 1).area(), 1e-9);
        assertEquals(4, outline(site, 0, 1).outer().edges().size());
        assertTrue(site.model().text().contains("centre (4.679, 2.752)"), site.model().text());
        assertTrue(buildings(site).get(0).isGuessed());
        assertWarns("stand out by up to 250 mm", site);
        assertFalse(site.warnings().toString().contains("pinned"));
    }

    @Test
    void theMassSourceIsFollowed() throws IOException, ImportException {
        String loads = MODEL.replace("INCLUDELOADS \"No\"", "INCLUDELOADS \"Yes\"");
        assertArrayEquals(new double[] {35.7, 35.45}, masses(loads), 1e-9);
        String twice = loads.replace("\"Live\" 0.25", "\"Dead\" 1");
        assertArrayEquals(new double[] {65.4, 63.9}, masses(twice), 1e-9);
        assertWarns("count 2 times", read("a.e2k", twice));
        assertArrayEquals(new double[] {32.7, 31.95}, masses(twice.replace("ELEMENTS \"Yes", "ELEMENTS \"No")), 1e-9);
        assertEquals(31.95 + 9.80665, masses(with("POINTASSIGN \"4\" \"Roof\" MASSUXUY 1"))[1], 1e-3);
        assertArrayEquals(new double[] {37.2, 36.45}, masses(with("AREAASSIGN \"W1\" \"Roof\" SECTION \"S\"")), 1e-9);
    }

    @Test
    void unitsAndDropsAreApplied() throws IOException, ImportException {
        Imported feet = read("a.e2k", MODEL.replace("\"TONF\"  \"M\"", "\"KIP\" \"FT\""));
        assertEquals(32.7 * 0.45359237, tonnes(feet, 0)[0], 1e-3);
        assertEquals(0.9144, heights(feet, 0)[0], 1e-9);
        assertArrayEquals(new double[] {2, 3}, heights(read("a.e2k", MODEL.replaceAll("(POINT \".*)", "$1 1")), 0));
    }

    @Test
    void openingsAndStoreysWithoutSlabsAreAccountedFor() throws IOException, ImportException {
        Imported holed = read("a.e2k", with("""
                POINT "a" 1 1
                POINT "b" 3 1
                POINT "c" 3 4
                AREA "O" AREA 3 "a" "b" "c" 0 0 0
                AREAASSIGN "O" "Roof" OPENING "Yes"
                """));
        assertEquals(57, outline(holed, 0, 1).area(), 1e-9);
        assertEquals(30.45, tonnes(holed, 0)[1], 1e-9);
        Imported tall = read("a.e2k", MODEL.replaceAll("AREAASSIGN.*First.*", ""));
        assertArrayEquals(new double[] {6}, heights(tall, 0));
        assertEquals(31.95 + 2.7 / 2, tonnes(tall, 0)[0], 1e-9);
        assertWarns("have no slab, so their mass goes to the floors beside them: First", tall);
    }

    @Test
    void pinnedBasesAndWhatIsSkippedAreNamed() throws IOException, ImportException {
        Imported site = read("a.e2k", with("LINKASSIGN \"K1\" \"Roof\"").replace(" RX RY RZ", "")
                .replace("\"Concrete Rectangular\"  D 0.5", "\"SD Section\"  D 0.5"));
        assertWarns("1 pinned bases", site);
        assertWarns("1 links", site);
        assertWarns("cannot weigh: section Bm", site);
    }

    @Test
    void thePeriodComesFromTheUserOrTheLog() throws IOException, ImportException {
        assertTrue(read("a.e2k", MODEL, "--period=0.7 s").model().text().contains("period 0.7 s\n"));
        write("a.LOG", LOG);
        Imported beside = read("a.e2k", MODEL);
        assertTrue(beside.model().text().contains("period 0.5 s\n"));
        assertWarns("second period of 0.3 s", beside);
        assertTrue(read("a.e2k", MODEL, "--period=0.7 s").model().text().contains("period 0.7 s\n"));
        assertRefused("name it after the model", "a.LOG", LOG);
    }

    @Test
    void severalFilesShareOneSite() throws IOException, ImportException {
        List<Path> files = List.of(write("a.e2k", MODEL), write("run.txt", LOG), write("b.e2k", MODEL));
        Imported row = Importer.read(files, options("--gap=50 mm", "--period=0.9 s"));
        assertEquals(0.05, gap(row, 0, 1), 1e-9);
        assertEquals(List.of(0.5, 0.9), buildings(row).stream().map(each -> each.getPeriod().getValue()).toList());
        Imported turned = Importer.read(files, options("--at=0,0", "--at=16.1,0,90"));
        assertEquals(0.1, gap(turned, 0, 1), 1e-9);
        assertEquals(5, outline(turned, 1, 0).centroid().y(), 1e-9);
    }

    @Test
    void badFilesAreRefusedInTheirPlace() {
        assertTrue(assertRefused("no POINT '7'", "a.e2k", MODEL.replace("\"5\" \"6\" 0", "\"5\" \"7\" 0")).place()
                .endsWith(":28:1"));
        assertRefused("'3m' is no number", "a.e2k", MODEL.replace("HEIGHT 3", "HEIGHT 3m").replace("3m", "\"3m\""));
        assertRefused("UNITS", "a.e2k", MODEL.replace("UNITS", "$"));
        assertRefused("cut short", "a.e2k", MODEL.substring(0, MODEL.indexOf("AREAASSIGN \"F2\" \"Roof")));
    }
}
