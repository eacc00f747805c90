package io.tailback.tollbooth;

import io.tailback.TailbackException;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that tollbooths are stable, chooses a method, and holds its answer to the paper's identities. */
final class Solver {
    /** A load this near one cannot be told from one. */
    private static final double SATURATED = 1 - 1e-12;

    /** Rounding of this size in the load is magnified by 1 / (1 − load) in the answer. */
    private static final double LOAD_ROUNDING = 1e-14;

    private static final double MOST_ROUGHNESS = 1e-9;
    private static final int MOST_REFINEMENTS = 3;

    /** Multiply-adds in one step of Newton's method for R: a second or two in plain Java. */
    private static final double MOST_MATRIX_WORK = 2e9;

    /** Past these, R is slower than clearing times, or has fewer good digits. */
    private static final double SMALL_MATRIX_WORK = 3e6;

    private static final double MODERATE_LOAD = 0.99;
    private static final double MODERATE_SPREAD = 1e3;

    private final Tollbooths problem;
    private final Computation computation;
    private final Algebra algebra;
    private final Services services;
    private final double load;
    private final double tolerance;

    Solver(Tollbooths problem, Computation computation) {
        this.problem = problem;
        this.computation = computation;
        algebra = new Algebra(computation);
        checkSize(problem.method());
        services = stable(problem, Services.FAR, algebra);
        load = problem.arrivals().rate() / services.capacity();
        tolerance = 1e-9 + 100 * LOAD_ROUNDING / (1 - load);
    }

    /** Returns the services on a grid, or refuses a system that has no equilibrium (Theorem 4.1). */
    static Services stable(Tollbooths problem, double reach, Algebra algebra) {
        Services services = Services.of(problem.servers(), reach, algebra);
        if (!carries(services, problem.arrivals())) {
            throw Checks.unstable(
                    "the arrival rate is " + Checks.show(problem.arrivals().rate())
                            + ", but must be below the booths' capacity of " + Checks.show(services.capacity())
                            + ", the largest stable arrival rate");
        }
        return services;
    }

    static boolean carries(Services services, Arrivals arrivals) {
        return arrivals.rate() < SATURATED * services.capacity();
    }

    /** Solves the booths in their given order, on a grid that is refined until it resolves the solution too. */
    static ClearingTime resolved(Arrivals arrivals, Services services, Algebra algebra) {
        int[] order = IntStream.range(0, services.booths.size()).toArray();
        Services grid = services;
        for (int refinements = 0; ; refinements++) {
            Backlog backlog = new Backlog(arrivals, grid, algebra);
            if (backlog.roughness() <= MOST_ROUGHNESS) {
                ClearingTime system = new ClearingTime(backlog, order);
                if (system.roughness() <= 2 * MOST_ROUGHNESS) {
                    return system;
                }
            }
            if (refinements == MOST_REFINEMENTS) {
                throw Checks.numerical("the clearing times are not resolved on " + grid.grid.panels() + " panels");
            }
            grid = grid.refined();
        }
    }

    TollboothResult solve() {
        if (problem.arrivals().areNone()) {
            return LoneVehicle.result(problem, services.capacity(), computation);
        }
        Decay decay = Decay.of(problem.arrivals(), services, algebra);
        Method method = problem.method() == Method.AUTO ? choose() : problem.method();
        try {
            return checked(method, decay);
        } catch (TailbackException failure) {
            if (failure.kind() != TailbackException.Kind.NUMERICAL
                    || problem.method() != Method.AUTO
                    || method == Method.CLEARING_TIME) {
                throw failure;
            }
            return checked(Method.CLEARING_TIME, decay);
        }
    }

    private Method choose() {
        List<Matrix> generators = Stream.concat(
                        Stream.of(problem.arrivals().d0),
                        problem.servers().stream().map(booth -> booth.moves))
                .toList();
        double fastest = generators.stream().mapToDouble(Rates::fastest).max().orElseThrow();
        double slowest = generators.stream().mapToDouble(Rates::slowest).min().orElseThrow();
        if (load > MODERATE_LOAD || fastest > MODERATE_SPREAD * slowest) {
            return Method.CLEARING_TIME;
        }
        if (matrixWork(false) <= SMALL_MATRIX_WORK) {
            return Method.MATRIX_GEOMETRIC;
        }
        return problem.identical() && matrixWork(true) <= SMALL_MATRIX_WORK
                ? Method.IDENTICAL_BOOTHS
                : Method.CLEARING_TIME;
    }

    private double matrixOrder(boolean smaller) {
        return BoothStates.count(problem.servers(), smaller)
                * problem.arrivals().phases();
    }

    private double matrixWork(boolean smaller) {
        return Math.pow(matrixOrder(smaller), 3)
                * (problem.servers().size() + Math.pow(problem.arrivals().phases(), 3));
    }

    private void checkSize(Method method) {
        boolean smaller = method == Method.IDENTICAL_BOOTHS;
        if ((smaller || method == Method.MATRIX_GEOMETRIC) && matrixWork(smaller) > MOST_MATRIX_WORK) {
            throw Checks.limit("method " + method + " needs a matrix R of order " + Checks.show(matrixOrder(smaller))
                    + " and " + Checks.show(matrixWork(smaller)) + " multiply-adds a step, past the limit of "
                    + Checks.show(MOST_MATRIX_WORK) + "; method " + Method.CLEARING_TIME + " has no such matrix");
        }
    }

    private TollboothResult checked(Method method, Decay decay) {
        Solution solution = switch (method) {
            case MATRIX_GEOMETRIC -> Solution.byMatrices(problem, false, decay, tolerance, algebra);
            case IDENTICAL_BOOTHS ->
                Solution.byMatrices(problem, true, decay, tolerance, algebra).completedBy(byClearingTimes(decay));
            case CLEARING_TIME, AUTO -> byClearingTimes(decay);
        };
        double residual = solution.residual(problem);
        if (!(residual <= tolerance)) {
            throw Checks.numerical("method " + method + " missed the model's identities by " + Checks.show(residual)
                    + ", where " + Checks.show(tolerance) + " is allowed"
                    + (method == Method.CLEARING_TIME
                            ? ""
                            : "; method " + Method.CLEARING_TIME + " keeps more digits"));
        }
        return new TollboothResult(
                problem,
                services.capacity(),
                decay,
                solution.measures(),
                computation.report(method.toString(), residual, warnings(solution.tables())));
    }

    private Solution byClearingTimes(Decay decay) {
        return Solution.byClearingTimes(resolved(problem.arrivals(), services, algebra), decay, tolerance);
    }

    private List<String> warnings(QueueTables tables) {
        List<String> warnings = new ArrayList<>();
        double error = LOAD_ROUNDING / (1 - load);
        if (error > 1e-9) {
            warnings.add("The load is so near one that rounding leaves only about "
                    + (int) Math.max(0, -Math.log10(error)) + " good digits.");
        }
        if (!tables.whole()) {
            warnings.add(
                    "The queue's distributions stop at " + (tables.length() - 1) + " vehicles, at the limit on work,"
                            + " and the moments of the batches waited for are left out; all other measures are exact.");
        }
        return warnings;
    }
}
