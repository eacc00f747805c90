package io.tailback.cli.peak;

import io.tailback.cli.answer.Numbers;
import io.tailback.cli.command.StorageKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.peak.QueueType;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * A scenario's {@code queue} and {@code storage}.
 *
 * @param assumption what the type takes for granted, as it follows the word "Assumes"
 * @param storage the vehicles that the road can hold
 */
record QueueKeys(QueueType type, String assumption, OptionalInt storage) {
    static final List<String> TYPES =
            List.of("mm1", "mmc", "erlang-service", "erlang-arrivals", "bulk-arrivals", "bulk-service", "signal");

    private static final List<String> PARAMETERS =
            List.of("servers", "stages", "batch", "greenCapacity", "stepping", "cycle", "green", "saturation");
    private static final String RANDOM = "random arrivals and random service at one server (M/M/1)";

    static QueueKeys of(Fields scenario) {
        QueueKeys keys = scenario.has("queue") ? queue(scenario.get("queue").fields()) : typed(QueueType.mm1(), RANDOM);
        return new QueueKeys(keys.type, keys.assumption, StorageKeys.vehicles(scenario));
    }

    /** Returns the {@code capacity} in a map. A timed signal has its own, so there it may be left out. */
    double capacity(Fields fields) {
        return type.fixedCapacity().isPresent()
                ? fields.number("capacity", type.fixedCapacity().getAsDouble())
                : fields.number("capacity");
    }

    boolean isSignal() {
        return type.greenCapacity().isPresent();
    }

    boolean isTimed() {
        return type.fixedCapacity().isPresent();
    }

    /** Returns what to call the queue that needs the road. */
    String queueName() {
        return isTimed() ? "queue at the end of red" : isSignal() ? "overflow queue" : "queue";
    }

    String delayName() {
        return isSignal() && !isTimed() ? "overflow delay" : "delay";
    }

    private static QueueKeys queue(Fields queue) {
        queue.allow(PARAMETERS, "type");
        return switch (queue.has("type") ? queue.get("type").choice(TYPES) : "mm1") {
            case "mmc" ->
                counted(queue, "servers", QueueType::mmc, "random arrivals and random service at # like servers");
            case "erlang-service" ->
                counted(queue, "stages", QueueType::erlangService, "random arrivals and Erlang service of # stages");
            case "erlang-arrivals" ->
                counted(queue, "stages", QueueType::erlangArrivals, "Erlang headways of # stages and random service");
            case "bulk-arrivals" ->
                counted(queue, "batch", QueueType::bulkArrivals, "random arrivals in batches of # and random service");
            case "bulk-service" ->
                counted(
                        queue,
                        "batch",
                        QueueType::bulkService,
                        "random arrivals and random service of up to # at a time");
            case "signal" -> signal(queue);
            default -> {
                if (!queue.has("type") && PARAMETERS.stream().anyMatch(queue::has)) {
                    throw queue.invalid("type", "is missing, and the default, mm1, takes no other key");
                }
                queue.allow("type");
                yield typed(QueueType.mm1(), RANDOM);
            }
        };
    }

    private static QueueKeys counted(Fields queue, String key, IntFunction<QueueType> factory, String assumption) {
        int count = queue.allow("type", key).integer(key);
        return typed(queue.build(() -> factory.apply(count)), assumption.replace("#", String.valueOf(count)));
    }

    private static QueueKeys signal(Fields queue) {
        boolean relaxed = queue.choice("stepping", "cycle", "relaxed").equals("relaxed");
        QueueType type;
        if (queue.oneOf("greenCapacity", "cycle").equals("greenCapacity")) {
            double perCycle = queue.allow("type", "greenCapacity", "stepping").number("greenCapacity");
            type = queue.build(() -> relaxed ? QueueType.relaxedSignal(perCycle) : QueueType.signal(perCycle));
        } else if (relaxed) {
            throw queue.invalid(
                    "stepping", "is relaxed, which has no red or green; give greenCapacity instead of a timing");
        } else {
            queue.allow("type", "cycle", "green", "saturation", "stepping");
            type = queue.build(() ->
                    QueueType.timedSignal(queue.number("cycle"), queue.number("green"), queue.number("saturation")));
        }
        return typed(
                type,
                "random arrivals at a fixed-time signal that passes up to "
                        + Numbers.significant(type.greenCapacity().orElseThrow(), 4) + " in each green"
                        + (relaxed ? ", with cycles at random moments" : ""));
    }

    private static QueueKeys typed(QueueType type, String assumption) {
        return new QueueKeys(type, assumption, OptionalInt.empty());
    }
}
