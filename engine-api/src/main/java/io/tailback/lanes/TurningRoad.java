package io.tailback.lanes;

import io.tailback.internal.Computation;
import io.tailback.internal.simulation.Dice;
import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * Two lanes with turning movements, vehicle by vehicle. Each lane is first come, first served, so a vehicle at the line
 * holds up all behind it. A turner is served at its movement's capacity. A straight vehicle gets half the straight
 * capacity, and borrows from the other half while the other lane has no straight vehicle at the line.
 */
final class TurningRoad {
    private enum Vehicle {
        LEFT,
        STRAIGHT_IN_LEFT,
        STRAIGHT_IN_RIGHT,
        RIGHT
    }

    private final ArrayDeque<Vehicle> leftLane = new ArrayDeque<>();
    private final ArrayDeque<Vehicle> rightLane = new ArrayDeque<>();
    private final int[] counts = new int[4];
    private final StraightRule rule;
    private final Dice dice;
    private final Computation computation;
    private boolean leftCleared;
    private boolean rightCleared;

    TurningRoad(StraightRule rule, Dice dice, Computation computation) {
        this.rule = rule;
        this.dice = dice;
        this.computation = computation;
    }

    void clear() {
        leftLane.clear();
        rightLane.clear();
        Arrays.fill(counts, 0);
    }

    int total() {
        return leftLane.size() + rightLane.size();
    }

    /** Returns whether each lane has been empty at some time since this was last asked. */
    boolean bothCleared() {
        boolean both = leftCleared && rightCleared;
        leftCleared = false;
        rightCleared = false;
        return both;
    }

    void observe(TurningTally tally, double weight) {
        tally.add(counts, weight);
    }

    /** Runs a slice, and adds its time-averaged queues and its choices to the tally. */
    void run(TurningSlice slice, TurningTally average) {
        Movements rates = slice.arrivalRates();
        double arrivals = rates.total();
        double left = slice.duration();
        if (left == 0) {
            observe(average, 1);
        }
        while (left > 0) {
            leftCleared |= leftLane.isEmpty();
            rightCleared |= rightLane.isEmpty();
            double leftService = service(leftLane, rightLane, slice.capacities());
            double rightService = service(rightLane, leftLane, slice.capacities());
            double rate = arrivals + leftService + rightService;
            double wait = Math.min(left, dice.exponential(rate));
            observe(average, wait / slice.duration());
            left -= wait;
            computation.worked(50);
            if (left > 0) {
                double pick = dice.uniform() * rate;
                if (pick < leftService) {
                    serve(leftLane);
                } else if (pick < leftService + rightService) {
                    serve(rightLane);
                } else {
                    arrive(rates, average);
                }
            }
        }
    }

    private double service(ArrayDeque<Vehicle> own, ArrayDeque<Vehicle> other, Movements capacities) {
        if (own.isEmpty()) {
            return 0;
        }
        Vehicle beside = other.peekFirst();
        boolean contested = beside == Vehicle.STRAIGHT_IN_LEFT || beside == Vehicle.STRAIGHT_IN_RIGHT;
        return switch (own.getFirst()) {
            case LEFT -> capacities.left();
            case RIGHT -> capacities.right();
            case STRAIGHT_IN_LEFT, STRAIGHT_IN_RIGHT -> capacities.straight() / 2 * rule.gain(contested ? 1 : 0);
        };
    }

    @SuppressWarnings("EnumOrdinal") // The counts are indexed in the order of the road, as the tally expects.
    private void serve(ArrayDeque<Vehicle> lane) {
        counts[lane.removeFirst().ordinal()]--;
    }

    private void arrive(Movements rates, TurningTally tally) {
        double pick = dice.uniform() * rates.total();
        if (pick < rates.left()) {
            join(leftLane, Vehicle.LEFT);
        } else if (pick < rates.left() + rates.right()) {
            join(rightLane, Vehicle.RIGHT);
        } else {
            boolean indifferent = rule.split().isPresent() || leftLane.size() == rightLane.size();
            boolean goesLeft =
                    indifferent ? dice.uniform() < rule.split().orElse(0.5) : leftLane.size() < rightLane.size();
            tally.chose(goesLeft);
            join(goesLeft ? leftLane : rightLane, goesLeft ? Vehicle.STRAIGHT_IN_LEFT : Vehicle.STRAIGHT_IN_RIGHT);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private void join(ArrayDeque<Vehicle> lane, Vehicle vehicle) {
        lane.addLast(vehicle);
        counts[vehicle.ordinal()]++;
    }
}
