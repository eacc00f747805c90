package io.tailback.peak.internal;

import io.tailback.Distribution;
import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import java.util.Arrays;

/**
 * What happens inside a signal's cycle. Time is the <b>phase</b>, from 0 at the start of red to 1 at the end of green.
 * The green is a row of <b>slots</b>, one saturation headway each, and a vehicle may leave at the start of each. A last
 * part-slot passes one with a chance equal to its fraction. A vehicle's <b>place</b> is the number ahead of it since the
 * cycle began: the overflow, and the arrivals so far. So the queue is the next place less the slots begun, if positive.
 *
 * <p>A signal whose timing is not known has no red and slots of no length, and only whole cycles of waiting count. An
 * instance caches a table, so it is for one thread.
 */
public final class Cycle {
    /** Beyond this place the waits repeat those before, a whole number of greens later. */
    private static final int TABLED_PLACES = 1 << 16;

    private static final double TOLERANCE = 1e-18;

    /**
     * Averages over a range of phases.
     *
     * @param queue the mean queue, or 0 if the timing is not known
     * @param delay the mean wait of a vehicle that arrives in the range, in cycles
     */
    public record Averages(double queue, double delay) {}

    private final double greenCapacity;
    private final int wholeSlots;
    private final double partSlot;
    private final double red;
    private final double slot;
    private double[] departures = new double[0];

    /** Takes the green's share of the cycle, or 0 if that is not known. */
    public Cycle(double greenCapacity, double greenShare) {
        this.greenCapacity = greenCapacity;
        wholeSlots = (int) greenCapacity;
        partSlot = greenCapacity - wholeSlots;
        red = greenShare > 0 ? 1 - greenShare : 0;
        slot = greenShare / greenCapacity;
    }

    /** Returns the phase at which red ends. */
    public double red() {
        return red;
    }

    /** Returns the share of a range of phases that lies in the red. */
    public double shareInRed(double from, double to) {
        return to <= red ? 1 : from >= red ? 0 : (red - from) / (to - from);
    }

    /** Returns the mean queue at a phase, when the next arrival would take this place. */
    public double queueAt(int place, double phase) {
        return queueIn(slotAt(phase), place);
    }

    /** Returns the mean wait, in cycles, of a vehicle that takes this place at this phase. */
    public double waitAt(int place, double phase) {
        if (slot == 0) {
            return departure(place);
        }
        double late = place <= slotAt(phase) ? passing(place) * (phase - start(place)) : 0;
        return departure(place) - phase + late;
    }

    /** Returns the averages from one phase to another, given the next place at the first and the mean arrivals between. */
    public Averages over(
            TabulatedDistribution place, double from, double to, double arrivals, Computation computation) {
        TabulatedDistribution taken =
                Counts.sum(place, Counts.partPoisson(arrivals, 0, TOLERANCE), TOLERANCE, computation);
        double departure = Counts.expected(taken, this::departure);
        if (slot == 0) {
            return new Averages(0, departure);
        }
        Averages slots = slotBySlot(place, from, to, arrivals, computation);
        return new Averages(slots.queue, Math.max(0, departure - (from + to) / 2 + slots.delay));
    }

    /** Returns the mean queue over a whole cycle that starts with this overflow. */
    public double meanQueue(Distribution overflow, double arrivals, Computation computation) {
        return slotBySlot(overflow, 0, 1, arrivals, computation).queue;
    }

    /** Returns the mean queue, and the mean time by which an arrival comes after its slot, and so does not wait. */
    private Averages slotBySlot(Distribution first, double from, double to, double arrivals, Computation computation) {
        // Vehicles past the green's capacity stay all cycle, so they only add a constant.
        TabulatedDistribution place = Counts.capped(first, wholeSlots + 1);
        double queue = Math.max(0, first.mean() - place.mean());
        double late = 0;
        double tolerance = TOLERANCE * Math.min(1, arrivals + 1e-100);
        for (int i = slotAt(from), last = slotAt(to); i <= last; i++) {
            int index = i;
            double begin = Math.max(from, i < 0 ? 0 : start(i));
            double length = Math.max(0, (i == last ? to : start(i + 1)) - begin);
            double share = to > from ? length / (to - from) : 1;
            double mean = share * arrivals;
            TabulatedDistribution even =
                    Counts.sum(place, Counts.partPoisson(mean, 0, tolerance), tolerance, computation);
            TabulatedDistribution rising =
                    Counts.sum(place, Counts.partPoisson(mean, 1, tolerance), tolerance, computation);
            queue += share * Counts.expected(even, x -> queueIn(index, x));
            for (int x = 0; x <= i; x++) {
                late += share
                        * passing(x)
                        * (even.probability(x) * (begin - start(x)) + rising.probability(x) * length / 2);
            }
            place = Counts.sum(place, Counts.poisson(mean, tolerance), tolerance, computation);
        }
        return new Averages(queue, late);
    }

    /** Returns the slot that holds a phase, or −1 for the red. */
    private int slotAt(double phase) {
        return phase < red ? -1 : (int) Math.min(wholeSlots, (phase - red) / slot);
    }

    private double start(int index) {
        return red + index * slot;
    }

    private double passing(int index) {
        return index < wholeSlots ? 1 : partSlot;
    }

    private double queueIn(int index, int place) {
        return place > index ? place - index - passing(index) : 0;
    }

    /** Returns the mean phase, counted on through later cycles, of the slot that falls to a place. */
    private double departure(int place) {
        if (place >= TABLED_PLACES) {
            int period = Math.max(1, wholeSlots);
            int earlier = TABLED_PLACES - period + (place - TABLED_PLACES) % period;
            return departure(earlier) + (place - earlier) / greenCapacity;
        }
        if (place >= departures.length) {
            int known = departures.length;
            departures = Arrays.copyOf(departures, Math.min(TABLED_PLACES, place + place / 2 + 16));
            for (int x = known; x < departures.length; x++) {
                departures[x] = x < wholeSlots ? start(x) : pastWholeSlots(x);
            }
        }
        return departures[place];
    }

    private double pastWholeSlots(int place) {
        double longGreen = place == wholeSlots ? start(place) : 1 + departures[place - wholeSlots - 1];
        if (wholeSlots == 0) {
            return longGreen + (1 - partSlot) / partSlot;
        }
        return partSlot * longGreen + (1 - partSlot) * (1 + departures[place - wholeSlots]);
    }
}
