package io.tailback.corridor;

import io.tailback.internal.Computation;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.QueueTally;
import org.jspecify.annotations.Nullable;

/**
 * A network, event by event. Whoever reaches the end of a link picks a route; if its link is full they stay, keep their
 * place and slow the others, and enter first come, first served. Arrivals at a full link change nothing, so they are not
 * drawn: being Poisson, the share of them that is lost is the share of the time that it is full.
 */
final class Simulator {
    /** The clock restarts before it is so many times the shortest walk that a walk would lose half of its digits. */
    private static final double CLOCK_RANGE = 0x1p26;

    private static final int WORK_PER_EVENT = 50;

    final Crowd[] crowds;

    /** The length of the last batch, and the number who left the network in it. */
    double duration;

    long exits;

    private final Layout layout;
    private final Dice dice;
    private final Computation computation;
    private final Agenda agenda;
    private final double clockLimit;
    private double now;

    Simulator(Layout layout, Dice dice, Computation computation) {
        this.layout = layout;
        this.dice = dice;
        this.computation = computation;
        crowds = new Crowd[layout.size];
        agenda = new Agenda(layout.size);
        double shortest = Double.POSITIVE_INFINITY;
        for (int link = 0; link < layout.size; link++) {
            crowds[link] = new Crowd(link, layout.link(link), layout.arrivalRate(link), computation);
            shortest = Math.min(shortest, layout.link(link).freeTime());
            schedule(crowds[link]);
        }
        clockLimit = CLOCK_RANGE * shortest;
    }

    /** Fills every link of a new simulator with people spread evenly along it. */
    void fill() {
        for (Crowd crowd : crowds) {
            while (!crowd.isFull()) {
                crowd.enter((crowd.occupancy + dice.uniform()) / crowd.capacity);
                computation.worked(WORK_PER_EVENT);
            }
            schedule(crowd);
        }
    }

    /** Runs one batch on cleared totals, and tells the tally, if there is one, of the first link's occupancy. */
    void run(long events, @Nullable QueueTally tally) {
        duration = 0;
        exits = 0;
        for (Crowd crowd : crowds) {
            crowd.clearTotals();
        }
        for (long event = 0; event < events; event++) {
            Crowd crowd = crowds[agenda.first()];
            double time = agenda.time(crowd.number);
            if (tally != null) {
                tally.add(crowds[0].occupancy, time - now);
            }
            now = time;
            boolean arrival = crowd.nextArrival == time;
            if (now > clockLimit) {
                restartClock();
            }
            crowd.advanceTo(now);
            if (arrival) {
                crowd.nextArrival = Double.POSITIVE_INFINITY;
                crowd.enter(1);
                schedule(crowd);
            } else {
                reachEnd(crowd);
            }
            computation.worked(WORK_PER_EVENT);
        }
        restartClock();
    }

    private void reachEnd(Crowd crowd) {
        crowd.finish();
        Crowd next = pickRoute(crowd.number);
        if (next == null) {
            exits++;
        } else if (next.isFull()) {
            next.waiting.add(crowd);
            schedule(crowd);
            return;
        } else {
            next.advanceTo(now);
            next.enter(1);
            schedule(next);
        }
        release(crowd);
    }

    /** Frees a place. Somebody held upstream takes it, which frees theirs, and so on. */
    private void release(Crowd first) {
        for (Crowd crowd = first; crowd != null; ) {
            crowd.advanceTo(now);
            crowd.leave();
            Crowd feeder = crowd.waiting.poll();
            if (feeder != null) {
                crowd.enter(1);
                computation.worked(WORK_PER_EVENT);
            }
            schedule(crowd);
            crowd = feeder;
        }
    }

    private @Nullable Crowd pickRoute(int link) {
        int[] routes = layout.routesOut[link];
        double draw = routes.length == 0 ? 0 : dice.uniform();
        for (int route : routes) {
            draw -= layout.share[route];
            if (draw < 0) {
                return crowds[layout.to[route]];
            }
        }
        return layout.leaving[link] > 0 ? null : crowds[layout.to[routes[routes.length - 1]]];
    }

    private void schedule(Crowd crowd) {
        if (crowd.isFull()) {
            crowd.nextArrival = Double.POSITIVE_INFINITY;
        } else if (crowd.nextArrival == Double.POSITIVE_INFINITY) {
            crowd.nextArrival = now + dice.exponential(crowd.arrivalRate);
        }
        agenda.set(crowd.number, Math.min(crowd.nextArrival, crowd.nextFinish()));
    }

    private void restartClock() {
        double time = now;
        duration += time;
        now = 0;
        for (Crowd crowd : crowds) {
            crowd.restartClock(time);
            schedule(crowd);
            computation.worked(WORK_PER_EVENT);
        }
    }
}
