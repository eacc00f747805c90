package io.tailback.internal.analytic;

import io.tailback.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Solves G = F(G) for the stochastic matrix that says in which phase a stable queue first comes down. Newton's method
 * runs among the stochastic matrices, where the equation stays well conditioned however near the load is to one.
 */
public final class FirstPassage {
    /** A residual that is rounding and nothing else. */
    private static final double CONVERGED = 1e-15;

    /** A residual below this that Newton's method no longer shrinks is the rounding in F itself. */
    private static final double STALLED = 1e-11;

    private static final double STEP_TOLERANCE = 1e-5;
    private static final int MOST_DIRECTIONS = 60;
    private static final int MOST_STEPS = 500;

    /** F at one point, and its derivative there as a map of directions. */
    public record Tangent(Matrix image, UnaryOperator<Matrix> derivative) {}

    private FirstPassage() {}

    /** Returns the solution, from a stochastic first guess. */
    public static Matrix solve(Matrix guess, Function<Matrix, Tangent> equation) {
        Matrix point = guess;
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            Tangent tangent = equation.apply(point);
            Matrix image = tangent.image().stochastic();
            Matrix residual = image.plus(-1, point);
            double size = residual.largest();
            if (size <= CONVERGED || (size <= STALLED && size > 0.7 * before)) {
                return image;
            }
            before = size;
            point = step == 0 ? image : next(point, image, correction(tangent.derivative(), residual));
        }
        throw Checks.numerical("the first-passage equation did not converge in " + MOST_STEPS + " steps");
    }

    /**
     * The equation's other solutions have negative entries and repel plain iteration. So a correction that runs against
     * the plain step, towards one of them, is turned round; and whatever leaves the stochastic matrices is cut back.
     */
    private static Matrix next(Matrix point, Matrix image, Matrix correction) {
        if (!Double.isFinite(correction.largest())) {
            return image;
        }
        boolean against = correction.dot(image.plus(-1, point)) < 0 && correction.largest() > 1e-8;
        return point.plus(against ? -Math.min(1, 0.25 / correction.largest()) : 1, correction)
                .stochastic();
    }

    /** Solves x − derivative(x) = residual by generalised conjugate residuals. */
    private static Matrix correction(UnaryOperator<Matrix> derivative, Matrix residual) {
        List<Matrix> directions = new ArrayList<>();
        List<Matrix> effects = new ArrayList<>();
        Matrix solution = new Matrix(residual.rows, residual.columns);
        Matrix left = balanced(residual);
        double enough = STEP_TOLERANCE * STEP_TOLERANCE * left.dot(left);
        Matrix direction = left;
        int most = Math.min(MOST_DIRECTIONS, residual.rows * (residual.columns - 1));
        while (directions.size() < most && left.dot(left) > enough) {
            Matrix effect = balanced(direction.plus(-1, derivative.apply(direction)));
            for (int i = 0; i < effects.size(); i++) {
                double overlap = effect.dot(effects.get(i));
                effect = effect.plus(-overlap, effects.get(i));
                direction = direction.plus(-overlap, directions.get(i));
            }
            double length = Math.sqrt(effect.dot(effect));
            if (!(length > 1e-14 * direction.largest())) {
                break;
            }
            effect = effect.scaled(1 / length);
            direction = direction.scaled(1 / length);
            effects.add(effect);
            directions.add(direction);
            double amount = left.dot(effect);
            solution = solution.plus(amount, direction);
            left = left.plus(-amount, effect);
            // The newest effect extends the Krylov space even when the residual has not moved.
            direction = effect;
        }
        return solution;
    }

    /** Removes the rounding that keeps a difference of stochastic matrices from having rows that sum to zero. */
    private static Matrix balanced(Matrix difference) {
        double[] sums = difference.rowSums().entries;
        int width = difference.columns;
        Matrix result = new Matrix(difference.rows, width);
        Arrays.setAll(result.entries, i -> difference.entries[i] - sums[i / width] / width);
        return result;
    }
}
