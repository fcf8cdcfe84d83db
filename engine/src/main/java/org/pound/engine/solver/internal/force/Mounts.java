package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.List;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.structure.Bilinear;

/** Says which {@link Element} stands for each part of a building that has a history. */
final class Mounts {
    private Mounts() {
    }

    static List<Mount> of(ModalSystem system) {
        List<Mount> mounts = new ArrayList<>();
        for (Bilinear spring : system.building().modes().bilinears()) {
            mounts.add(new Mount(new BilinearSpring(spring.lostStiffness(), spring.yieldDrift()), spring.floor(),
                    spring.yieldDrift(), system.project(spring.drift(), system.count())));
        }
        return mounts;
    }
}
