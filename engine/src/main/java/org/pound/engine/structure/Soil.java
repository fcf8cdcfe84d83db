package org.pound.engine.structure;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pound.engine.geometry.Point;

/**
 * A uniform half-space under a rigid rectangle on its surface, by Pais &amp; Kausel (1988). The rectangle is 2L by 2B
 * with L ≥ B, r = L / B, and a = ω B / V. The dashpots are those of radiation.
 *
 * @param speed V, that of shear waves at the strains of the earthquake
 * @param damping the soil's own ratio β, which adds 2βk / ω to each dashpot
 */
public record Soil(double density, double speed, double poisson, double damping) implements Foundation.Support {
    /** The longest rectangle, in widths, for which the fits hold. */
    private static final double LONGEST = 10;

    public Soil {
        Require.within(density, 500, 5000, "the soil's density must be from 500 to 5000 kg/m^3");
        Require.within(speed, 10, 1e4, "the soil's shear-wave velocity must be from 10 m/s to 10,000 m/s");
        Require.within(poisson, 0, 0.5, "Poisson's ratio must be from 0 to 0.5");
        Require.within(damping, 0, 0.5, "the soil's damping must be from 0 % to 50 %");
    }

    @Override
    public Foundation.Springs under(Point size, double frequency) {
        double b = Math.min(size.x(), size.y()) / 2;
        double l = Math.max(size.x(), size.y()) / 2;
        double r = l / b;
        Require.within(r, 1, LONGEST, "the soil's springs are known for a foundation up to 10 times as long as it is "
                + "wide; state its springs instead");
        double a = frequency * b / speed;
        DoubleUnaryOperator f = c -> a * a / (c + a * a);
        double sway = density * speed * speed * b / (2 - poisson);
        double turn = density * speed * speed * b * b * b;
        double psi = Math.min(2.5, Math.sqrt(2 * (1 - poisson) / (1 - 2 * poisson)));
        double cube = r * r * r;
        Impedance lengthwise = spring(sway * (6.8 * StrictMath.pow(r, 0.65) + 2.4), 4 * b * l, frequency);
        Impedance crosswise = spring(sway * (6.8 * StrictMath.pow(r, 0.65) + 0.8 * r + 1.6), 4 * b * l, frequency);
        Impedance rolling = spring(turn * (3.2 * r + 0.8) / (1 - poisson)
                * (1 - (0.55 + 0.01 * Math.sqrt(r - 1)) * f.applyAsDouble(2.4 - 0.4 / cube)),
                4 * psi / 3 * l * b * b * b * f.applyAsDouble(2.2 - 0.4 / cube), frequency);
        Impedance pitching = spring(turn * (3.73 * StrictMath.pow(r, 2.4) + 0.27) / (1 - poisson)
                * (1 - 0.55 * f.applyAsDouble(0.6 + 1.4 / cube)),
                4 * psi / 3 * l * l * l * b * f.applyAsDouble(1.8 / (1 + 1.75 * (r - 1))), frequency);
        Optional<Impedance> twist = Optional.of(spring(turn * (4.25 * StrictMath.pow(r, 2.45) + 4.06)
                * (1 - (0.33 - 0.03 * Math.sqrt(r - 1)) * f.applyAsDouble(0.8 / (1 + 0.33 * (r - 1)))),
                4.0 / 3 * l * b * (l * l + b * b) * f.applyAsDouble(1.4 / (1 + 3 * StrictMath.pow(r - 1, 0.7))),
                frequency));
        return size.x() >= size.y() ? new Foundation.Springs(lengthwise, crosswise, pitching, rolling, twist)
                : new Foundation.Springs(crosswise, lengthwise, rolling, pitching, twist);
    }

    /** Takes the radiation dashpot over ρV. */
    private Impedance spring(double stiffness, double radiation, double frequency) {
        return new Impedance(stiffness,
                density * speed * radiation + (frequency > 0 ? 2 * damping * stiffness / frequency : 0));
    }
}
