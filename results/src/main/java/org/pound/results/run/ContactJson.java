package org.pound.results.run;

import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.contact.Loss;
import org.pound.engine.solver.JointContact;
import org.pound.results.files.Json;

/**
 * A contact as it stands in JSON.
 *
 * @param restitution NaN where a damping, a dashpot or a table stands in its place
 * @param delivered_restitution NaN where it depends on the mass or the speed
 */
record ContactJson(String law, OptionalDouble stiffness, double restitution,
        @Json.Derived double delivered_restitution, boolean calibrated, double friction,
        @Json.OmittedIfEmpty Optional<Double> damping_ratio, @Json.OmittedIfEmpty Optional<Double> dashpot_Ns_m,
        @Json.OmittedIfEmpty Optional<List<Row>> restitutions,
        @Json.OmittedIfEmpty Optional<Bottoming> bottoms_out, @Json.OmittedIfEmpty Optional<Double> crushing_force_N) {

    record Bottoming(double depth_m, double stiffness_N_m) {
    }
    record Row(double speed_m_s, double restitution) {
    }

    record AtJoint(List<String> between, @Json.Inline ContactJson contact) {
        static AtJoint of(JointContact own) {
            return new AtJoint(List.of(own.first(), own.second()), ContactJson.of(own.contact()));
        }

        JointContact read() {
            return new JointContact(between.get(0), between.get(1), contact.read());
        }
    }

    static ContactJson of(Contact contact) {
        Optional<Double> ratio = loss(contact, Loss.Ratio.class).map(Loss.Ratio::ratio);
        return new ContactJson(contact.law().keyword(), contact.stiffness(),
                contact.loss().isEmpty() ? contact.restitution() : Double.NaN,
                contact.law() != Law.CRUSHING && (contact.loss().isEmpty() || ratio.isPresent())
                        ? contact.deliveredRestitution() : Double.NaN,
                contact.calibrated(), contact.friction(), ratio,
                loss(contact, Loss.Dashpot.class).map(Loss.Dashpot::coefficient),
                loss(contact, Loss.BySpeed.class).map(table -> IntStream.range(0, table.speeds().size())
                        .mapToObj(i -> new Row(table.speeds().get(i), table.restitutions().get(i))).toList()),
                contact.buffer().filter(Buffer.Bottoming.class::isInstance).map(Buffer.Bottoming.class::cast)
                        .map(bumper -> new Bottoming(bumper.depth(), bumper.stiffness())),
                contact.buffer().filter(Buffer.Crushing.class::isInstance).map(Buffer.Crushing.class::cast)
                        .map(Buffer.Crushing::force));
    }

    private static <T extends Loss> Optional<T> loss(Contact contact, Class<T> kind) {
        return contact.loss().filter(kind::isInstance).map(kind::cast);
    }

    Contact read() {
        Optional<Loss> loss = damping_ratio.<Loss>map(Loss.Ratio::new).or(() -> dashpot_Ns_m.map(Loss.Dashpot::new))
                .or(() -> restitutions.map(rows -> new Loss.BySpeed(rows.stream().map(Row::speed_m_s).toList(),
                        rows.stream().map(Row::restitution).toList())));
        return new Contact(Law.named(law).orElseThrow(() -> new JsonParseException("the law is unknown")), stiffness,
                loss.isPresent() ? 1 : restitution, calibrated, friction, loss,
                bottoms_out.<Buffer>map(bumper -> new Buffer.Bottoming(bumper.depth_m, bumper.stiffness_N_m))
                        .or(() -> crushing_force_N.map(Buffer.Crushing::new)));
    }
}
