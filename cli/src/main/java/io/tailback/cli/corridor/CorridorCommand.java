package io.tailback.cli.corridor;

import io.tailback.cli.command.Lengths;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.cli.command.SimulationOptions;
import io.tailback.internal.Checks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "corridor",
        description = "Find what one corridor or road carries, or how wide it must be.",
        footer = {
            "%nExamples:",
            "  tailback corridor --length 8 --width 2.5 --arrival-rate 2.7",
            "  tailback corridor --length 8 --arrival-rate 4 --max-blocking 0.001",
            "  tailback corridor --length 8 --width 2.5 --slices 60:1.5,120:4,120:0.5",
            "  tailback corridor --length 1 --lanes 2 --rate 4000 --speed linear \\",
            "      --free-speed 90 --jam-density 120"
        })
final class CorridorCommand extends ModelCommand {
    @Option(names = "--length", paramLabel = "M", required = true, description = "The length, in metres; or 25ft.")
    @Nullable
    String length;

    @Option(names = "--width", paramLabel = "M", description = "The width, in metres; or 8ft.")
    @Nullable
    String width;

    @Option(
            names = {"--arrival-rate", "--rate"},
            paramLabel = "RATE",
            description = "People a second.")
    @Nullable
    Double arrivalRate;

    @Option(
            names = "--max-blocking",
            paramLabel = "P",
            description = "In place of --width: find the least width that turns away at most this share.")
    @Nullable
    Double maxBlocking;

    @Option(
            names = "--width-step",
            paramLabel = "M",
            description = "The least width is a multiple of this (default 0.01).")
    @Nullable
    Double widthStep;

    @Option(
            names = "--slices",
            paramLabel = "TIME:RATE,..",
            description = "In place of --arrival-rate: a peak, as durations with their arrival rates.")
    @Nullable
    String slices;

    @Option(
            names = "--initial",
            paramLabel = "empty|equilibrium|N",
            description = "The occupancy at the start of a peak (default: empty).")
    @Nullable
    String initial;

    @Option(names = "--speed", paramLabel = "MODEL", description = "exponential (the default) or linear.")
    @Nullable
    String speed;

    @Option(names = "--free-speed", paramLabel = "V", description = "The speed of somebody alone (default 1.5 m/s).")
    @Nullable
    Double freeSpeed;

    @Option(
            names = "--jam-density",
            paramLabel = "K",
            description = "The density at which it is full (default 5 per square metre).")
    @Nullable
    Double jamDensity;

    @Option(
            names = "--density-a",
            paramLabel = "K",
            description = "The density at the exponential curve's first point (default 2).")
    @Nullable
    Double densityA;

    @Option(names = "--speed-a", paramLabel = "V", description = "The speed there (default 0.64).")
    @Nullable
    Double speedA;

    @Option(names = "--density-b", paramLabel = "K", description = "The density at its second point (default 4).")
    @Nullable
    Double densityB;

    @Option(names = "--speed-b", paramLabel = "V", description = "The speed there (default 0.25).")
    @Nullable
    Double speedB;

    @Option(
            names = "--speed-table",
            paramLabel = "K:V,..",
            description = "Your own curve, as densities with their speeds.")
    @Nullable
    String speedTable;

    @Option(
            names = "--lanes",
            paramLabel = "N",
            description =
                    "In place of --width: a road. Give every constant of its curve, per lane, all in the same units, such as km and hours.")
    @Nullable
    Long lanes;

    @Option(names = "--road", description = "With --max-blocking: find a number of lanes.")
    boolean road;

    @Option(names = "--curve", description = "List the throughput against the arrival rate.")
    boolean curve;

    @Mixin
    final SimulationOptions simulation = new SimulationOptions();

    @Override
    public Question question() {
        if (Stream.of(width, lanes, maxBlocking).filter(Objects::nonNull).count() != 1) {
            throw Checks.invalid("give exactly one of --width, --lanes and --max-blocking");
        }
        if ((arrivalRate == null) == (slices == null)) {
            throw Checks.invalid("give exactly one of --arrival-rate and --slices");
        }
        Map<String, Object> scenario = new LinkedHashMap<>();
        put(scenario, "model", "corridor");
        put(scenario, "length", size("--length", length));
        put(scenario, "width", size("--width", width));
        put(scenario, "lanes", lanes);
        put(scenario, "arrivalRate", arrivalRate);
        put(scenario, "maxBlocking", maxBlocking);
        put(scenario, "widthStep", widthStep);
        put(scenario, "speed", speed);
        put(scenario, "freeSpeed", freeSpeed);
        put(scenario, "jamDensity", jamDensity);
        put(scenario, "densityA", densityA);
        put(scenario, "speedA", speedA);
        put(scenario, "densityB", densityB);
        put(scenario, "speedB", speedB);
        put(scenario, "speedTable", pairs("--speed-table", speedTable, "density", "speed"));
        put(scenario, "slices", pairs("--slices", slices, "duration", "arrivalRate"));
        put(scenario, "initial", initial != null && initial.matches("-?\\d{1,18}") ? Long.valueOf(initial) : initial);
        put(scenario, "road", road ? true : null);
        put(scenario, "curve", curve ? true : null);
        simulation.addTo(scenario);
        return Question.of(isRoad() ? "A road" : "A corridor", scenario);
    }

    private boolean isRoad() {
        return road || lanes != null;
    }

    private static void put(Map<String, Object> scenario, String key, @Nullable Object value) {
        if (value != null) {
            scenario.put(key, value);
        }
    }

    /** A road's curve is in the user's own units, so a length in metres beside it could be silently wrong. */
    private @Nullable Double size(String flag, @Nullable String text) {
        if (text == null) {
            return null;
        }
        boolean hasUnit = text.strip().toLowerCase(Locale.ROOT).matches(".*(m|ft)");
        if (hasUnit && !isRoad()) {
            return Lengths.metres(flag, text);
        }
        return number(
                flag,
                text,
                isRoad() ? "a plain number, in the unit of length of the speeds" : "a length such as 8 or 25ft");
    }

    private static @Nullable List<Object> pairs(String flag, @Nullable String text, String first, String second) {
        if (text == null) {
            return null;
        }
        String allowed = "pairs of numbers, " + first + ":" + second + ", with commas between them";
        List<Object> pairs = new ArrayList<>();
        for (String pair : text.split(",", -1)) {
            String[] parts = pair.split(":", -1);
            if (parts.length != 2) {
                throw Checks.invalid(flag + " has '" + pair + "', but must be " + allowed);
            }
            Map<String, Object> keys = new LinkedHashMap<>();
            keys.put(first, number(flag, parts[0], allowed));
            keys.put(second, number(flag, parts[1], allowed));
            pairs.add(keys);
        }
        return pairs;
    }

    private static double number(String flag, String text, String allowed) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw Checks.invalid(flag + " has '" + text + "', but must be " + allowed);
        }
    }
}
