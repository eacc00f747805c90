package io.tailback.bench;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** What JMH measured for one warm call, in a JVM of its own: percentiles in seconds, and the bytes allocated. */
record Timing(double p50, double p99, double p999, double bytes) {
    static Timing of(Class<?> benchmark, String method, Map<String, ?> parameters) throws RunnerException {
        System.err.println("timing " + benchmark.getSimpleName() + "." + method + " " + parameters);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("\\." + benchmark.getSimpleName() + "\\." + method + "$")
                .warmupIterations(5)
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.SECONDS)
                .addProfiler(GCProfiler.class)
                .jvmArgs("-Xmx2g")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        RunResult result = new Runner(options.build()).runSingle();
        Statistics times = result.getPrimaryResult().getStatistics();
        return new Timing(
                times.getPercentile(50),
                times.getPercentile(99),
                times.getPercentile(99.9),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }
}
