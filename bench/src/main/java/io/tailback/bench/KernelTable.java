package io.tailback.bench;

import static io.tailback.bench.Markdown.figure;
import static io.tailback.bench.Markdown.header;
import static io.tailback.bench.Markdown.row;
import static io.tailback.bench.Markdown.time;

import io.tailback.internal.Backends;
import io.tailback.peak.Slice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** The kernels on their own, each beside its yardstick. */
final class KernelTable {
    /** The states that the C peer keeps on the workloads day and long-peak. */
    private static final int DAY_STATES = 1280;

    private static final int LONG_PEAK_STATES = 8704;
    private static final int ORDER = 500;

    private final List<String> backends;
    private final StringBuilder text = new StringBuilder();

    private KernelTable(List<String> backends) {
        this.backends = backends;
    }

    static String measure(List<String> backends, Peers peers)
            throws IOException, InterruptedException, RunnerException {
        KernelTable table = new KernelTable(backends);
        List<String> headings = new ArrayList<>(List.of("Kernel"));
        headings.addAll(backends);
        headings.add("Yardstick");
        table.text.append(header(headings));
        table.stencil("day", DAY_STATES, peers);
        table.stencil("long-peak", LONG_PEAK_STATES, peers);
        String peak = backends.contains("vector") ? "the core's peak: " + figure(peakFlops() / 1e9) : "";
        table.add(
                "Toeplitz product (GFLOP/s)",
                SteppingKernelBenchmark.class,
                "correlate",
                Map.of("states", DAY_STATES),
                seconds -> figure(2.0 * SteppingKernelBenchmark.TAPS * DAY_STATES / seconds / 1e9),
                peak);
        table.add(
                "Multiply, order " + ORDER + " (GFLOP/s)",
                DenseKernelBenchmark.class,
                "multiply",
                Map.of("n", ORDER),
                seconds -> figure(2 * Math.pow(ORDER, 3) / seconds / 1e9),
                peak);
        String lapack = backends.contains("netlib")
                ? "dstebz: "
                        + time(Timing.of(EigenSearchBenchmark.class, "dstebz", Map.of())
                                .p50())
                : "";
        table.add(
                "Eigenvalue search, P = 1000", EigenSearchBenchmark.class, "search", Map.of(), Markdown::time, lapack);
        return table.text.toString();
    }

    private void stencil(String workload, int states, Peers peers)
            throws IOException, InterruptedException, RunnerException {
        // The peer takes this many steps in a slice. Some of them also add to its sum, so this flatters us a little.
        double steps = 0;
        for (Slice slice : Peaks.named(workload).slices()) {
            double events = (slice.arrivalRate() + slice.capacity()) * slice.duration();
            steps += Math.floor(events + 7.2 * Math.sqrt(events) + 12);
        }
        Double peer = peers.on(new Workload(workload)).get("c-uniformization");
        add(
                "Stencil, " + states + " states (ns per state and step)",
                SteppingKernelBenchmark.class,
                "stepTwice",
                Map.of("states", states),
                seconds -> figure(seconds * 1e9 / 2 / states),
                peer == null ? "" : "C on " + workload + ": " + figure(peer * 1e9 / steps / states));
    }

    private void add(
            String label,
            Class<?> benchmark,
            String method,
            Map<String, Integer> size,
            DoubleFunction<String> show,
            String yardstick)
            throws RunnerException {
        List<String> cells = new ArrayList<>(List.of(label));
        for (String backend : backends) {
            Map<String, Object> parameters = new TreeMap<>(size);
            parameters.put("backend", backend);
            cells.add(show.apply(Timing.of(benchmark, method, parameters).p50()));
        }
        cells.add(yardstick);
        text.append(row(cells));
    }

    private static double peakFlops() throws RunnerException {
        Matcher bits =
                Pattern.compile("(\\d+) bits").matcher(Backends.named("vector").description());
        int lanes = bits.find() ? Integer.parseInt(bits.group(1)) / Double.SIZE : 1;
        return 2.0
                * lanes
                * MultiplyAddBenchmark.CHAINS
                * MultiplyAddBenchmark.ROUNDS
                / Timing.of(MultiplyAddBenchmark.class, "issue", Map.of()).p50();
    }
}
