package org.pound.results.run;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.BuildingHistory;
import org.pound.engine.solver.EnergyHistory;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.Loop;
import org.pound.engine.solver.PointResult;
import org.pound.engine.solver.Table;
import org.pound.results.files.Csv;

/** A case's histories as CSV files in SI. Each writer stands beside its reader. */
final class ResultTables {
    /** In the order of {@link EnergyHistory}'s columns. */
    static final List<String> ENERGY_TERMS = List.of("Input", "Kinetic", "Strain", "Damping", "Hysteretic", "Contact");
    private static final String TIME = "time_s";
    private static final List<List<String>> MOTIONS = List.of(List.of("u_m", "v_m", "rotation_rad"),
            List.of("velocity_u_m_s", "velocity_v_m_s", "velocity_rotation_rad_s"),
            List.of("acceleration_u_m_s2", "acceleration_v_m_s2", "acceleration_rotation_rad_s2"));

    private static final List<String> ROCKING = List.of("rocking_rad", "rocking_across_rad");

    private ResultTables() {
    }

    static void writeBuilding(Writer out, BuildingHistory history, List<PointResult> points) throws IOException {
        List<String> headings = new ArrayList<>(List.of(TIME));
        List<double[]> columns = new ArrayList<>(List.of(history.displacement().times()));
        List<Table> tables = List.of(history.displacement(), history.velocity(), history.acceleration());
        int stride = history.planar() ? 1 : 3;
        int width = stride * history.centres().size();
        for (int kind = 0; kind < tables.size(); kind++) {
            for (int i = 0; i < width; i++) {
                headings.add("floor" + (i / stride + 1) + "_" + MOTIONS.get(kind).get(i % stride));
                columns.add(tables.get(kind).column(i));
            }
        }
        for (PointResult point : points) {
            headings.addAll(List.of("point_" + point.name() + "_u_m", "point_" + point.name() + "_v_m"));
            columns.add(history.ofPoint(history.displacement(), point.floor(), point.at(), new Point(1, 0)));
            columns.add(history.ofPoint(history.displacement(), point.floor(), point.at(), new Point(0, 1)));
        }
        for (int i = 0; i < history.displacement().width() - width; i++) {
            headings.add("foundation_" + (i < stride ? MOTIONS.get(0).get(i) : ROCKING.get(i - stride)));
            columns.add(history.displacement().column(width + i));
        }
        out.write(Csv.headings(headings));
        rows(out, "", columns);
    }

    static BuildingHistory readBuilding(Path file, BuildingShape shape) throws IOException {
        int width = shape.centres().size() * (shape.planar() ? 1 : 3);
        double[][] columns = read(file, 1 + 3 * width);
        IntFunction<Table> table = kind -> new Table(columns[0],
                Arrays.copyOfRange(columns, 1 + kind * width, 1 + (kind + 1) * width));
        return new BuildingHistory(shape.name(), shape.planar(), shape.centres(), table.apply(0), table.apply(1),
                table.apply(2));
    }

    static void writeJoint(Writer out, List<JointHistory> levels) throws IOException {
        out.write(Csv.headings(List.of("elevation_m", TIME, "opening_m", "free_opening_m", "force_N")));
        for (JointHistory level : levels) {
            rows(out, Csv.number(level.elevation()) + ",", columns(level.table()));
        }
    }

    static List<JointHistory> readJoint(Path file, JointResult joint) throws IOException {
        List<JointHistory> levels = new ArrayList<>();
        for (double[][] level : groups(read(file, 5))) {
            levels.add(new JointHistory(joint.first(), joint.second(), level[0][0],
                    new Table(level[1], Arrays.copyOfRange(level, 2, 5))));
        }
        return levels;
    }

    static void writeEnergy(Writer out, EnergyHistory energy) throws IOException {
        out.write(Csv.headings(Stream.concat(Stream.of(TIME),
                ENERGY_TERMS.stream().map(term -> term.toLowerCase(Locale.ROOT) + "_J")).toList()));
        rows(out, "", columns(energy.table()));
    }

    static EnergyHistory readEnergy(Path file) throws IOException {
        double[][] columns = read(file, 1 + ENERGY_TERMS.size());
        return new EnergyHistory(new Table(columns[0], Arrays.copyOfRange(columns, 1, columns.length)));
    }

    static void writeLoop(Writer out, Loop loop) throws IOException {
        List<String> headings = loop.kind() == Loop.Kind.LINK || loop.kind() == Loop.Kind.DAMPER
                ? List.of(TIME, "deformation_m", "force_N")
                : List.of(TIME, "drift_x_m", "shear_x_N", "drift_y_m", "shear_y_N");
        out.write(Csv.headings(headings.subList(0, 1 + loop.table().width())));
        rows(out, "", columns(loop.table()));
    }

    static Loop readLoop(Path file, CaseIndex.LoopFile loop) throws IOException {
        double[][] columns = read(file, loop.columns() == 2 ? 3 : 5);
        return new Loop(Loop.Kind.valueOf(loop.kind().toUpperCase(Locale.ROOT)), loop.name(), loop.floor(),
                new Table(columns[0], Arrays.copyOfRange(columns, 1, columns.length)));
    }

    static void writeGround(Writer out, Accelerogram component) throws IOException {
        out.write(Csv.headings(List.of(TIME, "acceleration_m_s2")));
        rows(out, "", List.of(IntStream.range(0, component.size()).mapToDouble(i -> i * component.step()).toArray(),
                component.samples()));
    }

    static Accelerogram readGround(Path file) throws IOException {
        double[][] columns = read(file, 2);
        return new Accelerogram(columns[0][1], columns[1]);
    }

    static void writeImpacts(Writer out, List<Impact> impacts) throws IOException {
        out.write(Csv.headings(List.of("impact", "first", "second", "struck_between_floors", TIME, "elevation_m",
                "approach_speed_m_s", "impulse_Ns", "peak_force_N", "peak_indentation_m", "duration_s", "energy_lost_J",
                "x_m", "y_m")));
        for (int i = 0; i < impacts.size(); i++) {
            Impact impact = impacts.get(i);
            out.write((i + 1) + "," + Csv.text(impact.first()) + "," + Csv.text(impact.second()) + ","
                    + Csv.text(impact.struckBetweenFloors().orElse("")) + ","
                    + DoubleStream.of(impact.time(), impact.elevation(), impact.approachSpeed(), impact.impulse(),
                            impact.peakForce().orElse(Double.NaN), impact.peakIndentation(), impact.duration(),
                            impact.energyLost()).mapToObj(Csv::number).collect(Collectors.joining(","))
                    + "," + Figures.of(impact.at().x(), 12) + "," + Figures.of(impact.at().y(), 12) + "\n");
        }
    }

    static void writeTraces(Writer out, List<Impact> impacts) throws IOException {
        out.write(Csv.headings(List.of("impact", TIME, "indentation_m", "force_N")));
        for (int i = 0; i < impacts.size(); i++) {
            for (ImpactTrace trace : impacts.get(i).trace().stream().toList()) {
                rows(out, (i + 1) + ",", List.of(trace.times(), trace.indentations(), trace.forces()));
            }
        }
    }

    /** The impacts with their traces. */
    static List<Impact> readTraces(Path file, List<Impact> bare) throws IOException {
        List<Impact> impacts = new ArrayList<>(bare);
        for (double[][] trace : groups(read(file, 4))) {
            int index = (int) trace[0][0] - 1;
            Impact it = bare.get(index);
            impacts.set(index, new Impact(it.time(), it.duration(), it.first(), it.second(), it.elevation(), it.at(),
                    it.normal(), it.approachSpeed(), it.impulse(), it.peakForce(), it.peakIndentation(),
                    it.energyLost(),
                    it.struckBetweenFloors(), Optional.of(new ImpactTrace(trace[1], trace[2], trace[3]))));
        }
        return impacts;
    }

    private static List<double[]> columns(Table table) {
        return Stream.concat(Stream.of(table.times()), IntStream.range(0, table.width()).mapToObj(table::column))
                .toList();
    }

    private static void rows(Writer out, String start, List<double[]> columns) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int row = 0; row < columns.get(0).length; row++) {
            line.setLength(0);
            line.append(start);
            for (double[] column : columns) {
                line.append(Csv.number(column[row])).append(',');
            }
            line.setCharAt(line.length() - 1, '\n');
            out.append(line);
        }
    }

    /** The first columns of a file. */
    private static double[][] read(Path file, int width) throws IOException {
        List<DoubleStream.Builder> columns = Stream.generate(DoubleStream::builder).limit(width).toList();
        try (Reader in = Files.newBufferedReader(file); CSVParser rows = Csv.rows(in)) {
            rows.stream().skip(1).forEach(row -> {
                for (int i = 0; i < width; i++) {
                    columns.get(i).add(row.get(i).isEmpty() ? Double.NaN : Double.parseDouble(row.get(i)));
                }
            });
        } catch (NoSuchFileException e) {
            throw new IOException(file + " is missing", e);
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException ? damaged(file, e) : e.getCause();
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw damaged(file, e);
        }
        return columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
    }

    private static IOException damaged(Path file, RuntimeException cause) {
        return new IOException(file + " has been changed or damaged; run the model again", cause);
    }

    /** Splits columns wherever the first one changes. */
    private static List<double[][]> groups(double[][] columns) {
        List<double[][]> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= columns[0].length; end++) {
            if (end == columns[0].length || columns[0][end] != columns[0][start]) {
                double[][] group = new double[columns.length][];
                for (int i = 0; i < columns.length; i++) {
                    group[i] = Arrays.copyOfRange(columns[i], start, end);
                }
                groups.add(group);
                start = end;
            }
        }
        return groups;
    }
}
