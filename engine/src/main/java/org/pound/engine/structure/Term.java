package org.pound.engine.structure;

/**
 * One term f (w·u)² of a quadratic form in a building's degrees of freedom u: a spring, a dashpot, or a weight that
 * leans.
 */
record Term(int floor, double factor, double[] weights) {
    double at(double[] displacement) {
        double stretch = Matrices.dot(weights, displacement);
        return factor * stretch * stretch;
    }

    void addTo(double[][] matrix, double sign) {
        Matrices.addOuter(matrix, sign * factor, weights, weights);
    }
}
