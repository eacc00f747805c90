package io.tailback.cli.tollbooth;

import io.tailback.Problem;
import io.tailback.SolverReport;
import io.tailback.TailbackException;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.output.Reports;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.cli.scenario.Value;
import io.tailback.internal.Checks;
import io.tailback.tollbooth.Design;
import io.tailback.tollbooth.Measure;
import io.tailback.tollbooth.Method;
import io.tailback.tollbooth.TollboothEstimate;
import io.tailback.tollbooth.TollboothResult;
import io.tailback.tollbooth.Tollbooths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Answers one {@code tollbooth} scenario. */
final class TollboothModel {
    /** What the other models call their default. */
    private static final String EXACT = "exact";

    private static final String SIMULATION = "simulation";

    private final Fields scenario;
    private final Solver solver;
    private final ResultKeys keys;
    private final TimeUnit unit;
    private final boolean simulated;
    private final Tollbooths given;

    private TollboothModel(Fields scenario, Solver solver) {
        this.scenario = scenario.allow(
                CommonKeys.ALL,
                "arrivals",
                "servers",
                "tailAt",
                "minimise",
                "maximise",
                "size",
                "phaseTypes",
                "timeUnit");
        this.solver = solver;
        keys = new ResultKeys(scenario);
        unit = TimeUnit.of(scenario);
        String[] methods = Stream.concat(
                        Arrays.stream(Method.values()).map(Method::toString), Stream.of(EXACT, SIMULATION))
                .toArray(String[]::new);
        String method = scenario.choice("method", methods);
        simulated = method.equals(SIMULATION);
        Tollbooths booths = BoothKeys.booths(scenario);
        given = simulated || method.equals(EXACT) || !scenario.has("method")
                ? booths
                : booths.withMethod(named(List.of(Method.values()), scenario.get("method")));
    }

    static Answer answer(Fields scenario, Solver solver) {
        TollboothModel model = new TollboothModel(scenario, solver);
        try {
            return model.answer();
        } catch (TailbackException refusal) {
            if (refusal.kind() != TailbackException.Kind.UNSTABLE || !model.unit.known()) {
                throw refusal;
            }
            throw Checks.unstable(refusal.getMessage() + " (" + model.unit.flow(model.given.capacity()) + ")");
        }
    }

    private Answer answer() {
        if (!scenario.has("minimise") && !scenario.has("maximise") && !scenario.has("size")) {
            if (simulated) {
                return simulate(given, "", List.of());
            }
            TollboothResult result = solver.solve(given);
            return exact(given, result, result.solver(), "");
        }
        String goal = scenario.oneOf("minimise", "maximise", "size");
        Design design = solver.solve(search(goal));
        String lead =
                "The fewest booths that meet the target are " + design.order().size() + ". ";
        if (!goal.equals("size")) {
            List<Integer> positions = design.order().stream().map(k -> k + 1).toList();
            keys.put("order", positions);
            keys.put("search", design.exhaustive() ? "exhaustive" : "heuristic");
            keys.put("ordersTried", design.tried());
            lead = "The order " + (design.exhaustive() ? "with the " : "that a heuristic found for the ")
                    + (goal.equals("minimise") ? "least " : "greatest ")
                    + scenario.get(goal).text() + " is "
                    + String.join(", ", positions.stream().map(Numbers::plain).toList()) + ", from downstream. ";
        }
        return simulated
                ? simulate(design.booths(), lead, design.solver().warnings())
                : exact(design.booths(), design.result(), design.solver(), lead);
    }

    private Problem<Design> search(String goal) {
        Value value = scenario.get(goal);
        return switch (goal) {
            case "size" -> given.fewestFor(BoothKeys.target(value.fields()));
            case "minimise" -> given.minimising(named(List.of(Measure.values()), value));
            default -> given.maximising(named(List.of(Measure.values()), value));
        };
    }

    private Answer exact(Tollbooths booths, TollboothResult result, SolverReport report, String lead) {
        long solved = System.nanoTime();
        Findings found = Findings.of(result);
        keys.putFindings(found);
        keys.putExact(result);
        return new Answer(
                keys.finish(),
                Reports.withTimeSince(solved, report),
                () -> new TollboothPresentation(booths, found, unit).of(lead, keys));
    }

    private Answer simulate(Tollbooths booths, String lead, List<String> caveats) {
        TollboothEstimate estimate = solver.solve(booths.simulated(keys.common.simulation()));
        Findings found = Findings.of(estimate);
        keys.putFindings(found);
        SolverReport run = estimate.solver();
        List<String> warnings = Stream.of(
                        run.warnings(),
                        lead.isEmpty()
                                ? List.<String>of()
                                : List.of("The booths were chosen by computation, and then simulated."),
                        caveats)
                .flatMap(List::stream)
                .toList();
        return new Answer(
                keys.finish(),
                new SolverReport(run.backend(), run.method(), run.seconds(), run.accuracy(), warnings),
                () -> new TollboothPresentation(booths, found, unit).of(lead, keys));
    }

    private static <E> E named(List<E> choices, Value value) {
        List<String> names = choices.stream().map(String::valueOf).toList();
        return choices.get(names.indexOf(value.choice(names)));
    }
}
