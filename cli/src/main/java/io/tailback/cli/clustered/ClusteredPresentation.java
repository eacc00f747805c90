package io.tailback.cli.clustered;

import io.tailback.Distribution;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** The class-clustering queue as a person reads it. */
final class ClusteredPresentation {
    private ClusteredPresentation() {}

    static Presentation of(
            Map<String, Object> result, Distribution queue, OptionalDouble loss, int[] tailAt, double[] levels) {
        Table table = Table.ofMeasures("The queue at the start of a slot")
                .row("capacity (vehicles a slot)", result.get("capacity"))
                .row("load", result.get("load"))
                .row("chance that it is empty", queue.p0())
                .row("mean", queue.mean())
                .row("variance", queue.variance())
                .row("95th percentile", result.get("p95"))
                .row("mean delay (slots)", result.get("meanDelay"));
        for (double level : levels) {
            table.row("percentile " + Numbers.plain(100 * level), queue.percentile(level));
        }
        for (int length : tailAt) {
            table.row("chance of more than " + length, queue.tail(length));
        }
        String headline = "At " + Numbers.percent(number(result, "load")) + " of capacity the queue averages "
                + Numbers.significant(queue.mean(), 3) + " vehicles, and a vehicle stays "
                + Numbers.significant(number(result, "meanDelay"), 3) + " slots.";
        if (loss.isPresent()) {
            table.row("buffer", result.get("buffer"));
            headline += " It exceeds " + result.get("buffer") + " with a chance of at most "
                    + Numbers.plain(loss.getAsDouble()) + ".";
        }
        Presentation presentation = new Presentation(headline)
                .table(table)
                .chart(() -> Plot.ofDistribution("The queue's distribution", "vehicles", queue))
                .assumption("Each class has a server of its own, and a service takes one slot.")
                .assumption("Nobody passes: the second vehicle leaves with the first only if their classes differ.")
                .assumption(
                        "Arrivals in different slots are independent. A vehicle's class depends only on the one before.")
                .assumption("The queue has unlimited room, and has had time to reach equilibrium.");
        if (result.get("halfWidth") instanceof Map<?, ?> halfWidths && halfWidths.get("mean") instanceof Double half) {
            presentation.note("With 95% confidence the mean is within " + Numbers.significant(half, 2) + " of this.");
        }
        return presentation;
    }

    private static double number(Map<String, Object> result, String key) {
        return ((Number) Objects.requireNonNull(result.get(key))).doubleValue();
    }
}
