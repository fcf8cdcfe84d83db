package org.pound.dsl.importing.etabs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/** The analysis log, with lines such as "Found mode 1 of 12: EV= 3.99E+02, f= 3.180906, T= 0.314376". */
public final class EtabsLog {
    private static final Pattern MODE = Pattern.compile("(?i)Found mode\\s++(\\d++)\\s++of.*\\bT\\s*+=\\s*+(\\S++)");
    private static final double LONGEST = 20;

    private EtabsLog() {
    }

    /** The first periods of the log's last modal analysis; none if it has none. */
    public static List<Double> periods(Lines lines) throws TextException {
        List<Double> periods = new ArrayList<>();
        for (int i = lines.find(MODE, 0, lines.size()); i >= 0; i = lines.find(MODE, i + 1, lines.size())) {
            Matcher mode = MODE.matcher(lines.header(i));
            if (mode.find() && mode.group(1).matches("[12]")) {
                double period = Numbers.parse(mode.group(2)).orElse(0);
                if (!(period > 0 && period <= LONGEST)) {
                    throw new TextException(i + 1, "this period is no building's, so the model in ETABS is unstable; "
                            + "mend it, or state --period");
                }
                if ("1".equals(mode.group(1))) {
                    periods.clear();
                    periods.add(period);
                } else if (periods.size() == 1) {
                    periods.add(period);
                }
            }
        }
        return periods;
    }
}
