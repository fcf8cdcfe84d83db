package org.pound.engine.solver.internal.body;

/** Bounds on how far any contact point of one body moves, by which most points need not be looked at. */
public final class Reach {
    /** For each coordinate, the most that a unit of it moves any contact point. */
    private final double[] leverage;
    private double travel;
    private double trialTravel;
    private double excursion;
    private double bulge;
    private double wandered;
    private double pace;

    Reach(int size) {
        leverage = new double[size];
    }

    /** A bound on the distance that any contact point has covered in all the committed steps. */
    public double travel() {
        return travel;
    }

    /** A bound on how far a contact point gets from where it started this grid step. */
    public double excursion() {
        return excursion;
    }

    /** A bound on how far a contact point strays from a straight line. */
    public double bulge() {
        return bulge;
    }

    /** A bound on the distance that any contact point has covered in the straight segments of the trial path. */
    public double wandered() {
        return wandered;
    }

    /** A bound on any contact point's speed in the last of those segments. */
    public double pace() {
        return pace;
    }

    /** Adds the segment in hand, of some length, to them. */
    void wander(Path path, double length) {
        double way = Vectors.travel(leverage, path.nextStart().q(), path.nextEnd().q());
        wandered += way;
        pace = way / length;
    }

    double[] leverage() {
        return leverage;
    }

    /** Makes the bounds cover the plan vector that has these two rows as its parts. */
    void cover(double[] along, double[] across) {
        for (int j = 0; j < along.length; j++) {
            leverage[j] = Math.max(leverage[j], Math.sqrt(along[j] * along[j] + across[j] * across[j]));
        }
    }

    /** Takes the bounds of a whole trial path: on its chord, and on how far it strays from that. */
    void bound(double chord, double stray) {
        trialTravel = chord;
        bulge = stray;
        excursion = chord + stray;
    }

    /** Adds the motion of one more coordinate to the bounds of the trial path. */
    void widen(int coordinate, double chord, double stray) {
        bound(trialTravel + leverage[coordinate] * chord, bulge + leverage[coordinate] * stray);
    }

    void restart() {
        excursion = 0;
        wandered = 0;
    }

    /** Bounds the segment in hand. */
    void boundSegment(Path path) {
        State start = path.nextStart();
        State end = path.nextEnd();
        double[] origin = path.now().q();
        double far = 0;
        double bent = 0;
        for (int j = 0; j < leverage.length; j++) {
            far += leverage[j] * (Math.abs(start.q()[j] - origin[j]) + Math.abs(end.q()[j] - start.q()[j]));
            bent += leverage[j] * (Math.abs(start.a()[j]) + Math.abs(end.a()[j]));
        }
        double h = end.time() - start.time();
        bulge = bent * h * h / 8;
        excursion = far + bulge;
    }

    /**
     * Bounds a path that has been stepped through.
     *
     * @param bent whether anyone will ask how far it strays from its chord
     */
    void boundPath(Path path, double step, boolean bent) {
        double[] from = path.now().q();
        double[] to = path.last().q();
        double most = 0;
        for (int segment = 0; bent && segment < path.segments(); segment++) {
            double[] start = path.start(segment).q();
            double[] middle = path.middle(segment).q();
            double[] end = path.end(segment).q();
            double time = path.middle(segment).time();
            double h = path.end(segment).time() - path.start(segment).time();
            double stray = 0;
            for (int j = 0; j < leverage.length; j++) {
                double rate = (to[j] - from[j]) / step;
                stray += leverage[j] * (Math.abs(middle[j] - from[j] - rate * time)
                        + Math.abs(end[j] - start[j] - rate * h) / 2 + Math.abs(start[j] + end[j] - 2 * middle[j]));
            }
            most = Math.max(most, stray);
        }
        bound(Vectors.travel(leverage, from, to), most);
    }

    void commit() {
        travel += trialTravel;
    }
}
