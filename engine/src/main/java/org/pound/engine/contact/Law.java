package org.pound.engine.contact;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.pound.engine.contact.internal.law.Bumper;
import org.pound.engine.contact.internal.law.Crushing;
import org.pound.engine.contact.internal.law.Formula;
import org.pound.engine.contact.internal.law.Hertz;
import org.pound.engine.contact.internal.law.Hertzdamp;
import org.pound.engine.contact.internal.law.Impulse;
import org.pound.engine.contact.internal.law.Jankowski;
import org.pound.engine.contact.internal.law.KelvinVoigt;
import org.pound.engine.contact.internal.law.Linear;
import org.pound.engine.contact.internal.law.MahmoudJankowski;
import org.pound.engine.contact.internal.law.ModifiedKelvinVoigt;
import org.pound.engine.contact.internal.law.Naderpour;

/** The contact laws, each with its published damping. In the formulas m is the effective mass, e the restitution. */
public enum Law {
    IMPULSE(new Impulse()),
    LINEAR(new Linear()),
    KELVIN_VOIGT(new KelvinVoigt()),
    MODIFIED_KELVIN_VOIGT(new ModifiedKelvinVoigt()),
    MAHMOUD_JANKOWSKI(new MahmoudJankowski()),
    HERTZ(new Hertz()),
    HERTZDAMP(new Hertzdamp()),
    JANKOWSKI(new Jankowski()),
    NADERPOUR(new Naderpour()),
    BUMPER(new Bumper()),
    CRUSHING(new Crushing());

    private final Formula formula;

    Law(Formula formula) {
        this.formula = formula;
    }

    /** The law with a keyword such as {@code kelvin_voigt}. */
    public static Optional<Law> named(String keyword) {
        return Arrays.stream(values()).filter(law -> law.keyword().equals(keyword)).findFirst();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String formula() {
        return formula.text();
    }

    public String source() {
        return formula.source();
    }

    public boolean hasStiffness() {
        return formula.hasStiffness();
    }

    /** Whether the stiffness is in N/m^1.5 instead of N/m. */
    public boolean hertzian() {
        return formula.hertzian();
    }

    public boolean hasDamper() {
        return formula instanceof Formula.Damped;
    }

    /** Whether its damper is a dashpot, so that its damping is a ratio. */
    public boolean hasDashpot() {
        return formula instanceof Formula.Damped damped && damped.viscous();
    }

    /** Whether it takes a {@link Buffer}. Without one it is a linear spring. */
    public boolean hasBuffer() {
        return formula instanceof Formula.Buffered;
    }

    public boolean hasRestitution() {
        return !hasStiffness() || hasDamper();
    }

    /** The published damping for a restitution: the ratio ξ, or for {@link #HERTZDAMP} the factor on δ̇ / δ̇₀. */
    public double damping(double e) {
        return formula instanceof Formula.Damped damped ? damped.damping(e) : 0;
    }

    Formula implementation() {
        return formula;
    }
}
