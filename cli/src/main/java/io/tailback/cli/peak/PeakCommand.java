package io.tailback.cli.peak;

import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.cli.counts.CountFile;
import io.tailback.cli.counts.CountOptions;
import io.tailback.cli.counts.Interval;
import io.tailback.internal.Checks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "peak",
        description = "Forecast a queue through a peak, from a count file.",
        footer = {
            "%nExamples:",
            "  tailback peak examples/j2p4.csv",
            "  tailback peak counts.csv --site 1 --date 2026-03-03 --demand NBT+NBR --capacity 900"
        })
final class PeakCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The counts.")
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
            paramLabel = "empty|equilibrium|N",
            description = "The queue at the start, and after each pause in counting (default: empty).")
    String initial = "empty";

    @Mixin
    final CountOptions counting = new CountOptions();

    @Override
    public Question question() {
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", "peak");
        scenario.put("timeUnit", "minutes");
        scenario.put("initial", initial());
        CountFile counts = CountFile.read(file, counting);
        scenario.put("slices", slices(counts));
        return new Question(
                counts.title().orElse(String.valueOf(file.getFileName())), scenario, List.of(file), counts.notes());
    }

    private List<Map<String, Object>> slices(CountFile counts) {
        double[] demands = counts.demand(demand).perHour();
        double[] capacities = capacities(counts);
        List<Map<String, Object>> slices = new ArrayList<>();
        for (Interval interval : counts.intervals()) {
            Map<String, Object> slice = new LinkedHashMap<>();
            slice.put("label", interval.label());
            slice.put("duration", interval.minutes());
            slice.put("arrivalRate", demands[slices.size()] / 60);
            slice.put("capacity", capacities[slices.size()] / 60);
            if (interval.afterPause()) {
                slice.put("restart", true);
            }
            slices.add(slice);
        }
        return slices;
    }

    private double[] capacities(CountFile counts) {
        if (capacity != null) {
            double[] capacities = new double[counts.intervals().size()];
            Arrays.fill(capacities, Checks.nonNegative("--capacity", capacity));
            return capacities;
        }
        if (!counts.hasCapacity()) {
            throw Checks.invalid(file + " has no capacity column; give the capacity in veh/h with --capacity");
        }
        return counts.capacities();
    }

    private Object initial() {
        if (initial.matches("\\d{1,18}")) {
            return Long.valueOf(initial);
        }
        if (!List.of("empty", "equilibrium").contains(initial)) {
            throw Checks.invalid(
                    "--initial is '" + initial + "', but must be empty, equilibrium or a whole number, 0 or more");
        }
        return initial;
    }
}
