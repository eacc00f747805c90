package io.tailback.cli.tollbooth;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.TailbackException;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.tollbooth.Moment;
import io.tailback.tollbooth.Queues;
import io.tailback.tollbooth.TimeDistribution;
import io.tailback.tollbooth.TimeEstimate;
import io.tailback.tollbooth.TollboothEstimate;
import io.tailback.tollbooth.TollboothResult;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** An exact or a simulated result in one shape, so that both get the same keys and tables. Exact half-widths are zero. */
record Findings(
        boolean simulated,
        double capacity,
        double load,
        Function<Moment, Queues<Count>> queues,
        Count batches,
        Time waiting,
        Time sojourn,
        Time delay,
        List<Estimate> shares,
        List<Estimate> utilisations) {

    /** A time that a vehicle spends. */
    record Time(
            Estimate p0,
            Estimate mean,
            Estimate variance,
            Estimate p95,
            DoubleFunction<Estimate> tail,
            DoubleFunction<Estimate> percentile) {
        static Time of(TimeDistribution time) {
            return new Time(
                    exact(time.p0()),
                    exact(time.mean()),
                    exact(time.variance()),
                    exact(time.percentile(0.95)),
                    t -> exact(time.tail(t)),
                    level -> exact(time.percentile(level)));
        }

        static Time of(TimeEstimate time) {
            return new Time(
                    time.p0(), time.mean(), time.variance(), time.percentile(0.95), time::tail, time::percentile);
        }
    }

    /**
     * A count of vehicles. A figure that is out of reach is NaN.
     *
     * @param summary adds the summary keys to a map, in order, as far as they are within reach
     */
    record Count(
            Estimate p0,
            Estimate mean,
            Estimate variance,
            Estimate p95,
            BiConsumer<CommonKeys, Map<String, Object>> summary) {
        static Count of(Distribution count) {
            return new Count(
                    ifInReach(count::p0),
                    ifInReach(count::mean),
                    ifInReach(count::variance),
                    ifInReach(() -> count.percentile(0.95)),
                    (keys, result) -> keys.putSummary(result, count));
        }

        static Count of(QueueEstimate count) {
            return new Count(
                    count.p0(),
                    count.mean(),
                    count.variance(),
                    count.p95(),
                    (keys, result) -> keys.putSummary(result, count));
        }
    }

    static Findings of(TollboothResult result) {
        return new Findings(
                false,
                result.capacity(),
                result.load(),
                moment -> counts(result.queues(moment), Count::of),
                Count.of(result.batchesWaitedFor()),
                Time.of(result.waitingTime()),
                Time.of(result.sojournTime()),
                Time.of(result.departureDelay()),
                Arrays.stream(result.serverShares()).mapToObj(Findings::exact).toList(),
                Arrays.stream(result.utilisations()).mapToObj(Findings::exact).toList());
    }

    static Findings of(TollboothEstimate result) {
        return new Findings(
                true,
                result.capacity(),
                result.load(),
                moment -> counts(result.queues(moment), Count::of),
                Count.of(result.batchesWaitedFor()),
                Time.of(result.waitingTime()),
                Time.of(result.sojournTime()),
                Time.of(result.departureDelay()),
                result.serverShares(),
                result.utilisations());
    }

    private static <Q> Queues<Count> counts(Queues<Q> queues, Function<Q, Count> view) {
        return new Queues<>(view.apply(queues.waiting()), view.apply(queues.atServers()), view.apply(queues.total()));
    }

    private static Estimate exact(double value) {
        return new Estimate(value, 0);
    }

    private static Estimate ifInReach(Supplier<Number> figure) {
        try {
            return exact(figure.get().doubleValue());
        } catch (TailbackException refusal) {
            if (refusal.kind() != TailbackException.Kind.LIMIT) {
                throw refusal;
            }
            return exact(Double.NaN);
        }
    }
}
