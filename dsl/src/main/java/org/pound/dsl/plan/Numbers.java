package org.pound.dsl.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;

/** Writes lengths in a file's own unit, and replaces only the numbers that change. */
public final class Numbers {
    /** A millionth of a metre or a foot is finer than any drawing, and coarser than rounding error. */
    private static final int DECIMALS = 6;
    private static final double LARGEST = 1e9;
    private static final Pattern PAIR =
            Pattern.compile("\\s*\\(?\\s*([^\\s,;()]+)\\s*[,;\\s]\\s*([^\\s,;()]+)\\s*\\)?\\s*");

    private final double unit;

    /** Takes the metres in one unit. */
    public Numbers(double unit) {
        this.unit = unit;
    }

    public String of(double metres) {
        return plain(decimal(metres));
    }

    /** As coordinates are written in a model. */
    public String of(Point point) {
        return "(" + of(point.x()) + ", " + of(point.y()) + ")";
    }

    /** Reads two coordinates such as "(12, 4.5)" into metres. */
    public Point point(String text) {
        Matcher pair = PAIR.matcher(text);
        try {
            if (pair.matches()) {
                return new Point(new BigDecimal(pair.group(1)).doubleValue(),
                        new BigDecimal(pair.group(2)).doubleValue())
                        .times(unit);
            }
        } catch (NumberFormatException notNumbers) {
            // Refused below, like any other text.
        }
        throw new IllegalArgumentException("'" + text + "' is no position; write two numbers, such as (12, 4.5)");
    }

    /** Moves coordinates. The shift is added in decimal, so points that move together keep their exact distances. */
    List<Edit> shift(Coordinates point, Point by) {
        return Stream.concat(shift(point, ModelPackage.Literals.COORDINATES__X, by.x()),
                shift(point, ModelPackage.Literals.COORDINATES__Y, by.y())).toList();
    }

    /** Changes one number by a length. */
    Stream<Edit> shift(EObject owner, EAttribute number, double metres) {
        BigDecimal change = decimal(metres);
        INode node = NodeModelUtils.findNodesForFeature(owner, number).get(0);
        double value = (Double) owner.eGet(number);
        if (!(Math.abs(value) < LARGEST)) {
            throw new IllegalArgumentException("the number " + value + " is out of range; correct it in the text");
        }
        return change.signum() == 0 ? Stream.empty()
                : Stream.of(new Edit(node.getOffset(), node.getLength(), plain(BigDecimal.valueOf(value).add(change))));
    }

    private BigDecimal decimal(double metres) {
        if (!(Math.abs(metres / unit) < LARGEST)) {
            throw new IllegalArgumentException("that position is out of range");
        }
        return BigDecimal.valueOf(metres / unit).setScale(DECIMALS, RoundingMode.HALF_EVEN);
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
