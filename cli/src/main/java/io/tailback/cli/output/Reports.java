package io.tailback.cli.output;

import io.tailback.SolverReport;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Solver reports taken together. */
public final class Reports {
    private Reports() {}

    /** Adds the time since a reading of {@link System#nanoTime()}, for what a result works out when it is asked. */
    public static SolverReport withTimeSince(long nanos, SolverReport report) {
        double seconds = report.seconds() + (System.nanoTime() - nanos) / 1e9;
        return new SolverReport(report.backend(), report.method(), seconds, report.accuracy(), report.warnings());
    }

    /** Returns one report for several solves: their total time, their worst accuracy and all their warnings. */
    public static SolverReport combined(List<SolverReport> reports) {
        if (reports.size() == 1) {
            return reports.get(0);
        }
        return new SolverReport(
                reports.get(0).backend(),
                reports.stream().map(SolverReport::method).distinct().collect(Collectors.joining(" and ")),
                reports.stream().mapToDouble(SolverReport::seconds).sum(),
                reports.stream().anyMatch(SolverReport::approximate)
                        ? OptionalDouble.empty()
                        : reports.stream()
                                .flatMapToDouble(report -> report.accuracy().stream())
                                .max(),
                reports.stream()
                        .flatMap(report -> report.warnings().stream())
                        .distinct()
                        .toList());
    }
}
