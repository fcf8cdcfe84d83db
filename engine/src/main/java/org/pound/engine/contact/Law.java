package org.pound.engine.contact;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The contact laws, each with its published damping. In the formulas m is the effective mass, e the restitution. */
public enum Law {
    IMPULSE(0, Damper.NONE, "I = (1 + e) m δ̇", "Žugić & Brčić, eq. 24–26"),
    LINEAR(1, Damper.NONE, "F = k δ", "Maison & Kasai (1990), as cited by Mahmoud"),
    KELVIN_VOIGT(1, Damper.ALWAYS, "F = k δ + 2ξ√(k m) δ̇, with ξ = −ln e / √(π² + ln² e)", "Mahmoud, eq. 1.1–1.2"),
    MODIFIED_KELVIN_VOIGT(1, Damper.APPROACH,
            "F = k δ + 2ξ√(k m) δ̇, damped only while closing, with ξ = (1 − e²) / (π e)", "Mahmoud, eq. 2.1 and 2.14"),
    MAHMOUD_JANKOWSKI(1, Damper.APPROACH,
            "F = k δ + 2ξ√(k m) δ̇, damped only while closing, with ξ = (1 − e²) / (e (e (π − 2) + 2))",
            "Naderpour, Khatami & Barros, eq. 20"),
    HERTZ(1.5, Damper.NONE, "F = k δ^1.5", "Pantelides & Ma (1998), as cited by Mahmoud"),
    HERTZDAMP(1.5, Damper.HYSTERESIS, "F = k δ^1.5 (1 + 3 (1 − e²) δ̇ / (4 δ̇₀)), never below zero",
            "Muthukumar & DesRoches (2006), as cited by Mahmoud, with Lankarani and Nikravesh's damping"),
    JANKOWSKI(1.5, Damper.APPROACH, "F = k δ^1.5 + 2ξ√(k √δ m) δ̇, damped only while closing, with "
            + "ξ = (9√5 / 2) (1 − e²) / (e (e (9π − 16) + 16))", "Naderpour, Khatami & Barros, eq. 17–19"),
    NADERPOUR(1.5, Damper.APPROACH, "F = k δ^1.5 + 2ξ√(k √δ m) δ̇, damped only while closing, with "
            + "ξ = ((1 − e²) / (e (√π (e / 2 + 1 / π) − e)))²", "Naderpour, Khatami & Barros, eq. 17–18 and 39");

    /** When a law's damper acts. */
    enum Damper { NONE, ALWAYS, APPROACH, HYSTERESIS }

    private final double exponent;
    private final Damper damper;
    private final String formula;
    private final String source;

    Law(double exponent, Damper damper, String formula, String source) {
        this.exponent = exponent;
        this.damper = damper;
        this.formula = formula;
        this.source = source;
    }

    /** The law with a keyword such as {@code kelvin_voigt}. */
    public static Optional<Law> named(String keyword) {
        return Arrays.stream(values()).filter(law -> law.keyword().equals(keyword)).findFirst();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String formula() {
        return formula;
    }

    public String source() {
        return source;
    }

    public boolean hasStiffness() {
        return this != IMPULSE;
    }

    /** Whether the stiffness is in N/m^1.5 instead of N/m. */
    public boolean hertzian() {
        return exponent > 1;
    }

    public boolean hasDamper() {
        return damper != Damper.NONE;
    }

    public boolean hasRestitution() {
        return this == IMPULSE || hasDamper();
    }

    /** The published damping for a restitution: the ratio ξ, or for {@link #HERTZDAMP} the factor on δ̇ / δ̇₀. */
    public double damping(double e) {
        double loss = 1 - e * e;
        return switch (this) {
            case IMPULSE, LINEAR, HERTZ -> 0;
            case KELVIN_VOIGT -> Math.abs(StrictMath.log(e)) / StrictMath.hypot(Math.PI, StrictMath.log(e));
            case MODIFIED_KELVIN_VOIGT -> loss / (Math.PI * e);
            case MAHMOUD_JANKOWSKI -> loss / (e * (e * (Math.PI - 2) + 2));
            case HERTZDAMP -> 3 * loss / 4;
            case JANKOWSKI -> 9 * Math.sqrt(5) / 2 * loss / (e * (e * (9 * Math.PI - 16) + 16));
            case NADERPOUR -> StrictMath.pow(loss / (e * (Math.sqrt(Math.PI) * (e / 2 + 1 / Math.PI) - e)), 2);
        };
    }

    double exponent() {
        return exponent;
    }

    Damper damper() {
        return damper;
    }
}
