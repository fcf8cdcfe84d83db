package org.pound.engine.contact;

import org.pound.engine.geometry.Lengths;
import org.pound.engine.geometry.Tolerances;

/** What the spring of a buffer in a joint does once it has been pressed far enough. */
public sealed interface Buffer {
    /** The law that it belongs to. */
    Law law();

    /** A bumper that bottoms out at a depth, and has another stiffness from there on. */
    record Bottoming(double depth, double stiffness) implements Buffer {
        public Bottoming {
            if (!(depth > 0 && depth <= 10)) {
                throw new IllegalArgumentException("a bumper bottoms out after more than 0 m and at most 10 m");
            }
            Contact.checkStiffness(stiffness);
        }

        /** Refuses a joint between two neighbours that is too narrow to hold it. */
        public void checkFits(String first, String second, double gap) {
            if (depth > gap + Tolerances.TOUCH) {
                throw new IllegalArgumentException("a bumper that gives " + Lengths.text(depth) + " is thicker than "
                        + "the joint between " + first + " and " + second + ", which is " + Lengths.text(gap)
                        + " wide; make it thinner, or give that joint another contact");
            }
        }

        @Override
        public Law law() {
            return Law.BUMPER;
        }
    }

    /** A filling that crushes, for good, at a force on one interface. */
    record Crushing(double force) implements Buffer {
        public Crushing {
            if (!(force > 0 && force <= 1e13)) {
                throw new IllegalArgumentException("the force at which a filling crushes must be above zero and at "
                        + "most 1e13 N");
            }
        }

        @Override
        public Law law() {
            return Law.CRUSHING;
        }
    }
}
