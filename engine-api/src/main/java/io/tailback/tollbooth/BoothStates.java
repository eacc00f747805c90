package io.tailback.tollbooth;

import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's phase-type form of the longest of the services (equation 2). A state lists each booth's phase from 1, or
 * 0 if it is not serving. For identical booths the list may close up as services end (equation 5). The states of the
 * first k booths come before all others, so each k is a leading block.
 */
final class BoothStates {
    /** The index of the state in which no booth is serving. */
    static final int IDLE = -1;

    /**
     * An end of service.
     *
     * @param ahead the state of the booths ahead of it, whose longest service is its departure delay
     */
    record Ending(int from, int booth, double rate, int to, int ahead) {}

    final List<Ending> endings = new ArrayList<>();

    private final List<PhaseType> booths;
    private final boolean closingUp;
    private final List<List<Integer>> states = new ArrayList<>();
    private final Map<List<Integer>, Integer> indices = new HashMap<>();
    private final List<Integer> idle;
    private final int[] sizes;
    private final Matrix moves;
    private final Matrix exit;

    BoothStates(List<PhaseType> booths, boolean closingUp) {
        this.booths = booths;
        this.closingUp = closingUp;
        idle = Collections.nCopies(booths.size(), 0);
        sizes = new int[booths.size() + 1];
        for (int booth = 0; booth < booths.size(); booth++) {
            for (int from = IDLE; from < sizes[booth]; from++) {
                for (int phase = 1; phase <= booths.get(booth).phases(); phase++) {
                    List<Integer> state = started(from, booth, phase);
                    if (indices.putIfAbsent(state, states.size()) == null) {
                        states.add(state);
                    }
                }
            }
            sizes[booth + 1] = states.size();
        }
        moves = new Matrix(states.size(), states.size());
        exit = new Matrix(states.size(), 1);
        for (int from = 0; from < states.size(); from++) {
            for (int booth = 0; booth < booths.size(); booth++) {
                addMoves(from, booth);
            }
        }
    }

    /** Returns the number of states, without making them. */
    static double count(List<PhaseType> booths, boolean closingUp) {
        double count = 0;
        for (PhaseType booth : booths) {
            count = (count + 1) * booth.phases() + (closingUp ? 0 : count);
        }
        return count;
    }

    private void addMoves(int from, int booth) {
        List<Integer> state = states.get(from);
        int phase = state.get(booth) - 1;
        if (phase < 0) {
            return;
        }
        PhaseType service = booths.get(booth);
        for (int next = 0; next < service.phases(); next++) {
            moves.add(from, index(with(state, booth, next + 1)), service.moves.get(phase, next));
        }
        double rate = service.exit.entries[phase];
        int to = index(with(state, booth, 0));
        List<Integer> ahead = new ArrayList<>(state);
        Collections.fill(ahead.subList(booth, ahead.size()), 0);
        endings.add(new Ending(from, booth, rate, to, index(ahead)));
        if (to == IDLE) {
            exit.add(from, 0, rate);
        } else {
            moves.add(from, to, rate);
        }
    }

    private List<Integer> started(int from, int booth, int phase) {
        List<Integer> state = from == IDLE ? idle : states.get(from);
        return with(state, closingUp ? state.indexOf(0) : booth, phase);
    }

    private List<Integer> with(List<Integer> state, int booth, int phase) {
        List<Integer> changed = new ArrayList<>(state);
        changed.set(booth, phase);
        if (closingUp && phase == 0) {
            changed.add(changed.remove(booth));
        }
        return changed;
    }

    private int index(List<Integer> state) {
        return indices.getOrDefault(state, IDLE);
    }

    /** Returns the number of states with this many booths allotted. With none there is one, the idle state. */
    int size(int allotted) {
        return Math.max(1, sizes[allotted]);
    }

    /** Returns the generator among the states with at least one booth allotted. */
    Matrix moves(int allotted) {
        return moves.block(0, 0, sizes[allotted], sizes[allotted]);
    }

    /** Returns the column of the rates of clearing. */
    Matrix exit(int allotted) {
        return exit.block(0, 0, sizes[allotted], 1);
    }

    /** Returns the chances of each state after a vehicle takes a booth, by the state of those ahead. */
    Matrix taking(int booth) {
        Matrix chances = new Matrix(size(booth), size(booth + 1));
        double[] start = booths.get(booth).start.entries;
        for (int from = 0; from < chances.rows; from++) {
            for (int phase = 0; phase < start.length; phase++) {
                chances.set(from, index(started(booth == 0 ? IDLE : from, booth, phase + 1)), start[phase]);
            }
        }
        return chances;
    }

    /** Returns the number of booths ahead of the first that is serving. It means nothing if the list closes up. */
    int vacated(int state) {
        int booth = 0;
        while (states.get(state).get(booth) == 0) {
            booth++;
        }
        return booth;
    }
}
