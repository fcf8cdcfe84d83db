package org.pound.engine.solver.internal.step;

import java.util.List;
import java.util.Optional;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Convoy;
import org.pound.engine.solver.internal.body.Strut;
import org.pound.engine.solver.internal.body.Transition;
import org.pound.engine.solver.internal.force.Tie;

/** A building with all that links join it to. They take the exact step together, or small steps together. */
public final class Party {
    private final List<Mover> movers;
    private final List<Strut> struts;
    private final List<Tie> ties;
    private final Optional<Convoy> convoy;
    private final boolean flies;

    /** Takes a transition if the modes are coupled. Without one, coupled modes always take small steps. */
    public Party(List<Mover> movers, List<Strut> struts, Optional<Transition> transition) {
        this.movers = List.copyOf(movers);
        this.struts = struts;
        List<Body> bodies = movers.stream().map(Mover::body).toList();
        ties = struts.stream().map(strut -> new Tie(strut, bodies)).toList();
        convoy = transition.map(step -> new Convoy(bodies, loads(), struts, step));
        flies = convoy.isPresent() || struts.isEmpty() && bodies.get(0).system().classical();
    }

    private List<double[]> loads() {
        return movers.stream().map(mover -> mover.elements().load()).toList();
    }

    public List<Mover> movers() {
        return movers;
    }

    public List<Tie> ties() {
        return ties;
    }

    /** The modal displacements at which one of them would come to rest, with the elements as they are. */
    public double[] atRest(Mover mover) {
        return Convoy.atRest(movers.stream().map(each -> each.body().system()).toList(), loads(), struts,
                movers.indexOf(mover));
    }

    /** Whether its own parts let it glide. Coupled modes gain nothing by that, and take single steps. */
    boolean glides() {
        return flies && convoy.isEmpty() && steady();
    }

    /** If so, plots its course, and gives the steps that hold as long as nothing touches. It takes spare series. */
    int plot(int index, int steps, double[][] spare) {
        Mover mover = movers.get(0);
        mover.body().glider().plot(index, steps, mover.elements().load());
        return mover.elements().steadySteps(steps, spare);
    }

    /** Whether all its elements are on steady branches. */
    boolean steady() {
        for (int i = 0; i < movers.size(); i++) {
            if (!movers.get(i).elements().steady()) {
                return false;
            }
        }
        return true;
    }

    /** Turns to a step of the grid that is sure to be stepped through, with no trial path. */
    void ground(int index) {
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).body().takeOff(index, movers.get(i).elements().load());
        }
    }

    /** Tries the exact step, and says whether it is sure to hold, as long as nothing touches. */
    boolean fly(int index) {
        if (convoy.isPresent()) {
            convoy.get().fly(index);
        }
        boolean holds = flies;
        for (int i = 0; i < movers.size(); i++) {
            Mover mover = movers.get(i);
            if (convoy.isEmpty()) {
                mover.body().fly(index, mover.elements().load());
            }
            holds &= !mover.elements().mayChange();
        }
        return holds;
    }
}
