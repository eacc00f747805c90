package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Laplace transforms of the tails of the wait and the sojourn. A vehicle that arrives in place j waits out the
 * backlog, b + ω ∗ L, and then stays for the longest of the first j + 1 services. Only tails are transformed, by the
 * rule that the tail of x ∗ y is |x| · tail(y) + tail(x) ∗ y; so nothing is 0/0 at s = 0.
 */
final class WaitTransforms {
    private final Grid grid;
    private final int phases;
    private final double[] fullBatches;

    /** What makes up ω, for each phase after the jump. */
    private final Flow[] completing;

    /** The arrivals that wait: in all, and for each booth. */
    private final Flow waiting;

    private final Flow[] waitingFor;
    private final double[] waitedFor;
    private final Density[] longest;

    /** The sojourns of the vehicles that do not wait. */
    private final Density unhindered;

    WaitTransforms(ClearingTime system) {
        Backlog backlog = system.backlog;
        grid = backlog.grid;
        phases = backlog.phases;
        int booths = backlog.booths;
        fullBatches = system.fullBatches.entries;
        Matrix arriving = backlog.arrivals.intensity.scaled(1 / system.rate());
        completing = new Flow[phases];
        Arrays.setAll(
                completing, b -> new Flow(system, booths - 1, booths, backlog.arrivals.d1.block(0, b, phases, 1)));
        waiting = new Flow(system, 0, booths, arriving);
        waitingFor = new Flow[booths];
        Arrays.setAll(waitingFor, place -> new Flow(system, place, place + 1, arriving));
        waitedFor = IntStream.range(0, booths).mapToDouble(system::waitedFor).toArray();
        longest = Arrays.stream(system.longest)
                .map(law -> new Density(grid, law.density))
                .toArray(Density[]::new);
        Matrix perVehicle = new Matrix(phases, 1);
        Arrays.fill(perVehicle.entries, 1 / system.rate());
        unhindered = Density.of(grid, system.filling.taken, 0, booths, perVehicle);
    }

    TimeDistribution waiting(double decay) {
        return Inversion.of(
                this::waitTail, grid, decay, Arrays.stream(waitedFor).sum());
    }

    TimeDistribution sojourn(double decay) {
        return Inversion.of(this::sojournTail, grid, decay, 1);
    }

    private Complex waitTail(Complex s) {
        Laplace laplace = new Laplace(grid, s);
        return tail(waiting, s, laplace, jumpTails(s, laplace));
    }

    private Complex sojournTail(Complex s) {
        Laplace laplace = new Laplace(grid, s);
        Complex[] jumpTails = jumpTails(s, laplace);
        Complex sum = laplace.of(unhindered.tail);
        for (int place = 0; place < waitingFor.length; place++) {
            Complex stayTail = laplace.of(longest[place].tail);
            Complex stay = Complex.real(1).minus(s.times(stayTail));
            sum = sum.plus(stayTail.times(waitedFor[place]))
                    .plus(tail(waitingFor[place], s, laplace, jumpTails).times(stay));
        }
        return sum;
    }

    private Complex tail(Flow flow, Complex s, Laplace laplace, Complex[] jumpTails) {
        Complex sum = laplace.of(flow.first.tail);
        for (int a = 0; a < phases; a++) {
            Complex ladderTail = laplace.of(flow.ladder[a].tail);
            Complex ladder = Complex.real(flow.ladder[a].mass).minus(s.times(ladderTail));
            sum = sum.plus(ladderTail.times(fullBatches[a])).plus(jumpTails[a].times(ladder));
        }
        return sum;
    }

    /** Solves the renewal equation for the transform of ω's tail, as a real system of twice the order. */
    private Complex[] jumpTails(Complex s, Laplace laplace) {
        Matrix system = Matrix.identity(2 * phases);
        Matrix known = new Matrix(1, 2 * phases);
        for (int b = 0; b < phases; b++) {
            Complex sum = laplace.of(completing[b].first.tail);
            for (int a = 0; a < phases; a++) {
                Complex ladderTail = laplace.of(completing[b].ladder[a].tail);
                Complex turned = s.times(ladderTail);
                double real = (a == b ? 1 : 0) - completing[b].ladder[a].mass + turned.re();
                system.set(a, b, real);
                system.set(phases + a, phases + b, real);
                system.set(a, phases + b, turned.im());
                system.set(phases + a, b, -turned.im());
                sum = sum.plus(ladderTail.times(fullBatches[a]));
            }
            known.set(0, b, sum.re());
            known.set(0, phases + b, sum.im());
        }
        double[] solved = Algebra.PLAIN.times(known, Algebra.PLAIN.inverse(system)).entries;
        return IntStream.range(0, phases)
                .mapToObj(a -> new Complex(solved[a], solved[phases + a]))
                .toArray(Complex[]::new);
    }

    /** A density over time, held as its integral and the Legendre coefficients of its tail. */
    private static final class Density {
        final double mass;
        final double[] tail;

        Density(Grid grid, double[] density) {
            mass = grid.integral(density).sum();
            tail = grid.coefficients(grid.above(density), 0);
        }

        /** Sums some places of a field, with a column of weights for the phases. */
        static Density of(Grid grid, double[][] field, int from, int to, Matrix weights) {
            double[] density = new double[grid.nodes()];
            for (int place = from; place < to; place++) {
                Grid.addTimes(field[place], grid.nodes(), weights, density);
            }
            return new Density(grid, density);
        }
    }

    /** The arrivals in some places, by the backlog that they meet: the part from b, and that from L for each phase. */
    private static final class Flow {
        final Density first;
        final Density[] ladder;

        Flow(ClearingTime system, int from, int to, Matrix rates) {
            Grid grid = system.backlog.grid;
            first = Density.of(grid, system.firstFall, from, to, rates);
            ladder = Arrays.stream(system.backlog.ladder)
                    .map(field -> Density.of(grid, field, from, to, rates))
                    .toArray(Density[]::new);
        }
    }
}
