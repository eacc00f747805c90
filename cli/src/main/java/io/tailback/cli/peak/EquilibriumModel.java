package io.tailback.cli.peak;

import io.tailback.Distribution;
import io.tailback.SolverReport;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.cli.approximate.Approximations;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.internal.Checks;
import io.tailback.peak.Equilibrium;
import io.tailback.peak.EquilibriumEstimate;
import io.tailback.peak.EquilibriumResult;
import java.util.LinkedHashMap;
import java.util.Map;

/** The {@code equilibrium} scenario. */
final class EquilibriumModel {
    private EquilibriumModel() {}

    static Answer answer(Fields scenario, Solver solver) {
        scenario.allow(CommonKeys.ALL, "arrivalRate", "capacity", "queue", "storage", "spacing", "timeUnit", "compare");
        boolean simulated = scenario.choice("method", "exact", "simulation").equals("simulation");
        QueueKeys keys = QueueKeys.of(scenario);
        CommonKeys common = CommonKeys.of(scenario);
        TimeUnit unit = TimeUnit.of(scenario);
        Approximations approximations = Approximations.of(scenario, keys.type(), unit.seconds());
        Equilibrium problem = Equilibrium.of(scenario.number("arrivalRate"), keys.capacity(scenario))
                .withQueue(keys.type());
        if (unit.known() && problem.arrivalRate() > 0 && problem.arrivalRate() >= problem.capacity()) {
            // The engine would refuse it too, but in the scenario's units, which a command's user never typed.
            throw Checks.unstable("there is no equilibrium: the demand (arrivalRate) of "
                    + Numbers.plain(unit.rate(problem.arrivalRate())) + " veh/h is not below the capacity of "
                    + Numbers.plain(unit.rate(problem.capacity())) + " veh/h; a peak can forecast an overload");
        }

        Outcome.Writer writer = new Outcome.Writer(keys, common);
        Map<String, Object> result = new LinkedHashMap<>();
        Outcome outcome;
        SolverReport report;
        if (simulated) {
            EquilibriumEstimate estimate = solver.solve(problem.simulated(common.simulation()));
            outcome = writer.write(result, estimate);
            report = estimate.solver();
        } else {
            EquilibriumResult exact = solver.solve(problem);
            outcome = writer.write(result, exact);
            report = exact.solver();
        }
        Answer answer = new Answer(result, report, () -> presentation(problem, outcome, keys, unit));
        return approximations.compare(answer, problem, solver);
    }

    private static Presentation presentation(Equilibrium problem, Outcome outcome, QueueKeys keys, TimeUnit unit) {
        Distribution design = outcome.design();
        String name = keys.queueName();
        Table table = Table.ofMeasures("The queue at equilibrium")
                .row(unit.heading("demand", "veh/h"), unit.rate(problem.arrivalRate()))
                .row(unit.heading("capacity", "veh/h"), unit.rate(problem.capacity()))
                .row("ratio", problem.arrivalRate() / problem.capacity())
                .row("mean " + name + " (veh)", design.mean());
        if (outcome.isSimulated()) {
            table.row("its 95% half-width (veh)", outcome.halfWidth());
        }
        table.row("standard deviation (veh)", Math.sqrt(design.variance()))
                .row("95th percentile (veh)", design.percentile(0.95));
        if (keys.isTimed()) {
            table.row("mean overflow queue (veh)", outcome.queue().mean());
        }
        if (keys.isSignal()) {
            table.row("chance that a cycle fails to clear", outcome.queue().tail(0));
        } else {
            table.row("chance of no queue", design.p0());
        }
        table.row(unit.heading(keys.delayName(), "s/veh"), unit.delay(outcome.delay()));
        keys.storage().ifPresent(held -> table.row("chance of more than " + held + " vehicles", design.tail(held)));
        return new Presentation("At equilibrium the mean " + name + " is " + Numbers.significant(design.mean(), 3)
                        + " vehicles, and its 95th percentile is " + design.percentile(0.95) + ".")
                .table(table)
                .chart(() -> Plot.ofDistribution("The distribution of the " + name, "vehicles", design))
                .assumption("Assumes " + keys.assumption() + ", at rates that stay constant until the queue settles.");
    }
}
