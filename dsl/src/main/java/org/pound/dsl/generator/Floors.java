package org.pound.dsl.generator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.ReportedPoint;
import org.pound.dsl.source.Limits;

/** Works out which blocks describe each floor of a building. It takes any model, checked or not. */
public final class Floors {
    /** What a range must be. */
    public static final String RULE = "floors are whole numbers from 1 to " + Limits.FLOORS
            + ", and a range runs upward, such as 1..7";
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?: ?\\.\\. ?(\\d{1,9}))?");

    private Floors() {
    }

    /** Floors from one to another, both included. */
    public record Range(int first, int last) {
        public boolean contains(int floor) {
            return first <= floor && floor <= last;
        }
    }

    /** The range that a text such as "1..7" means, if it obeys {@link #RULE}. */
    public static Optional<Range> range(String text) {
        Matcher matcher = RANGE.matcher(Objects.requireNonNullElse(text, ""));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int first = Integer.parseInt(matcher.group(1));
        int last = matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2));
        return 1 <= first && first <= last && last <= Limits.FLOORS ? Optional.of(new Range(first, last))
                : Optional.empty();
    }

    /** The number of the top floor. */
    public static int count(BuildingBlock building) {
        return building.getFloors().stream().flatMap(block -> range(block.getRange()).stream()).mapToInt(Range::last)
                .max().orElse(0);
    }

    /** The floors from 1 to the top. One that no block describes has no blocks. */
    public static List<StatedFloor> of(BuildingBlock building) {
        Map<FloorBlock, Range> ranges = new LinkedHashMap<>();
        building.getFloors().forEach(block -> range(block.getRange()).ifPresent(range -> ranges.put(block, range)));
        return IntStream.rangeClosed(1, count(building)).mapToObj(number -> new StatedFloor(number,
                ranges.keySet().stream().filter(block -> ranges.get(block).contains(number)).toList())).toList();
    }

    /** The floor of a named point: the one that it states, or else the top. */
    public static int of(ReportedPoint point) {
        return point.getFloor() == null ? count((BuildingBlock) point.eContainer()) : point.getFloor().getValue();
    }
}
