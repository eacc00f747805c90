package io.tailback.turnlane;

import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.simulation.Dice;

/**
 * The junction by its physical rules, which owe nothing to the chain of leading vehicles. Two lanes of S places lie
 * behind one shared road. The road's first vehicle moves into its lane when there is room, and each lane's first vehicle
 * is served. With no lanes, the road's first vehicle is served where it stands.
 */
final class Junction {
    /** Is shown each state of the junction, with the time that it lasts. */
    interface Observer {
        void stays(Junction junction, double time);
    }

    private final int storage;
    private final Dice dice;
    private final Computation computation;
    private int inTurnLane;
    private int inAheadLane;

    /** Whether each vehicle on the shared road turns, in a ring whose length is a power of two. */
    private boolean[] road = new boolean[16];

    private int front;
    private int onRoad;
    private int turningOnRoad;

    Junction(int storage, Dice dice, Computation computation) {
        this.storage = storage;
        this.dice = dice;
        this.computation = computation;
    }

    /** Returns about how many events a stretch of this traffic takes: each vehicle arrives and leaves. */
    static double events(Approach traffic, double duration) {
        return 2 * traffic.arrivalRate() * duration;
    }

    void clear() {
        inTurnLane = 0;
        inAheadLane = 0;
        onRoad = 0;
        turningOnRoad = 0;
    }

    void run(Approach traffic, double duration, Observer observer) {
        double left = duration;
        while (true) {
            double turning = isServing(true) ? traffic.turnRate() : 0;
            double ahead = isServing(false) ? traffic.aheadRate() : 0;
            double rate = traffic.arrivalRate() + turning + ahead;
            double wait = dice.exponential(rate);
            observer.stays(this, Math.min(wait, left));
            computation.worked(50);
            if (wait >= left) {
                return;
            }
            left -= wait;
            double pick = dice.uniform() * rate;
            if (pick < turning + ahead) {
                depart(pick < turning);
            } else {
                arrive(dice.uniform() < traffic.share());
            }
        }
    }

    void arrive(boolean turns) {
        if (onRoad == road.length) {
            Limits.checkLiveStates(onRoad);
            boolean[] longer = new boolean[2 * onRoad];
            System.arraycopy(road, front, longer, 0, onRoad - front);
            System.arraycopy(road, 0, longer, onRoad - front, front);
            road = longer;
            front = 0;
        }
        road[(front + onRoad++) & (road.length - 1)] = turns;
        turningOnRoad += turns ? 1 : 0;
        moveUp();
    }

    private void depart(boolean turns) {
        if (storage == 0) {
            leaveRoad();
        } else if (turns) {
            inTurnLane--;
        } else {
            inAheadLane--;
        }
        moveUp();
    }

    private void moveUp() {
        while (onRoad > 0 && (road[front] ? inTurnLane : inAheadLane) < storage) {
            if (road[front]) {
                inTurnLane++;
            } else {
                inAheadLane++;
            }
            leaveRoad();
        }
    }

    private void leaveRoad() {
        turningOnRoad -= road[front] ? 1 : 0;
        front = (front + 1) & (road.length - 1);
        onRoad--;
    }

    private boolean isServing(boolean turns) {
        return storage == 0 ? onRoad > 0 && road[front] == turns : (turns ? inTurnLane : inAheadLane) > 0;
    }

    int vehicles() {
        return inTurnLane + inAheadLane + onRoad;
    }

    /** Returns how many vehicles long the queue is, from the stop line to its back. */
    int reach() {
        return Math.max(inTurnLane, inAheadLane) + onRoad;
    }

    boolean isBlocked() {
        return (turningOnRoad > 0 && !isServing(true)) || (onRoad > turningOnRoad && !isServing(false));
    }
}
