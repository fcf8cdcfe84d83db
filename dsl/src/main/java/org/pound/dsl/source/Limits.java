package org.pound.dsl.source;

import org.pound.engine.solver.Analysis;
import org.pound.engine.structure.Building;

/** The sizes past which a model is refused. All are well above real use; docs/language.md lists them. */
public final class Limits {
    public static final int FILE_BYTES = 1 << 20;
    /** Blocks in braces, of all kinds, in one file. */
    public static final int BLOCKS = 4000;
    /** Properties of one block, or entries of one list. */
    public static final int PARTS = 2000;
    public static final int FLOORS = Building.MOST_FLOORS;
    /** Buildings and walls together. */
    public static final int BUILDINGS = 100;
    /** Floors of all buildings together. */
    public static final int SITE_FLOORS = 2000;
    /** Corners of one outline. */
    public static final int CORNERS = 500;
    /** Springs, columns, shear walls and frames in one storey. */
    public static final int MEMBERS = 1000;
    public static final int BAYS = 40;
    public static final int CASES = 500;
    /** Records in one suite. */
    public static final int RECORDS = 200;
    /** Samples of all the records of one suite together. */
    public static final int SUITE_SAMPLES = 8_000_000;
    /** Files that one model imports, directly or not. Together they may be as large as one model. */
    public static final int IMPORTS = 50;
    /** Seconds. */
    public static final double DURATION = Analysis.LONGEST;
    /** Metres from the origin: survey coordinates reach 1e7. */
    public static final double COORDINATE = 1e8;
    /** Keeps products of a model's numbers finite. */
    public static final double LARGEST_NUMBER = 1e30;

    private Limits() {
    }
}
