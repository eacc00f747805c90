package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;

/**
 * The wait, the sojourn and the departure delay as phase-types (sections 6 and 7).
 *
 * <p>The paper's form of the wait has about the square of R's order. This one has R's order: it follows the backlog up
 * its ladder of record heights, where each rung is what is left of a longest service. The density of the backlog at u is
 * filled · exp(S u) · runOut, and a diagonal scaling, as in Proposition 7.1, makes that a phase-type.
 */
final class MatrixTimes {
    private final MatrixGeometric system;
    private final Algebra algebra;
    private final int booths;
    private final double rate;
    private final Matrix start;
    private final Matrix moves;

    /** The rates at which the wait ends, by the booth that the vehicle then takes. */
    private final Matrix exits;

    MatrixTimes(MatrixGeometric system) {
        this.system = system;
        algebra = system.algebra;
        booths = system.booths;
        rate = system.arrivals.rate();
        Matrix ladder = system.eachPhase(system.states.moves(booths))
                .plus(algebra.times(
                        system.runOut[booths - 1], system.arrivals.d1, system.eachPhase(system.starts[booths])));
        int order = ladder.rows;
        exits = new Matrix(order, booths);
        for (int booth = 0; booth < booths; booth++) {
            exits.add(0, booth, algebra.times(system.runOut[booth], system.arrivals.intensity.scaled(1 / rate)));
        }
        double[] scale = algebra.times(algebra.occupation(ladder), exits.rowSums()).entries;
        start = new Matrix(1, order);
        moves = new Matrix(order, order);
        Arrays.setAll(start.entries, i -> Math.max(0, system.filled.entries[i] * scale[i]));
        Arrays.setAll(moves.entries, i -> Math.max(0, ladder.entries[i] * (scale[i % order] / scale[i / order])));
        Arrays.setAll(exits.entries, i -> Math.max(0, exits.entries[i] / scale[i / booths]));
    }

    TimeDistribution waiting() {
        PhaseType form = new PhaseType(start, moves.scaled(1), exits.rowSums(), algebra);
        return TimeDistribution.of(form, start.sum());
    }

    /** After its wait, if any, a vehicle stays until the longest service up to its own booth ends. */
    TimeDistribution sojourn() {
        int waiting = moves.rows;
        int order = waiting + system.states.size(booths);
        Matrix allStart = new Matrix(1, order);
        Matrix allMoves = new Matrix(order, order);
        Matrix exit = new Matrix(order, 1);
        allStart.add(0, 0, start);
        allMoves.add(0, 0, moves);
        allMoves.add(waiting, waiting, system.states.moves(booths));
        exit.add(waiting, 0, system.states.exit(booths));
        for (int booth = 0; booth < booths; booth++) {
            Matrix taken = algebra.times(system.allotted[booth], system.taking[booth]);
            Matrix byState = new Matrix(system.states.size(booth + 1), system.phases, taken.entries).rowSums();
            allStart.add(0, waiting, Matrix.row(byState.entries).scaled(1 / rate));
            allMoves.add(0, waiting, algebra.times(exits.block(0, booth, waiting, 1), system.starts[booth + 1]));
        }
        return TimeDistribution.of(new PhaseType(allStart, allMoves, exit, algebra), 1);
    }

    /** Returns the departure delay of the vehicles at the booths in a range, which serve the given share of all. */
    TimeDistribution departureDelay(int from, int to, double share) {
        // The first booth holds nobody up; its own phases, with no chance of starting, stand for a time of zero.
        int ahead = Math.max(1, to - 1);
        Matrix held = new Matrix(1, system.states.size(ahead));
        double[] chances = new double[system.states.size(booths)];
        for (int k = 1; k <= booths; k++) {
            double[] sums = system.byPhase(k).rowSums().entries;
            Arrays.setAll(chances, i -> chances[i] + (i < sums.length ? sums[i] : 0));
        }
        for (BoothStates.Ending ending : system.states.endings) {
            if (share > 0 && ending.booth() >= from && ending.booth() < to && ending.ahead() != BoothStates.IDLE) {
                held.add(0, ending.ahead(), chances[ending.from()] * ending.rate() / rate / share);
            }
        }
        PhaseType form = new PhaseType(held, system.states.moves(ahead), system.states.exit(ahead), algebra);
        return TimeDistribution.of(form, held.sum());
    }
}
