package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pound.engine.solver.internal.body.Body;

/** Which contact points act on each other at once, because they share a slab. Each pair is looked at once a run. */
final class Couplings {
    /** Points that move each other by less than this share of their own mobility are on different slabs. */
    private static final double UNCOUPLED = 1e-9;
    /** The points that the groups which are kept for later may hold together. */
    private static final int ROOM = 4000;
    private static final int IDLE = -1;
    private static final int WAITING = -2;

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Body, List<Node>> onBody = new IdentityHashMap<>();
    private final Map<List<Node>, ContactGroup> known = new HashMap<>();
    private int kept;

    /** A point, those that it acts on with itself first, and its mobility against each. */
    private static final class Node {
        private final ContactPoint point;
        private Node[] coupled = new Node[0];
        private double[] mobilities = new double[0];
        /** Its place in the group that is being gathered. */
        private int place = IDLE;
        private double shared;

        Node(ContactPoint point) {
            this.point = point;
        }

        void add(Node other, double mobility) {
            int count = coupled.length;
            coupled = Arrays.copyOf(coupled, count + 1);
            mobilities = Arrays.copyOf(mobilities, count + 1);
            coupled[count] = other;
            mobilities[count] = mobility;
            shared += Math.abs(mobility) * other.point.owner().evenShare();
        }
    }

    /** A point's mobility against all that have been asked about, each by its share of its interface's law. */
    double sharedMobility(ContactPoint point) {
        return nodeOf(point).shared;
    }

    /**
     * Sorts points into groups that do not act on each other, and gives those that have a wanted point. The same few
     * groups come up again and again.
     */
    List<ContactGroup> groups(List<ContactPoint> points, Predicate<ContactPoint> wanted) {
        Node[] all = new Node[points.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = nodeOf(points.get(i));
            all[i].place = WAITING;
        }
        if (kept > ROOM) {
            known.clear();
            kept = 0;
        }
        List<ContactGroup> groups = new ArrayList<>();
        for (Node seed : all) {
            if (seed.place == WAITING) {
                List<Node> members = gather(seed);
                for (int i = 0; i < members.size(); i++) {
                    if (wanted.test(members.get(i).point)) {
                        groups.add(known.computeIfAbsent(members, this::group));
                        break;
                    }
                }
            }
        }
        for (Node node : all) {
            node.place = IDLE;
        }
        return groups;
    }

    /** Breadth first, so that neighbours stand near each other and the group's matrix has a narrow band. */
    private static List<Node> gather(Node seed) {
        List<Node> members = new ArrayList<>(List.of(seed));
        seed.place = 0;
        for (int i = 0; i < members.size(); i++) {
            for (Node other : members.get(i).coupled) {
                if (other.place == WAITING) {
                    other.place = members.size();
                    members.add(other);
                }
            }
        }
        return members;
    }

    private ContactGroup group(List<Node> members) {
        kept += members.size();
        List<ContactPoint> points = new ArrayList<>(members.size());
        int[][] columns = new int[members.size()][];
        double[][] mobilities = new double[members.size()][];
        for (Node node : members) {
            int count = 0;
            for (Node other : node.coupled) {
                count += other.place == IDLE ? 0 : 1;
            }
            columns[node.place] = new int[count];
            mobilities[node.place] = new double[count];
            for (int k = node.coupled.length - 1; k >= 0; k--) {
                if (node.coupled[k].place != IDLE) {
                    columns[node.place][--count] = node.coupled[k].place;
                    mobilities[node.place][count] = node.mobilities[k];
                }
            }
            points.add(node.point);
        }
        return new ContactGroup(points, columns, mobilities);
    }

    private Node nodeOf(ContactPoint point) {
        if (point.slot() < 0) {
            point.takeSlot(nodes.size());
            nodes.add(node(point));
        }
        return nodes.get(point.slot());
    }

    private Node node(ContactPoint point) {
        Node node = new Node(point);
        node.add(node, point.normal().mobility(point.normal()));
        for (Body body : List.of(point.owner().sides().first(), point.owner().sides().second())) {
            List<Node> others = onBody.computeIfAbsent(body, any -> new ArrayList<>());
            for (Node other : others) {
                if (!Arrays.asList(node.coupled).contains(other) && coupled(point, other.point)) {
                    double mobility = point.normal().mobility(other.point.normal());
                    node.add(other, mobility);
                    other.add(node, mobility);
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
