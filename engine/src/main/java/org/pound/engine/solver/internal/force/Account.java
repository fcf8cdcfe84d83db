package org.pound.engine.solver.internal.force;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.internal.body.Vectors;

/** The figures of the impact that is under way at one interface. */
final class Account {
    private boolean open;
    private int firstPoint;
    private double time;
    private double approachSpeed;
    private double impulse;
    private double peakForce;
    private double peakIndentation;
    private double lost;
    private Optional<ImpactTrace.Builder> trace = Optional.empty();
    /** In a copy, the length that the trace had. */
    private int traceSize;

    /** What an interface does at one instant. */
    static final class Sample {
        private double force;
        private double pressing;
        private double indentation;
        private double lossRate;
        private double groundPower;

        /** Notes the forces that were last evaluated. */
        void take(List<ContactPoint> points) {
            force = 0;
            pressing = 0;
            indentation = -Double.MAX_VALUE;
            lossRate = 0;
            groundPower = 0;
            for (int i = 0; i < points.size(); i++) {
                ContactPoint point = points.get(i);
                if (point.touching()) {
                    force += point.force();
                    pressing += point.pressing();
                    indentation = Math.max(indentation, point.indentation());
                    lossRate += point.lossRate();
                    groundPower += point.groundPower();
                }
            }
        }

        void clear() {
            take(List.of());
        }

        void copy(Sample other) {
            force = other.force;
            pressing = other.pressing;
            indentation = other.indentation;
            lossRate = other.lossRate;
            groundPower = other.groundPower;
        }
    }

    boolean open() {
        return open;
    }

    /** The place, among the interface's points, of the one that touched first. */
    int firstPoint() {
        return firstPoint;
    }

    void begin(int point, double now, double speed, boolean traced) {
        open = true;
        firstPoint = point;
        time = now;
        approachSpeed = Math.max(0, speed);
        impulse = 0;
        peakForce = 0;
        peakIndentation = 0;
        lost = 0;
        trace = traced ? Optional.of(new ImpactTrace.Builder()) : Optional.empty();
    }

    /** Books an impulse, with the energy that it loses and that the grounds put in. */
    void book(double given, double loss, double groundWork, JointBook book) {
        impulse += given;
        lost += loss;
        book.book(loss, groundWork);
    }

    /** Adds up a segment by Simpson's rule. A force that is capped has a corner, which a parabola would overshoot. */
    void accept(double from, double to, Sample start, Sample middle, Sample end, JointBook book, boolean capped) {
        double sixth = (to - from) / 6;
        book(sixth * (start.force + 4 * middle.force + end.force),
                sixth * (start.lossRate + 4 * middle.lossRate + end.lossRate),
                sixth * (start.groundPower + 4 * middle.groundPower + end.groundPower), book);
        peakForce = Math.max(peakForce, capped ? Math.max(middle.force, end.force)
                : crest(start.force, middle.force, end.force));
        peakIndentation = Math.max(peakIndentation, crest(start.indentation, middle.indentation, end.indentation));
        if (trace.isPresent()) {
            if (trace.get().size() == 0) {
                trace.get().add(from, start.indentation, start.force);
            }
            trace.get().add((from + to) / 2, middle.indentation, middle.force);
            trace.get().add(to, Math.max(0, end.indentation), end.force);
        }
    }

    /** The largest of three evenly spaced values and between them. A blow is nearer to a sine than to a parabola. */
    private static double crest(double start, double middle, double end) {
        double slope = (end - start) / 2;
        double sum = start + end;
        if (sum <= middle || Math.abs(slope) >= 2 * middle - sum) {
            return Vectors.crest(start, middle, end);
        }
        double cosine = sum / (2 * middle);
        return Math.sqrt(middle * middle + slope * slope / (1 - cosine * cosine));
    }

    /** Adds up a segment whose events are rounded, by the trapezoidal rule. */
    void acceptStraight(double from, double to, Sample start, Sample end, JointBook book) {
        double half = (to - from) / 2;
        book(half * (start.force + end.force), half * (start.lossRate + end.lossRate),
                half * (start.groundPower + end.groundPower), book);
        peakForce = Math.max(peakForce, end.pressing);
        peakIndentation = Math.max(peakIndentation, end.indentation);
        if (trace.isPresent()) {
            if (trace.get().size() == 0) {
                trace.get().add(time, 0, end.pressing);
            }
            if (to > time) {
                trace.get().add(to, Math.max(0, end.indentation), end.pressing);
            }
        }
    }

    /** Ends the impact, and says whether it was one: a touch that passed no force was none. */
    boolean close() {
        open = false;
        return impulse > 0 || peakForce > 0;
    }

    /** The impact that has just been closed. */
    Impact impact(double now, Interface.Setting setting, Point at, Point normal, boolean forced) {
        return new Impact(time, now - time, setting.firstName(), setting.secondName(), setting.level().elevation(), at,
                normal, approachSpeed, impulse, forced ? OptionalDouble.of(peakForce) : OptionalDouble.empty(),
                forced ? peakIndentation : 0, Math.max(0, lost), setting.columns(),
                trace.map(ImpactTrace.Builder::build));
    }

    /** Keeps the figures in another account, to go back to. */
    void saveTo(Account copy) {
        copy.copy(this);
        copy.traceSize = trace.isPresent() ? trace.get().size() : 0;
    }

    void restore(Account copy) {
        copy(copy);
        trace.ifPresent(samples -> samples.truncate(copy.traceSize));
    }

    private void copy(Account other) {
        open = other.open;
        firstPoint = other.firstPoint;
        time = other.time;
        approachSpeed = other.approachSpeed;
        impulse = other.impulse;
        peakForce = other.peakForce;
        peakIndentation = other.peakIndentation;
        lost = other.lost;
        trace = other.trace;
    }
}
