package io.tailback.cli.turnlane;

import io.tailback.cli.command.Lengths;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "turn-lane",
        description = "Size a turn lane, or see how a given one performs.",
        footer = {
            "%nExamples:",
            "  tailback turn-lane --demand 900 --share 0.22 --capacities 310,1650 --max-blockage 0.05",
            "  tailback turn-lane --demand 900 --share 0.22 --capacities 310,1650 --storage 45m",
            "  tailback turn-lane examples/approach.csv --turn NBL --ahead NBT+NBR --capacities 310,1650",
            "  tailback turn-lane examples/approach.csv --turn NBL --ahead NBT+NBR --capacities 230,1650 \\",
            "      --storage 8 --peak"
        })
final class TurnLaneCommand extends ModelCommand {
    private static final double USUAL_BLOCKAGE = 0.05;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "Counts, whose worst interval is answered for.")
    @Nullable
    Path file;

    @Option(names = "--demand", paramLabel = "VEH_PER_HOUR", description = "The approach's whole flow, if no FILE.")
    @Nullable
    Double demand;

    @Option(names = "--share", paramLabel = "FRACTION", description = "The part of that flow that turns, from 0 to 1.")
    @Nullable
    Double share;

    @Option(names = "--turn", paramLabel = "COL[+COL..]", description = "The file's columns of turning vehicles.")
    @Nullable
    String turn;

    @Option(names = "--ahead", paramLabel = "COL[+COL..]", description = "The file's columns of the other vehicles.")
    @Nullable
    String ahead;

    @Option(
            names = "--capacities",
            required = true,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "TURN,AHEAD",
            description = "What each exit can serve, in veh/h.")
    List<Double> capacities = new ArrayList<>();

    @Option(names = "--storage", paramLabel = "N|45m|150ft", description = "The lane's length, in place of sizing it.")
    @Nullable
    String storage;

    @Option(
            names = "--max-blockage",
            paramLabel = "CHANCE",
            description = "Size for this chance of blockage (default 0.05, if nothing else is asked).")
    @Nullable
    Double maxBlockage;

    @Option(
            names = "--tail-at",
            paramLabel = "N|300m|1000ft",
            description = "Show the chance that the queue reaches back past this point.")
    @Nullable
    String tailAt;

    @Option(names = "--max-tail", paramLabel = "CHANCE", description = "Size for this chance of passing --tail-at.")
    @Nullable
    Double maxTail;

    @Option(names = "--spacing", paramLabel = "LENGTH", description = "The road that a vehicle takes (default 7.6m).")
    String spacing = Lengths.DEFAULT_SPACING;

    @Option(names = "--peak", description = "Follow a lane of --storage through the file's intervals, from empty.")
    boolean peak;

    @Mixin
    final CountOptions counting = new CountOptions();

    @Mixin
    final SimulationOptions simulation = new SimulationOptions();

    @Override
    public Question question() {
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", peak ? "turn-lane-peak" : "turn-lane");
        scenario.put("timeUnit", "hours");
        scenario.put("serviceRates", serviceRates());
        putLength(scenario);
        simulation.addTo(scenario);
        if (file == null) {
            if (demand == null || share == null || turn != null || ahead != null || peak) {
                throw Checks.invalid("give --demand and --share; or a count file with --turn and --ahead, which"
                        + " --peak also needs");
            }
            scenario.put("arrivalRate", Checks.nonNegative("--demand", demand));
            scenario.put("share", Checks.probability("--share", share));
            return Question.of("Turn lane", scenario);
        }
        if (turn == null || ahead == null || demand != null || share != null) {
            throw Checks.invalid("with a count file, name its columns with --turn and --ahead, as in --turn NBL"
                    + " --ahead NBT+NBR, and leave out --demand and --share");
        }
        CountFile counts = CountFile.read(file, counting);
        scenario.put(peak ? "slices" : "intervals", intervals(counts, turn, ahead));
        return new Question(
                counts.title().orElse(String.valueOf(file.getFileName())), scenario, List.of(file), counts.notes());
    }

    private List<Double> serviceRates() {
        if (capacities.size() != 2) {
            throw Checks.invalid("--capacities must be two numbers in veh/h, the turning exit's and then the one"
                    + " ahead, such as 310,1650");
        }
        return capacities.stream()
                .map(rate -> Checks.nonNegative("--capacities", rate))
                .toList();
    }

    private void putLength(Map<String, Object> scenario) {
        if (storage != null && (maxBlockage != null || maxTail != null)) {
            throw Checks.invalid("give either --storage, or the limits --max-blockage and --max-tail to size for");
        }
        if (peak && (storage == null || tailAt != null)) {
            throw Checks.invalid("--peak needs --storage, and does not take --tail-at");
        }
        if (storage != null) {
            scenario.put("storage", Lengths.vehicles("--storage", storage, spacing));
        } else {
            scenario.put("size", limits());
        }
        if (tailAt != null) {
            scenario.put("tailAt", List.of(Lengths.vehicles("--tail-at", tailAt, spacing)));
        }
        if (!peak) {
            scenario.put("spacing", Lengths.metres("--spacing", spacing));
        }
    }

    private Map<String, Object> limits() {
        Map<String, Object> limits = new LinkedHashMap<>();
        if (maxBlockage != null || maxTail == null) {
            limits.put("maxBlockage", maxBlockage == null ? USUAL_BLOCKAGE : chance("--max-blockage", maxBlockage));
        }
        if (maxTail != null) {
            if (tailAt == null) {
                throw Checks.invalid("--max-tail needs --tail-at, the point that the queue should not pass");
            }
            limits.put("maxTail", chance("--max-tail", maxTail));
        }
        return limits;
    }

    private static double chance(String flag, double value) {
        return Checks.positive(flag, Checks.probability(flag, value));
    }

    private List<Map<String, Object>> intervals(CountFile counts, String turnColumns, String aheadColumns) {
        double[] turning = counts.demand("--turn", turnColumns).perHour();
        double[] others = counts.demand("--ahead", aheadColumns).perHour();
        List<Map<String, Object>> intervals = new ArrayList<>();
        double latestShare = 0;
        for (Interval interval : counts.intervals()) {
            double total = turning[intervals.size()] + others[intervals.size()];
            // An empty interval says nothing of the share, so those still waiting keep theirs.
            latestShare = total > 0 ? turning[intervals.size()] / total : latestShare;
            Map<String, Object> keys = new LinkedHashMap<>();
            keys.put("label", interval.label());
            keys.put("arrivalRate", total);
            keys.put("share", latestShare);
            if (peak) {
                keys.put("duration", interval.minutes() / 60);
                keys.put("restart", interval.afterPause());
            }
            intervals.add(keys);
        }
        return intervals;
    }
}
