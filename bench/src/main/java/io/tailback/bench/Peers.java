package io.tailback.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Other programs' times. The runner is given a workload's name, and prints a line of JSON for each peer: {@code peer},
 * {@code seconds}, and the {@code mean} queue that it found.
 */
final class Peers {
    private static final double AGREEMENT = 1e-7;

    private final @Nullable Path runner;
    private final Map<String, Map<String, Double>> measured = new HashMap<>();

    Peers(@Nullable Path runner) {
        this.runner = runner;
    }

    /** Returns each peer's seconds. It fails if a peer finds another answer, as the times would then mean nothing. */
    Map<String, Double> on(Workload workload) throws IOException, InterruptedException {
        if (runner == null || measured.containsKey(workload.name())) {
            return measured.getOrDefault(workload.name(), Map.of());
        }
        System.err.println("timing the peers on " + workload.name());
        Process process = new ProcessBuilder(runner.toAbsolutePath().toString(), workload.name())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(runner + " failed on " + workload.name());
        }
        double mean = workload.mean();
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (String line : output.lines().toList()) {
            JsonNode peer = new ObjectMapper().readTree(line);
            if (!(Math.abs(peer.path("mean").asDouble() - mean) <= AGREEMENT * mean)) {
                throw new IllegalStateException("the engine finds a mean of " + mean + ", but a peer says " + line);
            }
            seconds.put(peer.path("peer").asText(), peer.path("seconds").asDouble());
        }
        measured.put(workload.name(), seconds);
        return seconds;
    }
}
