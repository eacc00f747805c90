package io.tailback.bench;

import io.tailback.BackendStatus;
import io.tailback.Engine;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks on every back end that loads, and prints the comparison as Markdown. */
public final class Comparison {
    private static final String USAGE =
            "usage: bench/run [--peers RUNNER] [--backends NAME,...] [kernels] [deadlines] [WORKLOAD...]\n"
                    + "The workloads are " + String.join(", ", Workload.NAMES)
                    + ". By default all are run, and the kernels and deadlines too.";

    private Comparison() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Peers peers = new Peers(null);
        List<String> backends = Engine.backends().stream()
                .filter(BackendStatus::available)
                .map(BackendStatus::name)
                .toList();
        List<String> chosen = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            if (args[i].equals("--peers") && i + 1 < args.length) {
                peers = new Peers(Path.of(args[++i]));
            } else if (args[i].equals("--backends")
                    && i + 1 < args.length
                    && backends.containsAll(List.of(args[i + 1].split(",", -1)))) {
                backends = List.of(args[++i].split(",", -1));
            } else if (List.of("kernels", "deadlines").contains(args[i]) || Workload.NAMES.contains(args[i])) {
                chosen.add(args[i]);
            } else {
                System.err.println(USAGE + "\nThe back ends that load here are " + String.join(", ", backends) + ".");
                System.exit(args[i].equals("--help") ? 0 : 2);
            }
        }
        // JMH passes on what its forks print, which must not land among the tables.
        PrintStream out = System.out;
        System.setOut(System.err);
        out.println("Java " + Runtime.version() + " on " + System.getProperty("os.arch") + ", "
                + Runtime.getRuntime().availableProcessors() + " cores.\n");
        Engine.backends()
                .forEach(status -> out.println(
                        "- " + status.name() + (status.available() ? ": " : " is unavailable: ") + status.detail()));
        WorkloadTables tables = new WorkloadTables(backends, peers);
        for (String name : Workload.NAMES) {
            if (chosen.isEmpty() || chosen.contains(name)) {
                tables.measure(new Workload(name));
            }
        }
        out.print(tables);
        if (chosen.isEmpty() || chosen.contains("kernels")) {
            out.print(KernelTable.measure(backends, peers));
        }
        if (chosen.isEmpty() || chosen.contains("deadlines")) {
            out.print(DeadlineTable.measure());
        }
    }
}
