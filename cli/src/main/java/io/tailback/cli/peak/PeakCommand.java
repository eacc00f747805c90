package io.tailback.cli.peak;

import io.tailback.cli.approximate.ApproximationOptions;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.cli.command.SimulationOptions;
import io.tailback.cli.counts.CountFile;
import io.tailback.cli.counts.CountOptions;
import io.tailback.cli.counts.Interval;
import io.tailback.internal.Checks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "peak",
        description = "Forecast a queue through a peak, from a count file.",
        footer = {
            "%nExamples:",
            "  tailback peak examples/j2p4.csv",
            "  tailback peak examples/j2p4.csv --compare",
            "  tailback peak counts.csv --site 1 --date 2026-03-03 --demand NBT+NBR --capacity 900",
            "  tailback peak examples/j2p4.csv --queue erlang-service --stages 3 --storage 300m",
            "  tailback peak examples/j2p4.csv --cycle 90 --green 40 --saturation 1800"
        })
final class PeakCommand extends ModelCommand {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The counts, or a Qsim .dat file.")
    Path file = Path.of("");

    @Option(
            names = "--demand",
            paramLabel = "COL[+COL..]",
            description = "The columns to add up, each with a weight if need be: CARS+2*TRUCKS.")
    @Nullable
    String demand;

    @Option(
            names = "--capacity",
            paramLabel = "VEH_PER_HOUR",
            description = "The capacity, in place of the file's capacity column.")
    @Nullable
    Double capacity;

    @Option(
            names = "--initial",
            paramLabel = "QUEUE",
            description = "The queue at the start, and after each pause in counting: empty (the default), equilibrium,"
                    + " a number, normal:MEAN,SD or distribution:P0,P1,...")
    @Nullable
    String initial;

    @Option(names = "--qsim", description = "Read FILE as Qsim's 'rho mu t' rows, as any file named *.dat is.")
    boolean qsim;

    @Mixin
    final QueueOptions queue = new QueueOptions();

    @Mixin
    final CountOptions counting = new CountOptions();

    @Mixin
    final SimulationOptions simulation = new SimulationOptions();

    @Mixin
    final ApproximationOptions approximation = new ApproximationOptions();

    @Override
    public Question question() {
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", "peak");
        scenario.put("timeUnit", "minutes");
        scenario.put("initial", initial == null ? "empty" : initial(initial));
        queue.addTo(scenario);
        simulation.addTo(scenario);
        approximation.addTo(scenario);
        return qsim || QsimFile.isNamedLikeOne(file) ? fromQsim(scenario) : fromCounts(scenario);
    }

    private Question fromCounts(Map<String, Object> scenario) {
        CountFile counts = CountFile.read(file, counting);
        double[] demands = counts.demand(demand).perHour();
        boolean ownCapacity = capacity == null && !queue.isTimed();
        if (ownCapacity && !counts.hasCapacity()) {
            throw Checks.invalid(file + " has no capacity column; give the capacity in veh/h with --capacity, or a"
                    + " signal's --cycle, --green and --saturation");
        }
        double[] capacities = ownCapacity ? counts.capacities() : new double[demands.length];
        List<Map<String, Object>> slices = new ArrayList<>();
        for (Interval interval : counts.intervals()) {
            int i = slices.size();
            slices.add(slice(interval.label(), interval.minutes(), demands[i] / 60, capacities[i] / 60));
            if (interval.afterPause()) {
                slices.get(i).put("restart", true);
            }
        }
        scenario.put("slices", slices);
        String title = counts.title().orElse(String.valueOf(file.getFileName()));
        return new Question(title, scenario, List.of(file), notes(counts.notes(), counts.hasCapacity()));
    }

    private Question fromQsim(Map<String, Object> scenario) {
        refuseCountFlags();
        QsimFile data = QsimFile.read(file, counting.charset());
        if (initial == null && data.startsAtEquilibrium()) {
            scenario.put("initial", "equilibrium");
        }
        List<Map<String, Object>> slices = new ArrayList<>();
        for (QsimFile.Row row : data.rows()) {
            Map<String, Object> slice = slice(row.label(), row.duration(), row.arrivalRate(), row.capacity());
            if (row.reset()) {
                slice.put("restart", "empty");
            }
            slices.add(slice);
        }
        scenario.put("slices", slices);
        return new Question(data.title(), scenario, List.of(file), notes(data.notes(), true));
    }

    private void refuseCountFlags() {
        CommandSpec command = Objects.requireNonNull(spec);
        for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
            String flag = given.longestName();
            boolean counted =
                    Objects.requireNonNull(command.mixins().get("counting")).findOption(flag) != null;
            if (flag.equals("--demand") || (counted && !flag.equals("--encoding"))) {
                throw Checks.invalid(flag + " is for count files, but " + file + " is read as Qsim's rows");
            }
        }
    }

    private Map<String, Object> slice(String label, double minutes, double arrivalRate, double capacityInFile) {
        Map<String, Object> slice = new LinkedHashMap<>();
        slice.put("label", label);
        slice.put("duration", minutes);
        slice.put("arrivalRate", arrivalRate);
        if (capacity != null) {
            slice.put("capacity", queue.perMinute(capacity));
        } else if (!queue.isTimed()) {
            slice.put("capacity", capacityInFile);
        }
        return slice;
    }

    private List<String> notes(List<String> fromFile, boolean hasCapacity) {
        List<String> notes = new ArrayList<>(fromFile);
        if (hasCapacity && queue.isTimed()) {
            notes.add("The signal's timing sets the capacity, so the file's own is not used.");
        }
        return notes;
    }

    private static Object initial(String text) {
        if (text.matches("\\d{1,18}")) {
            return Long.valueOf(text);
        }
        if (List.of("empty", "equilibrium").contains(text)) {
            return text;
        }
        List<String> parts = List.of(text.split("\\s*[:,]\\s*", -1));
        List<String> numbers = parts.subList(1, parts.size());
        if (!numbers.isEmpty() && numbers.stream().allMatch(NUMBER.asMatchPredicate())) {
            List<Double> values = numbers.stream().map(Double::valueOf).toList();
            if (parts.get(0).equals("normal") && values.size() == 2) {
                return Map.of("mean", values.get(0), "sd", values.get(1));
            }
            if (parts.get(0).equals("distribution")) {
                return values;
            }
        }
        throw Checks.invalid("--initial is '" + text + "', but must be empty, equilibrium, a whole number, 0 or more,"
                + " normal:MEAN,SD or distribution:P0,P1,...");
    }
}
