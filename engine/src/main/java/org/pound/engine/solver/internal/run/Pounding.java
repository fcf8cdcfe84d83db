package org.pound.engine.solver.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joint;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Energy;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.internal.force.JointState;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.solver.internal.watch.BuildingPeaks;
import org.pound.engine.solver.internal.watch.EnergyBalance;
import org.pound.engine.solver.internal.watch.FloorWatch;
import org.pound.engine.solver.internal.watch.HistoryKeeper;
import org.pound.engine.solver.internal.watch.JointWatch;
import org.pound.engine.solver.internal.watch.Meter;
import org.pound.engine.solver.internal.watch.Stability;
import org.pound.engine.structure.Site;

/** The response of a site with the analysis's contact, which is the free one if nothing can touch. */
final class Pounding {
    /** The share of the free swing's input energy below which an input is too small to measure an error by. */
    private static final double WEDGED = 1e-4;
    private static final double ROUGH = 0.003;

    private final double reach;
    private final List<JointState> joints;
    private final List<BuildingPeaks> peaks;
    private final List<Meter.Reading> links;
    private final Energy energy;
    private final boolean rounded;
    private final Optional<HistoryKeeper> keeper;

    Pounding(Stage stage, FreeResponse free, double reach, boolean keepsHistories, Share progress) {
        this.reach = reach;
        Analysis analysis = stage.analysis();
        List<Joint> closable = free.joints().stream().filter(joint -> analysis.contact().isPresent())
                .map(JointWatch::joint).toList();
        closable.forEach(joint -> refuseThickBumper(analysis.site(), joint, stage.contactAt(joint)));
        Simulation simulation = stage.simulation(closable, reach, keepsHistories, free.speed());
        joints = simulation.joints();
        if (joints.isEmpty() || free.open()) {
            peaks = free.peaks();
            links = free.links();
            energy = free.energy().result(0);
            keeper = Optional.empty();
            rounded = false;
            return;
        }
        for (int i = 0; !analysis.initialStates().isEmpty() && i < joints.size(); i++) {
            refuseOverlap(analysis.site(), closable.get(i), joints.get(i));
        }
        List<FloorWatch> floors = IntStream.range(0, simulation.movers().size())
                .mapToObj(i -> simulation.watchedBy(new FloorWatch(simulation, i, stage.shared().detail()))).toList();
        List<Meter> meters = simulation.ties().stream().map(tie -> simulation.watchedBy(new Meter(tie.device())))
                .toList();
        Stability.watch(simulation);
        EnergyBalance balance = simulation.watchedBy(new EnergyBalance(simulation));
        keeper = keepsHistories ? Optional.of(simulation.watchedBy(new HistoryKeeper(simulation, balance)))
                : Optional.empty();
        stage.complete(simulation, progress);
        rounded = simulation.rounded();
        keeper.ifPresent(HistoryKeeper::keepPeaks);
        peaks = floors.stream().map(FloorWatch::peaks).toList();
        links = meters.stream().map(Meter::reading).toList();
        energy = balance.totals().result(WEDGED * free.energy().peakInput());
    }

    private static void refuseThickBumper(Site site, Joint joint, Contact contact) {
        if (contact.buffer().isPresent() && contact.buffer().get() instanceof Buffer.Bottoming bumper) {
            bumper.checkFits(site.name(joint.first()), site.name(joint.second()), joint.gap());
        }
    }

    private static void refuseOverlap(Site site, Joint joint, JointState state) {
        state.overlap().ifPresent(place -> {
            throw new AnalysisException("the initial displacements make " + site.name(joint.first()) + " and "
                    + site.name(joint.second()) + " overlap at " + place + "; make them smaller");
        });
    }

    /** The relative displacement within which faces were watched. */
    double reach() {
        return reach;
    }

    /** By building. */
    List<BuildingPeaks> peaks() {
        return peaks;
    }

    /** In the order of {@link Stage#links}. */
    List<Meter.Reading> links() {
        return links;
    }

    Energy energy() {
        return energy;
    }

    /** Whether a crowd has taken even steps. */
    boolean rounded() {
        return rounded;
    }

    /** Whether a crowd's even steps have proved too coarse for its energy balance. */
    boolean rough() {
        return rounded && !(energy.error() <= ROUGH);
    }

    /** Present if histories were asked for, and differ from the free ones. */
    Optional<HistoryKeeper> keeper() {
        return keeper;
    }

    /** In time order. */
    List<Impact> impacts() {
        return joints.stream().flatMap(joint -> joint.book().impacts().stream())
                .sorted(Comparator.comparingDouble(Impact::time)).toList();
    }

    /** Whether one of the free response's joints was struck. */
    boolean struck(int joint) {
        return !joints.isEmpty() && joints.get(joint).book().impactCount() > 0;
    }

    /** See {@link JointState#clings}. */
    boolean clings(int joint) {
        return !joints.isEmpty() && joints.get(joint).clings();
    }

    OptionalDouble stiffness(int joint) {
        return joints.isEmpty() ? OptionalDouble.empty() : joints.get(joint).stiffness();
    }
}
