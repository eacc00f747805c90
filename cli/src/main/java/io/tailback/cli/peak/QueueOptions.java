package io.tailback.cli.peak;

import io.tailback.cli.command.Lengths;
import io.tailback.internal.Checks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what kind of queue it is, and how much road it has. */
final class QueueOptions {
    @Option(
            names = "--queue",
            paramLabel = "TYPE",
            description =
                    "mm1 (the default), mmc, erlang-service, erlang-arrivals, bulk-arrivals, bulk-service or signal.")
    @Nullable
    String type;

    @Option(names = "--servers", paramLabel = "K", description = "The servers of mmc, which share the capacity.")
    @Nullable
    Integer servers;

    @Option(names = "--stages", paramLabel = "K", description = "The stages of an Erlang service time or headway.")
    @Nullable
    Integer stages;

    @Option(names = "--batch", paramLabel = "K", description = "The size of a batch of arrivals or of service.")
    @Nullable
    Integer batch;

    @Option(names = "--cycle", paramLabel = "SECONDS", description = "A signal's cycle time.")
    @Nullable
    Double cycle;

    @Option(names = "--green", paramLabel = "SECONDS", description = "Its effective green.")
    @Nullable
    Double green;

    @Option(names = "--saturation", paramLabel = "VEH_PER_HOUR", description = "Its saturation flow.")
    @Nullable
    Double saturation;

    @Option(
            names = "--green-capacity",
            paramLabel = "G",
            description = "The vehicles that a green can pass, in place of a timing. 1 is M/D/1.")
    @Nullable
    Double greenCapacity;

    @Option(
            names = "--stepping",
            paramLabel = "cycle|relaxed",
            description =
                    "With --green-capacity: once a cycle (the default), or at random moments as in Taylor's thesis.")
    @Nullable
    String stepping;

    @Option(
            names = "--storage",
            paramLabel = "N|60m|200ft",
            description = "Add the chance that the queue spills past this many vehicles, or this length.")
    @Nullable
    String storage;

    @Option(names = "--spacing", paramLabel = "LENGTH", description = "The road that a vehicle takes (default: 7.6m).")
    String spacing = Lengths.DEFAULT_SPACING;

    /** Returns whether a signal's timing is given, which fixes the capacity. */
    boolean isTimed() {
        return cycle != null || green != null || saturation != null;
    }

    /** Returns the value of {@code --capacity} per minute, or refuses it beside a timing. */
    double perMinute(double capacity) {
        if (isTimed()) {
            throw Checks.invalid(
                    "--capacity cannot go with a signal's timing, which sets it: saturation × green / cycle");
        }
        return Checks.nonNegative("--capacity", capacity) / 60;
    }

    /** Adds {@code queue} and {@code storage} to a scenario whose unit of time is the minute. */
    void addTo(Map<String, Object> scenario) {
        Map<String, Object> queue = new LinkedHashMap<>();
        String name = typeName();
        queue.put("type", name);
        put(queue, "servers", servers, name.equals("mmc"), "mmc");
        put(queue, "stages", stages, name.startsWith("erlang"), "erlang-service or erlang-arrivals");
        put(queue, "batch", batch, name.startsWith("bulk"), "bulk-arrivals or bulk-service");
        if (name.equals("signal")) {
            putSignal(queue);
        } else if (isSignal()) {
            throw Checks.invalid("--queue is " + name + ", but a signal's flags go only with --queue signal");
        }
        if (!name.equals("mm1")) {
            scenario.put("queue", queue);
        }
        if (storage != null) {
            scenario.put("storage", Lengths.vehicles("--storage", storage, spacing));
        } else if (!spacing.equals(Lengths.DEFAULT_SPACING)) {
            throw Checks.invalid("--spacing goes only with --storage");
        }
    }

    private boolean isSignal() {
        return isTimed() || greenCapacity != null || stepping != null;
    }

    private String typeName() {
        if (type == null) {
            return isSignal() ? "signal" : servers != null ? "mmc" : "mm1";
        }
        return oneOf("--queue", type, QueueKeys.TYPES);
    }

    private static void put(
            Map<String, Object> queue, String key, @Nullable Integer value, boolean needed, String types) {
        if (needed && value == null) {
            throw Checks.invalid("--queue " + queue.get("type") + " needs --" + key);
        }
        if (value != null) {
            if (!needed) {
                throw Checks.invalid("--" + key + " goes only with --queue " + types);
            }
            Checks.atLeast("--" + key, value, 1);
            queue.put(key, value);
        }
    }

    private void putSignal(Map<String, Object> queue) {
        if (greenCapacity != null && !isTimed()) {
            queue.put("greenCapacity", Checks.positive("--green-capacity", greenCapacity));
        } else if (greenCapacity == null && cycle != null && green != null && saturation != null) {
            if (Checks.positive("--green", green) > Checks.positive("--cycle", cycle)) {
                throw Checks.outOfRange("--green", green, "at most the cycle, " + Checks.show(cycle) + " seconds");
            }
            queue.put("cycle", cycle / 60);
            queue.put("green", green / 60);
            queue.put("saturation", Checks.positive("--saturation", saturation) / 60);
        } else {
            throw Checks.invalid("a signal needs either all of --cycle, --green and --saturation, or --green-capacity");
        }
        if (stepping != null) {
            queue.put("stepping", oneOf("--stepping", stepping, List.of("cycle", "relaxed")));
        }
    }

    private static String oneOf(String flag, String word, List<String> allowed) {
        if (!allowed.contains(word)) {
            throw Checks.invalid(flag + " is '" + word + "', but must be one of " + String.join(", ", allowed));
        }
        return word;
    }
}
