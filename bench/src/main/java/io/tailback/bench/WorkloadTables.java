package io.tailback.bench;

import static io.tailback.bench.Markdown.figure;
import static io.tailback.bench.Markdown.header;
import static io.tailback.bench.Markdown.row;
import static io.tailback.bench.Markdown.time;

import io.tailback.Engine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;

/** Three tables of whole solves: by back end, beside the peers, and the latency of the back end that auto takes. */
final class WorkloadTables {
    private final String auto = Engine.create().backend();
    private final List<String> backends;
    private final Peers peers;
    private final StringBuilder byBackend = new StringBuilder();
    private final StringBuilder byPeer = new StringBuilder();
    private final StringBuilder latency = new StringBuilder();

    WorkloadTables(List<String> backends, Peers peers) {
        this.backends = backends;
        this.peers = peers;
    }

    void measure(Workload workload) throws IOException, InterruptedException, RunnerException {
        Map<String, Double> others = peers.on(workload);
        Map<String, Timing> timings = new HashMap<>();
        List<String> cells = new ArrayList<>(List.of(workload.name()));
        for (String backend : backends) {
            Timing timing = workload.time(backend);
            timings.put(backend, timing);
            cells.add(time(timing.p50()));
        }
        Timing ours = timings.get(auto);
        cells.add(
                ours == null
                        ? "not run"
                        : figure(ours.p50()
                                / timings.values().stream()
                                        .mapToDouble(Timing::p50)
                                        .min()
                                        .orElseThrow()));
        byBackend.append(row(cells));
        if (ours == null) {
            return;
        }
        latency.append(row(List.of(
                workload.name(),
                time(ours.p50()),
                time(ours.p99()),
                time(ours.p999()),
                figure(ours.p99() / ours.p50()),
                figure(ours.bytes() / 1000) + " kB")));
        if (!others.isEmpty()) {
            String times = others.entrySet().stream()
                    .map(peer -> peer.getKey() + " " + time(peer.getValue()))
                    .collect(Collectors.joining(", "));
            byPeer.append(row(List.of(
                    workload.name(),
                    times,
                    time(ours.p50()),
                    figure(Collections.min(others.values()) / ours.p50()) + "x")));
        }
    }

    @Override
    public String toString() {
        List<String> headings = new ArrayList<>(List.of("Median time"));
        headings.addAll(backends);
        headings.add("auto / best");
        return table(headings, byBackend)
                + table(List.of("Workload", "Peers", "auto (" + auto + ")", "Best peer / auto"), byPeer)
                + table(List.of("Latency of " + auto, "p50", "p99", "p99.9", "p99 / p50", "Allocated"), latency);
    }

    private static String table(List<String> headings, StringBuilder rows) {
        return rows.isEmpty() ? "" : header(headings) + rows;
    }
}
