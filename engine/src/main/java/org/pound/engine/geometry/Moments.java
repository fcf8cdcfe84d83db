package org.pound.engine.geometry;

/** The area inside a ring, with its first and polar moments about a reference point; negative if clockwise. */
record Moments(double area, Point first, double polar) {
    /** Sums the triangle from the reference point to each chord, and the circular segment beyond each chord. */
    static Moments of(Ring ring, Point reference) {
        Moments sum = new Moments(0, Point.ORIGIN, 0);
        for (Edge edge : ring.edges()) {
            Point a = edge.from().minus(reference);
            Point b = edge.to().minus(reference);
            double area = a.cross(b) / 2;
            sum = sum.plus(new Moments(area, a.plus(b).times(area / 3), area * (a.dot(a) + a.dot(b) + b.dot(b)) / 6));
            if (edge.curved()) {
                sum = sum.plus(segment(new Edge(a, b, edge.sweep())));
            }
        }
        return sum;
    }

    private static Moments segment(Edge arc) {
        double sweep = arc.sweep();
        double square = arc.radius() * arc.radius();
        Point centre = arc.centre();
        Point chord = arc.to().minus(arc.from());
        double area = square * (sweep - StrictMath.sin(sweep)) / 2;
        Point first = chord.left().times(-chord.dot(chord) / 12);
        double polar = square * square * (sweep / 4 - StrictMath.sin(sweep) * (2 + StrictMath.cos(sweep)) / 12);
        return new Moments(area, first.plus(centre.times(area)),
                polar + 2 * centre.dot(first) + area * centre.dot(centre));
    }

    Moments plus(Moments other) {
        return new Moments(area + other.area, first.plus(other.first), polar + other.polar);
    }
}
