package io.tailback.lanes;

/**
 * The mean queues on two lanes with turning movements. Each counts the vehicle at the line.
 *
 * @param <T> {@code Double} from the analytical method, or {@link io.tailback.Estimate} from a simulation
 */
public final class TurningQueues<T> {
    private final T left;
    private final T straightInLeftLane;
    private final T straightInRightLane;
    private final T right;
    private final T leftLane;
    private final T rightLane;
    private final T total;

    TurningQueues(T left, T straightInLeftLane, T straightInRightLane, T right, T leftLane, T rightLane, T total) {
        this.left = left;
        this.straightInLeftLane = straightInLeftLane;
        this.straightInRightLane = straightInRightLane;
        this.right = right;
        this.leftLane = leftLane;
        this.rightLane = rightLane;
        this.total = total;
    }

    static TurningQueues<Double> of(double left, double straightLeft, double straightRight, double right) {
        double leftLane = left + straightLeft;
        double rightLane = right + straightRight;
        return new TurningQueues<>(left, straightLeft, straightRight, right, leftLane, rightLane, leftLane + rightLane);
    }

    /** Returns the left turners. */
    public T left() {
        return left;
    }

    /** Returns the vehicles in the left lane that go straight on. */
    public T straightInLeftLane() {
        return straightInLeftLane;
    }

    /** Returns the vehicles in the right lane that go straight on. */
    public T straightInRightLane() {
        return straightInRightLane;
    }

    /** Returns the right turners. */
    public T right() {
        return right;
    }

    /** Returns all the vehicles in the left lane. */
    public T leftLane() {
        return leftLane;
    }

    /** Returns all the vehicles in the right lane. */
    public T rightLane() {
        return rightLane;
    }

    /** Returns all the vehicles in both lanes. */
    public T total() {
        return total;
    }

    @Override
    public String toString() {
        return "TurningQueues[leftLane=" + leftLane + ", rightLane=" + rightLane + "]";
    }
}
