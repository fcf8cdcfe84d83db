package org.pound.dsl.importing.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.pound.dsl.importing.draft.Notes;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.TextException;

/**
 * What each layer shows, with every block drawn where it is inserted. A block's entity is on its own layer, unless
 * that is 0, and on the layer of its insertion.
 */
final class Layers {
    static final int MOST_POINTS = 1_000_000;
    private static final int DEEPEST = 16;
    private static final double FARTHEST = 1e12;
    private static final String WORDS = "M?TEXT|DIMENSION|ATTDEF|M?LEADER|MULTILEADER|VIEWPORT|POINT|XLINE|RAY";

    /** The lines of a layer, and the number of entities of each kind that give none. */
    record Layer(List<Trace> traces, Map<String, Integer> skipped) {
    }

    private final DxfFile file;
    private final Map<String, Layer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long work;

    private Layers(DxfFile file) {
        this.file = file;
    }

    static Map<String, Layer> of(DxfFile file) throws TextException {
        Layers drawn = new Layers(file);
        for (Entity entity : file.entities()) {
            drawn.draw(entity, List.of(), trace -> trace.named(entity.handle()));
        }
        return drawn.layers;
    }

    private void draw(Entity entity, List<String> around, UnaryOperator<Trace> place) throws TextException {
        spend(1);
        List<String> on = new ArrayList<>(around);
        on.add("0".equals(entity.layer()) && !around.isEmpty() ? around.get(around.size() - 1) : entity.layer());
        if ("INSERT".equals(entity.type()) && file.block(entity.name()).isPresent()
                && Math.abs(entity.get(210, 0)) + Math.abs(entity.get(220, 0)) < 1e-6) {
            insert(entity, on, place);
            return;
        }
        Optional<Trace> trace = Traces.of(entity).map(place);
        if (trace.isPresent()) {
            spend(trace.get().points().size());
            if (!trace.get().points().stream().allMatch(point -> point.length() < FARTHEST)
                    || !(Math.abs(trace.get().elevation()) < FARTHEST)) {
                throw new TextException(entity.line(), "this " + entity.type() + " lies impossibly far off; delete it");
            }
        }
        for (Layer layer : on.stream().map(this::layer).toList()) {
            if (trace.isEmpty() && !entity.type().matches(WORDS)) {
                layer.skipped().merge(Notes.brief(entity.type()), 1, Integer::sum);
            }
            trace.filter(own -> layer.traces().isEmpty() || layer.traces().get(layer.traces().size() - 1) != own)
                    .ifPresent(layer.traces()::add);
        }
    }

    private Layer layer(String name) {
        return layers.computeIfAbsent(name, any -> new Layer(new ArrayList<>(), new TreeMap<>()));
    }

    private void spend(int points) throws TextException {
        work += points;
        if (work > MOST_POINTS) {
            throw new TextException(0, "with its blocks drawn, the drawing has more than the limit of " + MOST_POINTS
                    + " points; save only the layers that matter");
        }
    }

    private void insert(Entity insert, List<String> on, UnaryOperator<Trace> place) throws TextException {
        if (on.size() > DEEPEST) {
            throw new TextException(insert.line(), "block " + Notes.brief(insert.name()) + " holds itself, or blocks "
                    + "are nested more than " + DEEPEST + " deep; explode it");
        }
        Entity block = file.block(insert.name()).orElseThrow();
        Point base = new Point(block.get(10, 0), block.get(20, 0));
        Point at = Traces.point(insert, 10);
        double angle = Math.toRadians(insert.get(50, 0));
        double stretch = insert.get(43, 1);
        for (int row = 0; row < Math.max(1, insert.get(71, 1)); row++) {
            for (int column = 0; column < Math.max(1, insert.get(70, 1)); column++) {
                spend(1);
                Point cell = new Point(column * insert.get(44, 0), row * insert.get(45, 0));
                UnaryOperator<Point> map = point -> new Point((point.x() - base.x()) * insert.get(41, 1),
                        (point.y() - base.y()) * insert.get(42, 1)).plus(cell).turned(angle).plus(at);
                for (Entity part : block.parts()) {
                    draw(part, on, trace -> place.apply(Traces.seen(insert, trace.mapped(map,
                            insert.get(30, 0) - stretch * block.get(30, 0), stretch))));
                }
            }
        }
    }
}
