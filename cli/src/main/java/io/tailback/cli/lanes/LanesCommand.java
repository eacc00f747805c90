package io.tailback.cli.lanes;

import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.cli.command.SimulationOptions;
import io.tailback.cli.counts.CountFile;
import io.tailback.cli.counts.CountOptions;
import io.tailback.cli.counts.Interval;
import io.tailback.internal.Checks;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a {@code lanes} scenario, or a {@code turning-lanes} one if movements are named, in veh/h and hours. */
@Command(
        name = "lanes",
        description = "Divide a queue among lanes that share one service.",
        footer = {
            "%nWith no FILE and no --minutes, the answer is the equilibrium.",
            "%nExamples:",
            "  tailback lanes --lanes 3 --demand 1440 --capacity 1800 --choice shortest",
            "  tailback lanes examples/j2p4.csv --lanes 2",
            "  tailback lanes --left 160 --straight 480 --right 160 --capacities 500,1000,250",
            "  tailback lanes counts.csv --left NBL --straight NBT --right NBR \\",
            "      --capacities 500,1000,250 --simulate"
        })
final class LanesCommand extends ModelCommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "Counts, to follow the lanes through a peak.")
    @Nullable
    Path file;

    @Option(names = "--lanes", paramLabel = "N", description = "The number of lanes (default 2).")
    int lanes = 2;

    @Option(
            names = "--choice",
            paramLabel = "random|shortest",
            description = "How drivers pick a lane (default: random).")
    @Nullable
    String choice;

    @Option(
            names = "--demand",
            paramLabel = "VEH_PER_HOUR|COLS",
            description = "The demand on all lanes; with a FILE, the columns to add up.")
    @Nullable
    String demand;

    @Option(
            names = "--capacity",
            paramLabel = "VEH_PER_HOUR",
            description = "The capacity that the lanes share; by default a FILE's own.")
    @Nullable
    Double capacity;

    @Option(names = "--minutes", paramLabel = "N", description = "How long the demand lasts, with no FILE.")
    @Nullable
    Double minutes;

    @Option(
            names = "--initial",
            paramLabel = "empty|equilibrium|N",
            description = "The total queue at the start of a peak (default: empty).")
    @Nullable
    String initial;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "exact (the default), or at equilibrium an approximation: effective-load, adjusted-load or two-lane.")
    @Nullable
    String method;

    @Option(
            names = "--tolerance",
            paramLabel = "P",
            description = "The probability that the exact chain may leave out, from 1e-15 to 1e-3.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--left",
            paramLabel = "VEH_PER_HOUR|COLS",
            description = "Left turners, for two lanes with turning movements.")
    @Nullable
    String left;

    @Option(
            names = "--straight",
            paramLabel = "VEH_PER_HOUR|COLS",
            description = "Straight traffic, which may use either lane.")
    @Nullable
    String straight;

    @Option(names = "--right", paramLabel = "VEH_PER_HOUR|COLS", description = "Right turners.")
    @Nullable
    String right;

    @Option(
            names = "--capacities",
            paramLabel = "LEFT,STRAIGHT,RIGHT",
            description = "Each movement's capacity when it is alone, in veh/h.")
    @Nullable
    String capacities;

    @Option(
            names = "--sharing",
            paramLabel = "SHARE",
            description = "How much of its idle straight capacity a lane lends (default 1).")
    @Nullable
    Double sharing;

    @Option(
            names = "--split",
            paramLabel = "SHARE",
            description = "The share of straight traffic in the left lane. By default drivers even out the queues.")
    @Nullable
    Double split;

    @Mixin
    final CountOptions counting = new CountOptions();

    @Mixin
    final SimulationOptions simulation = new SimulationOptions();

    @Override
    public Question question() {
        boolean turning = left != null || straight != null || right != null || capacities != null;
        Map<String, Object> scenario = turning ? turningKeys() : sharedKeys();
        simulation.addTo(scenario);
        if (method != null && !method.equals(scenario.get("method"))) {
            throw Checks.invalid("--method " + method + " cannot go with --simulate or --seed");
        }
        if (file != null) {
            refuse("--minutes", minutes, "cannot go with a FILE, which has its own intervals");
            CountFile counts = CountFile.read(file, counting);
            scenario.put("slices", slices(counts, turning ? turningRates(counts) : sharedRates(counts)));
            String title = counts.title().orElse(String.valueOf(file.getFileName()));
            return new Question(title, scenario, List.of(file), counts.notes());
        }
        Map<String, Object> rates = (turning ? turningRates(null) : sharedRates(null)).apply(0);
        if (minutes == null) {
            refuse("--initial", initial, "needs a FILE or --minutes");
            scenario.putAll(rates);
        } else {
            rates.put("duration", Checks.nonNegative("--minutes", minutes) / 60);
            scenario.put("slices", List.of(rates));
        }
        return Question.of(turning ? "Two lanes with turning movements" : "Lanes that share one service", scenario);
    }

    private Map<String, Object> sharedKeys() {
        String reason = "is for turning movements, and needs --left, --straight or --right";
        refuse("--sharing", sharing, reason);
        refuse("--split", split, reason);
        Checks.atLeast("--lanes", lanes, 1);
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", "lanes");
        scenario.put("lanes", lanes);
        putGiven(scenario, "choice", choice);
        putGiven(scenario, "method", method);
        putGiven(scenario, "tolerance", tolerance);
        putGiven(
                scenario,
                "initial",
                initial != null && initial.matches("-?\\d{1,18}") ? Long.valueOf(initial) : initial);
        return scenario;
    }

    private Map<String, Object> turningKeys() {
        String reason = "cannot go with turning movements (--left, --straight, --right and --capacities)";
        refuse("--demand", demand, reason);
        refuse("--capacity", capacity, reason);
        refuse("--choice", choice, reason + "; see --split");
        refuse("--initial", initial, reason);
        refuse("--tolerance", tolerance, reason);
        if (lanes != 2) {
            throw Checks.invalid("--lanes is " + lanes + ", but must be 2 with turning movements");
        }
        if (left == null && straight == null && right == null) {
            throw Checks.invalid("--capacities needs a demand: give --left, --straight or --right");
        }
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", "turning-lanes");
        putGiven(scenario, "method", method);
        putGiven(scenario, "sharing", sharing);
        putGiven(scenario, "split", split);
        return scenario;
    }

    private IntFunction<Map<String, Object>> sharedRates(@Nullable CountFile counts) {
        IntToDoubleFunction demands = demands("--demand", demand, counts);
        IntToDoubleFunction capacityAt;
        if (capacity != null) {
            double fixed = Checks.nonNegative("--capacity", capacity);
            capacityAt = interval -> fixed;
        } else if (counts != null && counts.hasCapacity()) {
            double[] counted = counts.capacities();
            capacityAt = interval -> counted[interval];
        } else {
            throw Checks.invalid("--capacity is missing; give the capacity that the lanes share, in veh/h");
        }
        return interval ->
                pair("arrivalRate", demands.applyAsDouble(interval), "capacity", capacityAt.applyAsDouble(interval));
    }

    private IntFunction<Map<String, Object>> turningRates(@Nullable CountFile counts) {
        String[] parts = capacities == null ? new String[0] : capacities.split(",", -1);
        if (parts.length != 3) {
            throw Checks.invalid("--capacities is " + (capacities == null ? "missing" : "'" + capacities + "'")
                    + ", but must be three numbers in veh/h, for left, straight and right: 500,1000,250");
        }
        Map<String, Object> each = movements(
                rate("--capacities", parts[0]), rate("--capacities", parts[1]), rate("--capacities", parts[2]));
        IntToDoubleFunction lefts = left == null ? interval -> 0 : demands("--left", left, counts);
        IntToDoubleFunction straights = straight == null ? interval -> 0 : demands("--straight", straight, counts);
        IntToDoubleFunction rights = right == null ? interval -> 0 : demands("--right", right, counts);
        return i -> pair(
                "arrivalRates",
                movements(lefts.applyAsDouble(i), straights.applyAsDouble(i), rights.applyAsDouble(i)),
                "capacities",
                each);
    }

    private static IntToDoubleFunction demands(String flag, @Nullable String given, @Nullable CountFile counts) {
        if (counts != null) {
            double[] counted = (given == null ? counts.demand(null) : counts.demand(flag, given)).perHour();
            return interval -> counted[interval];
        }
        if (given == null) {
            throw Checks.invalid(flag + " is missing; give the demand in veh/h, or a FILE of counts");
        }
        double fixed = rate(flag, given);
        return interval -> fixed;
    }

    private static double rate(String flag, String text) {
        try {
            return Checks.nonNegative(flag, new BigDecimal(text.strip()).doubleValue());
        } catch (NumberFormatException e) {
            throw Checks.invalid(flag + " has '" + text + "', but needs a number in veh/h");
        }
    }

    private static List<Map<String, Object>> slices(CountFile counts, IntFunction<Map<String, Object>> rates) {
        List<Map<String, Object>> slices = new ArrayList<>();
        for (Interval interval : counts.intervals()) {
            Map<String, Object> slice = pair("label", interval.label(), "duration", interval.minutes() / 60.0);
            slice.putAll(rates.apply(slices.size()));
            if (interval.afterPause()) {
                slice.put("restart", true);
            }
            slices.add(slice);
        }
        return slices;
    }

    private static Map<String, Object> movements(double left, double straight, double right) {
        Map<String, Object> rates = pair("left", left, "straight", straight);
        rates.put("right", right);
        return rates;
    }

    private static Map<String, Object> pair(String firstKey, Object first, String secondKey, Object second) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(firstKey, first);
        keys.put(secondKey, second);
        return keys;
    }

    private static void putGiven(Map<String, Object> scenario, String key, @Nullable Object value) {
        if (value != null) {
            scenario.put(key, value);
        }
    }

    private static void refuse(String flag, @Nullable Object value, String reason) {
        if (value != null) {
            throw Checks.invalid(flag + " " + reason);
        }
    }
}
