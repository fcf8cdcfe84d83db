package org.pound.engine.structure;

/** Checks that the parts of a building go together. */
final class Fit {
    private Fit() {
    }

    static void check(Building building) {
        checkIsolators(building);
        String name = building.name();
        int floors = building.floors().size() - (building.isolated() ? 1 : 0);
        int freedoms = floors * building.freedomsPerFloor();
        String above = building.isolated() ? " above the isolation slab" : "";
        building.matrix().filter(matrix -> matrix.size() != freedoms).ifPresent(matrix -> {
            throw new StructureException("the stiffness matrix has " + matrix.size() + " rows, but building " + name
                    + " needs " + freedoms + ": " + (building.planar() ? "u" : "u, v and the rotation")
                    + " for each of its " + floors + " floors" + above, 0);
        });
        int named = building.damping() instanceof Damping.Rayleigh both ? Math.max(both.firstMode(), both.secondMode())
                : building.damping() instanceof Damping.Proportional one ? one.mode() : 0;
        if (floors > 0 && named > freedoms) {
            throw new StructureException("building " + name + " has only " + freedoms
                    + (freedoms == 1 ? " mode" : " modes") + above + "; name lower ones, or use modal damping", 0);
        }
        if (floors == 0 && building.period().isPresent()) {
            throw new StructureException("a period is that of the floors above the isolation slab, and " + name
                    + " has none; remove it", 0);
        }
    }

    private static void checkIsolators(Building building) {
        for (int floor = 2; floor <= building.floors().size(); floor++) {
            if (building.floor(floor).members().stream().anyMatch(Member.Isolator.class::isInstance)) {
                throw new StructureException("floor " + floor + " of " + building.name() + " has an isolator, but "
                        + "only floor 1 can stand on them; put them in 'floor 1', and raise the 'base' if need be",
                        floor);
            }
        }
        if (building.isolated() && building.floor(1).members().stream()
                .anyMatch(member -> !(member instanceof Member.Isolator || member instanceof Member.Damper))) {
            throw new StructureException("floor 1 of " + building.name() + " has other members beside its isolators, "
                    + "which would hold it fast; give those to the floors from 2 up. A plain rubber bearing is an "
                    + "isolator with no yield", 1);
        }
    }
}
