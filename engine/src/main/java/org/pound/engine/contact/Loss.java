package org.pound.engine.contact;

import java.util.List;

/** How a contact loses energy, where that is not stated as one restitution. */
public sealed interface Loss {
    /** The damping ratio ξ of a law's dashpot, at every interface. */
    record Ratio(double ratio) implements Loss {
        public Ratio {
            if (!(ratio >= 0 && ratio <= 10)) {
                throw new IllegalArgumentException("a contact's damping ratio must be from 0 % to 1000 %");
            }
        }
    }

    /** The dashpot of one interface in N·s/m, beside a linear spring. */
    record Dashpot(double coefficient) implements Loss {
        public Dashpot {
            if (!(coefficient >= 0 && coefficient <= 1e12)) {
                throw new IllegalArgumentException("a contact's dashpot must be from 0 to 1e12 N*s/m");
            }
        }
    }

    /**
     * The restitution against the approach speed in m/s: linear between the rows, and constant beyond them. An impact
     * keeps the restitution of its speed at first touch.
     */
    record BySpeed(List<Double> speeds, List<Double> restitutions) implements Loss {
        public BySpeed {
            speeds = List.copyOf(speeds);
            restitutions = List.copyOf(restitutions);
            if (speeds.size() < 2 || speeds.size() != restitutions.size()) {
                throw new IllegalArgumentException("a table of restitutions needs at least two speeds, and a "
                        + "restitution for each");
            }
            for (int i = 0; i < speeds.size(); i++) {
                if (!(i == 0 ? speeds.get(0) >= 0 : speeds.get(i) > speeds.get(i - 1)) || speeds.get(i).isInfinite()) {
                    throw new IllegalArgumentException("the speeds in a table of restitutions must rise, from 0 m/s "
                            + "or more, and that of row " + (i + 1) + " does not");
                }
            }
        }

        public double at(double speed) {
            int upper = 1;
            while (upper < speeds.size() - 1 && speeds.get(upper) < speed) {
                upper++;
            }
            double share = (speed - speeds.get(upper - 1)) / (speeds.get(upper) - speeds.get(upper - 1));
            double lower = restitutions.get(upper - 1);
            return share >= 1 ? restitutions.get(upper)
                    : lower + Math.max(0, share) * (restitutions.get(upper) - lower);
        }
    }
}
