package io.tailback.cli.sweep;

import io.tailback.SolverReport;
import io.tailback.TailbackException;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The measures at each value of a sweep: every number of the result, and the greatest of each over its slices or links. */
public final class SweepResults {
    private static final int LONGEST_LIST = 8;
    private static final int MOST_SHOWN = 8;

    private static final Set<String> LEFT_OUT = Set.of("distribution", "halfWidth");
    private static final Set<String> NO_GREATEST = Set.of("end", "p0", "id");

    private record Point(
            Number value,
            Map<String, Number> measures,
            @Nullable TailbackException failure) {}

    private final String heading;
    private final List<Point> points = new ArrayList<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final List<SolverReport> reports = new ArrayList<>();
    private @Nullable Answer first;

    public SweepResults(Sweep sweep) {
        heading = sweep.unit().isEmpty() ? sweep.key() : sweep.key() + " (" + sweep.unit() + ")";
    }

    public void add(Number value, Answer answer) {
        Map<String, Number> measures = new LinkedHashMap<>();
        answer.result().forEach((key, item) -> collect(key, item, measures));
        names.addAll(measures.keySet());
        points.add(new Point(value, measures, null));
        reports.add(answer.solver());
        first = first == null ? answer : first;
    }

    public void add(Number value, TailbackException failure) {
        points.add(new Point(value, Map.of(), failure));
    }

    /** Returns the reports of the values that have an answer. */
    public List<SolverReport> reports() {
        return reports;
    }

    public boolean complete() {
        return reports.size() == points.size();
    }

    /** Fails if no value has an answer, as the fault is then not in any one of them. */
    public Presentation presentation() {
        List<TailbackException> failures = points.stream()
                .map(Point::failure)
                .filter(failure -> failure != null)
                .toList();
        if (first == null) {
            throw failures.get(0);
        }
        names.remove(heading);
        List<String> varying = names.stream()
                .filter(name -> Arrays.stream(along(name, points))
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        > 1)
                .toList();
        List<String> shown = shown(varying.isEmpty() ? List.copyOf(names) : varying);
        Presentation presentation = new Presentation(headline(varying)).table(table(shown));
        shown.forEach(name -> presentation.chart(() -> plot(name)));
        if (!failures.isEmpty()) {
            presentation.note(
                    failures.size() + " of the " + points.size() + " values have no answer. At the first of them, "
                            + failures.get(0).getMessage() + ".");
        }
        presentation.note("The columns are result keys, in the scenario's units."
                + (shown.size() < names.size() ? " --format csv gives all " + names.size() + " of them." : ""));
        first.presentation().get().assumptions().forEach(presentation::assumption);
        return presentation;
    }

    private String headline(List<String> varying) {
        List<Point> solved =
                points.stream().filter(point -> point.failure() == null).toList();
        Point from = solved.get(0);
        Point to = solved.get(solved.size() - 1);
        String range =
                "As " + heading + " goes from " + Numbers.plain(from.value().doubleValue()) + " to "
                        + Numbers.plain(to.value().doubleValue());
        if (varying.isEmpty()) {
            return range + ", no measure changes.";
        }
        String name = varying.stream()
                .filter(key -> key.matches("(greatest )?mean|storage|throughput|meanWait"))
                .findFirst()
                .orElse(varying.get(0));
        double[] ends = along(name, List.of(from, to));
        return range + ", " + name + " goes from " + Numbers.significant(ends[0], 4) + " to "
                + Numbers.significant(ends[1], 4) + ".";
    }

    /** Returns the table of every measure. */
    public Table table() {
        return table(List.copyOf(names));
    }

    /** Returns as many as fit on a page, keeping the measures that people design by, and leaving out nested keys first. */
    private static List<String> shown(List<String> measures) {
        List<String> kept = measures.stream()
                .sorted(Comparator.comparingInt(SweepResults::rank))
                .limit(MOST_SHOWN)
                .toList();
        return measures.stream().filter(kept::contains).toList();
    }

    private static int rank(String name) {
        return name.matches(".*[.\\[].*")
                ? 2
                : name.matches("(?i).*(mean|p95|block|spill|throughput|capacity|storage).*") ? 0 : 1;
    }

    private Table table(List<String> measures) {
        List<Column> columns = new ArrayList<>(List.of(Column.significant(heading, 10)));
        measures.forEach(name -> columns.add(Column.significant(name, 5)));
        if (!complete()) {
            columns.add(Column.text("error"));
        }
        Table table = new Table("The results at each value", columns);
        for (Point point : points) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(point.value()));
            measures.forEach(name -> cells.add(point.measures().get(name)));
            if (!complete()) {
                cells.add(
                        point.failure() == null
                                ? ""
                                : point.failure().kind().name().toLowerCase(Locale.ROOT));
            }
            table.row(cells.toArray());
        }
        return table;
    }

    private Plot plot(String name) {
        List<Point> rising = points.stream()
                .sorted(Comparator.comparingDouble(point -> point.value().doubleValue()))
                .toList();
        double[] values = along(name, rising);
        Plot plot = new Plot(
                        name + " against " + heading,
                        heading,
                        name,
                        rising.stream()
                                .mapToDouble(point -> point.value().doubleValue())
                                .toArray())
                .series(name, Plot.Style.LINE, values);
        // A small probability that spans many powers of ten would be a flat line.
        double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        double most = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        return least > 0 && most <= 1 && most > 1e4 * least ? plot.logarithmic() : plot;
    }

    private static double[] along(String name, List<Point> points) {
        return points.stream()
                .mapToDouble(
                        point -> point.measures().getOrDefault(name, Double.NaN).doubleValue())
                .toArray();
    }

    private static void collect(String name, @Nullable Object value, Map<String, Number> measures) {
        if (LEFT_OUT.contains(name.substring(name.lastIndexOf('.') + 1))) {
            return;
        }
        if (value instanceof Number number) {
            measures.put(name, number);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> collect(name + "." + key, item, measures));
        } else if (value instanceof double[] numbers) {
            collect(name, Arrays.stream(numbers).boxed().toList(), measures);
        } else if (value instanceof int[] numbers) {
            collect(name, Arrays.stream(numbers).boxed().toList(), measures);
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                if (list.get(i) instanceof Map<?, ?> item) {
                    collectGreatest(item, measures);
                } else if (list.size() <= LONGEST_LIST && list.get(i) instanceof Number number) {
                    measures.put(name + "[" + i + "]", number);
                }
            }
        }
    }

    private static void collectGreatest(Map<?, ?> item, Map<String, Number> measures) {
        item.forEach((key, value) -> {
            if (value instanceof Number number && !NO_GREATEST.contains(key)) {
                measures.merge(
                        "greatest " + key,
                        number,
                        (one, other) -> other.doubleValue() > one.doubleValue() ? other : one);
            }
        });
    }
}
