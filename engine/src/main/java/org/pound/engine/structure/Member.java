package org.pound.engine.structure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;

/** What holds a slab against the one below it. */
public sealed interface Member {
    /** The same member at another place. */
    Member moved(Point shift);

    /**
     * The whole storey's stiffness in each direction, spread evenly over the slab's outline as its mass is.
     *
     * @param angle the direction of one of the two axes along which it yields; with none, the outline's main walls
     */
    record Storey(double stiffness, Optional<Yield> yielding, OptionalDouble angle) implements Member {
        public Storey {
            Require.positive(stiffness, "a storey's stiffness");
        }

        public Storey(double stiffness, Optional<Yield> yielding) {
            this(stiffness, yielding, OptionalDouble.empty());
        }

        /** The direction of its axes under an outline; none if it yields and nothing says along what. */
        OptionalDouble axis(Outline outline) {
            return yielding.isEmpty() ? OptionalDouble.of(0) : angle.isPresent() ? angle : outline.bearing();
        }

        @Override
        public Member moved(Point shift) {
            return this;
        }
    }

    /**
     * A spring at a point. Its two directions act, and yield, independently.
     *
     * @param along the stiffness in the direction of {@code angle}
     * @param across the stiffness at right angles to that
     */
    record Spring(Point at, double along, double across, double angle, Optional<Yield> yielding) implements Member {
        public Spring {
            Require.within(Math.min(along, across), 0, Double.MAX_VALUE, "a spring's stiffness cannot be negative");
            Require.positive(along + across, "a spring's stiffness");
        }

        /** An elastic spring with the same stiffness in both directions. */
        public Spring(Point at, double stiffness) {
            this(at, stiffness, stiffness, 0, Optional.empty());
        }

        @Override
        public Member moved(Point shift) {
            return new Spring(at.plus(shift), along, across, angle, yielding);
        }
    }

    /**
     * A single column, fixed against rotation at both slabs.
     *
     * @param angle the direction of the section's depth
     */
    record Column(Point at, Section section, double angle, double modulus) implements Member {
        public Column {
            Require.positive(modulus, "the modulus");
        }

        @Override
        public Member moved(Point shift) {
            return new Column(at.plus(shift), section, angle, modulus);
        }
    }

    /**
     * One storey of a plane frame: columns on a line, and the beams that join their tops. A column continues the one
     * at the same place and in the same plane in the storey below; with none there, its foot is fixed.
     *
     * @param columns the columns, in order along the line
     * @param beam the beams' section, or none for rigid beams
     */
    record Frame(List<Point> columns, Section column, Optional<Section> beam, double modulus) implements Member {
        private static final double OFF_LINE = 0.01;

        public Frame {
            columns = List.copyOf(columns);
            Require.positive(modulus, "the modulus");
            if (columns.size() < 2) {
                throw new IllegalArgumentException("a frame needs at least two columns");
            }
            Point first = columns.get(0);
            Point axis = columns.get(columns.size() - 1).minus(first).unit();
            for (int i = 1; i < columns.size(); i++) {
                if (!(columns.get(i).minus(columns.get(i - 1)).dot(axis) > OFF_LINE)
                        || Math.abs(columns.get(i).minus(first).cross(axis)) > OFF_LINE) {
                    throw new IllegalArgumentException("a frame's columns must follow each other on a straight line, "
                            + "and the one at " + columns.get(i) + " does not");
                }
            }
        }

        /** The columns of a frame of equal bays. */
        public static List<Point> bays(Point from, Point to, int bays) {
            Require.within(bays, 1, 100, "a frame has from 1 to 100 bays");
            return IntStream.rangeClosed(0, bays).mapToObj(i -> from.toward(to, (double) i / bays)).toList();
        }

        @Override
        public Member moved(Point shift) {
            return new Frame(columns.stream().map(shift::plus).toList(), column, beam, modulus);
        }
    }

    /**
     * One storey of a wall that bends and shears in its own plane. It continues a wall that it stands on; with none
     * there, its foot is fixed.
     *
     * @param cracked the share of the uncracked stiffness, in bending and in shear
     */
    record ShearWall(Point from, Point to, double thickness, double modulus, double poisson, double cracked)
            implements Member {
        public ShearWall {
            Require.positive(from.distance(to), "a shear wall's length");
            Require.positive(thickness, "a shear wall's thickness");
            Require.positive(modulus, "the modulus");
            Require.within(poisson, 0, 0.5, "Poisson's ratio must be from 0 to 0.5");
            Require.within(cracked, Double.MIN_VALUE, 1, "the cracked-section factor must be above 0 and at most 1");
        }

        @Override
        public Member moved(Point shift) {
            return new ShearWall(from.plus(shift), to.plus(shift), thickness, modulus, poisson, cracked);
        }
    }

    /** A bearing under floor 1, which is then the isolation slab. Each carries an equal share of the weight. */
    record Isolator(Point at, Bearing bearing) implements Member {
        @Override
        public Member moved(Point shift) {
            return new Isolator(at.plus(shift), bearing);
        }
    }

    /**
     * A viscous damper on the storey's drift at a point, with the force c |v|^a. It holds nothing at rest.
     *
     * @param coefficient c, in N·s^a/m^a; with zero there is no damper
     * @param brace the stiffness in series with it, which every exponent but 1 needs
     */
    record Damper(Point at, double angle, double coefficient, double exponent, OptionalDouble brace)
            implements Member {
        public Damper {
            Require.within(coefficient, 0, 1e13, "a damper's damping must be from 0 to 1e13 in SI units");
            Require.within(exponent, 0.1, 2, "a damper's exponent must be from 0.1 to 2");
            brace.ifPresent(stiffness -> Require.positive(stiffness, "the stiffness of a damper's brace"));
            if (exponent != 1 && brace.isEmpty()) {
                throw new IllegalArgumentException("a damper with an exponent needs the stiffness of its brace, such "
                        + "as 'stiffness 400 MN/m'");
            }
        }

        /** A linear damper on a rigid brace. */
        public Damper(Point at, double angle, double coefficient) {
            this(at, angle, coefficient, 1, OptionalDouble.empty());
        }

        public Damper withCoefficient(double other) {
            return new Damper(at, angle, other, exponent, brace);
        }

        @Override
        public Member moved(Point shift) {
            return new Damper(at.plus(shift), angle, coefficient, exponent, brace);
        }
    }
}
