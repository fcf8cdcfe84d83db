package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pound.engine.solver.internal.body.Body;

/** Which contact points act on each other at once, because they share a slab. Each pair is looked at once a run. */
final class Couplings {
    /** Points that move each other by less than this share of their own mobility are on different slabs. */
    private static final double UNCOUPLED = 1e-9;
    /** The points that the groups which are kept for later may hold together. */
    private static final int ROOM = 4000;
    /** A larger group seldom comes up again. */
    private static final int LARGEST_KEPT = 64;
    private static final int IDLE = -1;
    private static final int WAITING = -2;

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Body, List<Node>> onBody = new IdentityHashMap<>();
    private final Map<List<ContactPoint>, ContactGroup> known = new HashMap<>();
    private int kept;
    /** By slot, each point's place in the group that is being gathered; and the slots of that group. */
    private int[] places = new int[0];
    private int[] members = new int[0];
    /** Room for one row of its matrix. */
    private int[] someColumns = new int[0];
    private double[] someMobilities = new double[0];

    /** A point, the slots of those that it acts on with itself first, and its mobility against each. */
    private static final class Node {
        private final ContactPoint point;
        private int[] coupled = new int[0];
        private double[] mobilities = new double[0];
        private double shared;

        Node(ContactPoint point) {
            this.point = point;
        }

        void add(ContactPoint other, double mobility) {
            int count = coupled.length;
            coupled = Arrays.copyOf(coupled, count + 1);
            mobilities = Arrays.copyOf(mobilities, count + 1);
            coupled[count] = other.slot();
            mobilities[count] = mobility;
            shared += Math.abs(mobility) * other.owner().evenShare();
        }
    }

    /** A point's mobility against all that have been asked about, each by its share of its interface's law. */
    double sharedMobility(ContactPoint point) {
        return nodes.get(slotOf(point)).shared;
    }

    /**
     * Sorts points into groups that do not act on each other, and gives those that have a wanted point. The same few
     * small groups come up again and again.
     */
    List<ContactGroup> groups(List<ContactPoint> points, Predicate<ContactPoint> wanted) {
        for (int i = 0; i < points.size(); i++) {
            int slot = slotOf(points.get(i));
            places[slot] = WAITING;
        }
        if (kept > ROOM) {
            known.clear();
            kept = 0;
        }
        List<ContactGroup> groups = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            if (places[points.get(i).slot()] == WAITING) {
                List<ContactPoint> group = gather(points.get(i).slot());
                if (anyOf(group, wanted)) {
                    groups.add(group.size() > LARGEST_KEPT ? group(group) : known.computeIfAbsent(group, this::keep));
                }
            }
        }
        Arrays.fill(places, IDLE);
        return groups;
    }

    private static boolean anyOf(List<ContactPoint> points, Predicate<ContactPoint> wanted) {
        for (int i = 0; i < points.size(); i++) {
            if (wanted.test(points.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Breadth first, so that neighbours stand near each other and the group's matrix has a narrow band. */
    private List<ContactPoint> gather(int seed) {
        List<ContactPoint> group = new ArrayList<>();
        int count = 1;
        members[0] = seed;
        places[seed] = 0;
        for (int i = 0; i < count; i++) {
            Node node = nodes.get(members[i]);
            group.add(node.point);
            for (int other : node.coupled) {
                if (places[other] == WAITING) {
                    places[other] = count;
                    members[count++] = other;
                }
            }
        }
        return group;
    }

    private ContactGroup keep(List<ContactPoint> points) {
        kept += points.size();
        return group(points);
    }

    private ContactGroup group(List<ContactPoint> points) {
        int[][] columns = new int[points.size()][];
        double[][] mobilities = new double[points.size()][];
        for (int i = 0; i < columns.length; i++) {
            Node node = nodes.get(members[i]);
            int count = 0;
            for (int k = 0; k < node.coupled.length; k++) {
                someColumns[count] = places[node.coupled[k]];
                someMobilities[count] = node.mobilities[k];
                // An idle point's place has the sign bit, and the next overwrites it.
                count += 1 - (someColumns[count] >>> Integer.SIZE - 1);
            }
            columns[i] = Arrays.copyOf(someColumns, count);
            mobilities[i] = Arrays.copyOf(someMobilities, count);
        }
        return new ContactGroup(points, columns, mobilities);
    }

    private int slotOf(ContactPoint point) {
        if (point.slot() < 0) {
            point.takeSlot(nodes.size());
            nodes.add(node(point));
            if (nodes.size() > places.length) {
                int former = places.length;
                places = Arrays.copyOf(places, 2 * nodes.size());
                Arrays.fill(places, former, places.length, IDLE);
                members = new int[places.length];
                someColumns = new int[places.length];
                someMobilities = new double[places.length];
            }
        }
        return point.slot();
    }

    private Node node(ContactPoint point) {
        Node node = new Node(point);
        node.add(point, point.normal().mobility(point.normal()));
        for (Body body : List.of(point.owner().sides().first(), point.owner().sides().second())) {
            List<Node> others = onBody.computeIfAbsent(body, any -> new ArrayList<>());
            for (Node other : others) {
                if (IntStream.of(node.coupled).noneMatch(slot -> slot == other.point.slot())
                        && coupled(point, other.point)) {
                    double mobility = point.normal().mobility(other.point.normal());
                    node.add(other.point, mobility);
                    other.add(point, mobility);
                }
            }
            others.add(node);
        }
        return node;
    }

    /** The normal and the slip span the plan, so whether this holds does not change as a curved face turns them. */
    private static boolean coupled(ContactPoint one, ContactPoint other) {
        double coupling = Math.abs(one.normal().mobility(other.normal()))
                + Math.abs(one.normal().mobility(other.slip())) + Math.abs(one.slip().mobility(other.normal()))
                + Math.abs(one.slip().mobility(other.slip()));
        return coupling * Math.sqrt(one.owner().mass() * other.owner().mass()) > UNCOUPLED;
    }
}
