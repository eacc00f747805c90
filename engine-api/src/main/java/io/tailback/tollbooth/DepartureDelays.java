package io.tailback.tollbooth;

import static io.tailback.tollbooth.Legendre.POINTS;

import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.List;

/** Departure delays by clearing times: a vehicle is held for what the time r of those ahead exceeds its own service. */
final class DepartureDelays {
    private final Grid grid;
    private final double[] shares;

    /** One part for each booth but the first, which is never held. */
    private final List<Part> parts = new ArrayList<>();

    DepartureDelays(ClearingTime system) {
        grid = system.backlog.grid;
        shares = system.shares();
        for (int booth = 1; booth < shares.length; booth++) {
            parts.add(new Part(grid, system.laws[booth], system.heldBehind(booth)));
        }
    }

    /** Returns the mean alone, at less cost. */
    static double mean(ClearingTime system) {
        double mean = 0;
        for (int booth = 1; booth < system.laws.length; booth++) {
            mean += inner(system.backlog.grid, system.heldBehind(booth), system.laws[booth].below);
        }
        return mean;
    }

    TimeDistribution overall() {
        return mixture(parts, 1);
    }

    TimeDistribution at(int booth) {
        return booth > 0 && shares[booth] > 0
                ? mixture(List.of(parts.get(booth - 1)), shares[booth])
                : mixture(List.of(), 1);
    }

    private TimeDistribution mixture(List<Part> chosen, double share) {
        double positive = chosen.stream().mapToDouble(part -> part.positive).sum() / share;
        double mean = chosen.stream().mapToDouble(part -> part.mean).sum() / share;
        double square = chosen.stream().mapToDouble(part -> part.square).sum() / share;
        return new TimeDistribution(
                positive,
                mean,
                square - mean * mean,
                time -> chosen.stream()
                                .mapToDouble(part -> part.tail(grid, time))
                                .sum()
                        / share,
                null);
    }

    private static double inner(Grid grid, double[] one, double[] other) {
        double[] product = new double[one.length];
        Grid.addScaled(one, other, product);
        return Matrix.row(product).dot(Matrix.row(grid.weights));
    }

    /** What one booth adds to the moments and the tail. */
    private static final class Part {
        final double positive;
        final double mean;
        final double square;
        private final double[] service;
        private final double[] held;

        Part(Grid grid, Law law, double[] heldBehind) {
            positive = inner(grid, heldBehind, law.density);
            mean = inner(grid, heldBehind, law.below);
            square = 2 * inner(grid, heldBehind, grid.below(law.below));
            service = grid.coefficients(law.density, 0);
            held = grid.coefficients(heldBehind, 0);
        }

        /** Returns ∫ service(v) · held(v + time) dv. Between the edges of either's panels, Gauss's rule is exact. */
        double tail(Grid grid, double time) {
            double sum = 0;
            double from = 0;
            int own = 0;
            int ahead = 0;
            while (ahead < grid.panels() && own < grid.panels()) {
                double to = Math.min(grid.edges[own + 1], grid.edges[ahead + 1] - time);
                for (int i = 0; to > from && i < POINTS; i++) {
                    double v = from + (to - from) * Legendre.PANEL.nodes[i];
                    sum += (to - from)
                            * Legendre.PANEL.weights[i]
                            * value(grid, service, own, v)
                            * value(grid, held, ahead, v + time);
                }
                from = Math.max(from, to);
                if (to == grid.edges[own + 1]) {
                    own++;
                } else {
                    ahead++;
                }
            }
            return sum;
        }

        private static double value(Grid grid, double[] coefficients, int panel, double time) {
            double[] basis = Legendre.polynomials((time - grid.edges[panel]) / grid.widths[panel], POINTS);
            double sum = 0;
            for (int n = 0; n < POINTS; n++) {
                sum += basis[n] * coefficients[panel * POINTS + n];
            }
            return sum;
        }
    }
}
