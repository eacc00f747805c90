package io.tailback.lanes;

import io.tailback.internal.Checks;

/** The four steps of section 6.5.3 for one slice, at a given split. A time average is the queue at half time. */
final class ShearedSlice {
    /** Keeps the arithmetic on counts of vehicles far from overflow. */
    private static final double MOST_EVENTS = 1e100;

    private final TurningSlice slice;
    private final TurningQueues<Double> start;
    private final StraightRule rule;

    ShearedSlice(TurningSlice slice, TurningQueues<Double> start, StraightRule rule) {
        double events = slice.duration()
                * (slice.arrivalRates().total() + slice.capacities().total());
        if (!(events <= MOST_EVENTS)) {
            throw Checks.limit("one slice has " + Checks.show(events) + " arrivals and services, past the limit of "
                    + Checks.show(MOST_EVENTS));
        }
        this.slice = slice;
        this.start = start;
        this.rule = rule;
    }

    TurningQueues<Double> timeAverage(double split) {
        return queues(split, slice.duration() / 2);
    }

    TurningQueues<Double> atEnd(double split) {
        return queues(split, slice.duration());
    }

    private TurningQueues<Double> queues(double split, double time) {
        Movements rates = slice.arrivalRates();
        Movements capacities = slice.capacities();
        double half = capacities.straight() / 2;
        Stream left = new Stream(start.left(), rates.left(), capacities.left());
        Stream right = new Stream(start.right(), rates.right(), capacities.right());
        Stream inLeft = new Stream(start.straightInLeftLane(), split * rates.straight(), half);
        Stream inRight = new Stream(start.straightInRightLane(), (1 - split) * rates.straight(), half);

        LaneUse leftLane = laneUse(left, inLeft, straightUse(inLeft, inRight), straightUse(inRight, inLeft));
        LaneUse rightLane = laneUse(right, inRight, straightUse(inRight, inLeft), straightUse(inLeft, inRight));
        return TurningQueues.of(
                left.queue(1 - leftLane.straight, time),
                inLeft.queue((1 - leftLane.turn) * gain(leftLane, rightLane), time),
                inRight.queue((1 - rightLane.turn) * gain(rightLane, leftLane), time),
                right.queue(1 - rightLane.straight, time));
    }

    /**
     * Step 1: a lane's straight throughput over its half of the capacity. The print shears it against that half, which
     * holds it below one even when the lane borrows; against what the lane can reach, a long slice ends at equilibrium.
     */
    private double straightUse(Stream own, Stream other) {
        double reach = rule.gain(busy(other, 1));
        return reach * busy(own, reach);
    }

    /** Steps 2 and 3: the movements' shares of the lane's time, scaled down to what the lane as a whole allows. */
    private LaneUse laneUse(Stream turn, Stream straight, double straightUse, double otherLaneUse) {
        double turning = busy(turn, 1);
        double ahead = straightUse == 0 ? 0 : straightUse / rule.gain(otherLaneUse);
        double sum = turning + ahead;
        if (sum == 0) {
            return new LaneUse(0, 0);
        }
        double meanCapacity = (turning * turn.capacity + straightUse * straight.capacity) / sum;
        Stream lane = new Stream(turn.queued + straight.queued, turn.arrivalRate + straight.arrivalRate, meanCapacity);
        double scale = Math.min(1, busy(lane, 1) / sum);
        return new LaneUse(scale * turning, scale * ahead);
    }

    /** Returns the last form of (6.4.21), with the sharing factor put back. */
    private double gain(LaneUse own, LaneUse other) {
        double sharing = rule.sharing();
        return (1 + sharing) * (1 - sharing * other.straight) / (1 - sharing * sharing * own.straight * other.straight);
    }

    /** Returns the degree of saturation over the slice, x = L / (1 + L), which rounding must not make one. */
    private double busy(Stream stream, double capacityFactor) {
        double queue = stream.queue(capacityFactor, slice.duration() / 2);
        return Math.min(queue / (1 + queue), 1 - 8 * Math.ulp(1.0));
    }

    private record LaneUse(double turn, double straight) {}

    private record Stream(double queued, double arrivalRate, double capacity) {
        /** Solves L = L₀ + λt − μtx with L = x / (1 − x), which is (6.5.1) for M/M/1, without cancellation. */
        double queue(double capacityFactor, double time) {
            double demand = queued + arrivalRate * time;
            double spare = 1 + capacityFactor * capacity * time - demand;
            double root = Math.sqrt(spare * spare + 4 * demand);
            return spare > 0 ? 2 * demand / (root + spare) : (root - spare) / 2;
        }
    }
}
