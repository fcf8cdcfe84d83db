package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.Instability;
import org.pound.engine.solver.JointContact;
import org.pound.engine.solver.StruckColumn;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Site;

/** Says which parts of a site have failed in a run, or have gone beyond what their models cover. */
final class PartWarnings {
    /** The share of its radius beyond which a pendulum's force is no longer w d / R to within a few per cent. */
    private static final double FLAT = 0.3;

    private final Analysis analysis;
    private final List<String> warnings = new ArrayList<>();

    PartWarnings(Analysis analysis) {
        this.analysis = analysis;
    }

    List<String> about(Optional<Instability> ending, List<StruckColumn> columns, List<Impact> impacts,
            List<DeviceResult> devices) {
        ending.ifPresent(end -> warnings.add(end.message() + "; the run ends there, so every figure is only that "
                + "until then, and no gap is wide enough"));
        columns.stream().filter(column -> column.capacity().isPresent()).forEach(this::check);
        boolean fills = Stream.concat(analysis.contact().stream(), analysis.jointContacts().stream()
                .map(JointContact::contact)).anyMatch(contact -> contact.law() == Law.CRUSHING);
        impacts.stream().filter(impact -> fills && analysis.contactBetween(impact.first(), impact.second())
                .flatMap(Contact::buffer).filter(Buffer.Crushing.class::isInstance).isPresent())
                .max(Comparator.comparingDouble(Impact::peakIndentation))
                .ifPresent(impact -> add("the filling between %s and %s is pressed in by %.1f mm at %.2f s; it is "
                        + "taken never to bottom out, so it must be well thicker than that", impact.first(),
                        impact.second(), 1000 * impact.peakIndentation(), impact.time()));
        devices.stream().filter(device -> device.kind() == DeviceResult.Kind.ISOLATORS).forEach(this::check);
        return warnings;
    }

    private void check(StruckColumn column) {
        if (column.demand().isEmpty()) {
            add("the columns of storey %d of %s are struck and not checked, since the impulse law has no force; use a "
                    + "force law", column.floor(), column.building());
        } else if (column.ratio().orElseThrow() > 1) {
            add("the columns of storey %d of %s fail: at %.2f s the slab of %s asks %.2f times the shear that they can "
                    + "take; the run goes on as if they held", column.floor(), column.building(), column.time(),
                    column.by(), column.ratio().orElseThrow());
        }
    }

    private void check(DeviceResult isolators) {
        Site site = analysis.site();
        site.buildings().get(site.indexOf(isolators.name())).isolators().stream()
                .flatMapToDouble(isolator -> isolator.bearing() instanceof Bearing.Pendulum pendulum
                        ? DoubleStream.of(pendulum.radius()) : DoubleStream.empty())
                .filter(radius -> isolators.peakDeformation() > FLAT * radius).min()
                .ifPresent(radius -> add("the pendulums of %s slide by %.0f %% of their radius, which is beyond the "
                        + "shallow dish that their force is computed for", isolators.name(),
                        100 * isolators.peakDeformation() / radius));
    }

    private void add(String format, Object... values) {
        warnings.add(String.format(Locale.ROOT, format, values));
    }
}
