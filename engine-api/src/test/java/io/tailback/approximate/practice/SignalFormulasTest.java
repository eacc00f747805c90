package io.tailback.approximate.practice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.TailbackException;
import io.tailback.peak.Equilibrium;
import io.tailback.peak.QueueType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SignalFormulasTest {
    private record Pair(SignalFormulas formulas, Distribution exact) {}

    private static Distribution exact(double load, double green) {
        return Engine.of("reference")
                .solve(Equilibrium.of(load, 1).withQueue(QueueType.signal(green)))
                .queue();
    }

    @Test
    void thesissFormulasAreExactForOneVehicleAGreen() {
        SignalFormulas md1 = SignalFormulas.of(0.9, 1);
        assertEquals(0.1 * Math.exp(0.9), md1.p0(), 1e-14);
        assertEquals(4.05, md1.mean(), 1e-3);
        assertEquals(4.05, md1.effectiveLoadMean(), 1e-12);
        assertEquals(4.05, md1.linkFunctionMean(), 1e-12);
        assertEquals(22.8825, md1.variance(), 1e-11);
    }

    @Test
    void olderFormulasAreThePrintedOnes() {
        // y = 0.2 * sqrt(25) = 1.
        SignalFormulas signal = SignalFormulas.of(0.8, 25);
        assertEquals(Math.exp(-4 / 2.4) / 0.4, signal.millerMean(), 1e-13);
        assertEquals(0.8 * Math.exp(-1.5) / 0.4, signal.cronjeNewellMean(), 1e-13);
        // Webster's delay for a cycle of 100 s, half of it green, and 0.2 vehicles a second.
        double delay = 100 * 0.25 / 1.2 + 0.64 / (0.4 * 0.2) - 0.65 * Math.cbrt(100 / 0.04) * Math.pow(0.8, 4.5);
        assertEquals(0.2 * delay, signal.websterQueue(0.5), 1e-12);
    }

    @Test
    void tailRatioIsCloseToTheExactOne() {
        Distribution exact = exact(0.9, 10);
        assertEquals(
                exact.probability(41) / exact.probability(40),
                SignalFormulas.of(0.9, 10).tailRatio(),
                0.001);
    }

    @Test
    void manualGivesEachFormulasErrorAgainstTheExactEquilibrium() throws IOException {
        List<Pair> grid = new ArrayList<>();
        for (double load : new double[] {0.5, 0.7, 0.8, 0.9, 0.95}) {
            for (double green : new double[] {1, 2, 5, 10, 20, 50}) {
                grid.add(new Pair(SignalFormulas.of(load, green), exact(load, green)));
            }
        }
        List<String> rows = List.of(
                row(grid, "websterRandomMean", pair -> pair.formulas.websterRandomMean() - pair.exact.mean()),
                row(grid, "millerMean", pair -> pair.formulas.millerMean() - pair.exact.mean()),
                row(grid, "cronjeNewellMean", pair -> pair.formulas.cronjeNewellMean() - pair.exact.mean()),
                row(grid, "linkFunctionMean", pair -> pair.formulas.linkFunctionMean() - pair.exact.mean()),
                row(grid, "effectiveLoadMean", pair -> pair.formulas.effectiveLoadMean() - pair.exact.mean()),
                row(grid, "mean", pair -> pair.formulas.mean() - pair.exact.mean()),
                row(grid, "p0", pair -> pair.formulas.p0() - pair.exact.p0()),
                row(grid, "variance", pair -> pair.formulas.variance() - pair.exact.variance()),
                row(
                        grid,
                        "distribution",
                        pair -> pair.formulas.distribution().percentile(0.95) - pair.exact.percentile(0.95)),
                row(
                        grid,
                        "gammaDistribution",
                        pair -> pair.formulas.gammaDistribution().percentile(0.95) - pair.exact.percentile(0.95)));
        String manual = Files.readString(Path.of("..", "docs", "approximations.md"));
        assertEquals(
                "",
                String.join(
                        "\n", rows.stream().filter(row -> !manual.contains(row)).toList()));
    }

    private static String row(List<Pair> grid, String method, ToDoubleFunction<Pair> error) {
        double square = grid.stream()
                .mapToDouble(error)
                .map(value -> value * value)
                .average()
                .orElseThrow();
        return String.format(Locale.ROOT, "| `%s` | %.3f |", method, Math.sqrt(square));
    }

    @Test
    void noEquilibriumAtCapacity() {
        assertEquals(
                TailbackException.Kind.UNSTABLE,
                assertThrows(TailbackException.class, () -> SignalFormulas.of(1, 10))
                        .kind());
    }

    @Provide
    Arbitrary<Double> loads() {
        return Arbitraries.oneOf(
                Arbitraries.of(0.0, 1e-300, 1e-9, 0.999999),
                Arbitraries.doubles().between(0, 0.99));
    }

    @Provide
    Arbitrary<Double> greens() {
        return Arbitraries.oneOf(
                Arbitraries.of(1e-6, 0.5, 1.0, 2.0, 1e4), Arbitraries.doubles().between(1, 200));
    }

    @Property(seed = "17", tries = 500)
    void everyFormulaIsInRange(@ForAll("loads") double load, @ForAll("greens") double green) {
        SignalFormulas signal = SignalFormulas.of(load, green);
        double[] sizes = {
            signal.websterQueue(0.4), signal.millerMean(), signal.cronjeNewellMean(), signal.mean(),
            signal.effectiveLoadMean(), signal.linkFunctionMean(), signal.variance(),
                    signal.distribution().variance()
        };
        for (double size : sizes) {
            assertTrue(size >= 0 && Double.isFinite(size));
        }
        for (double chance : new double[] {
            signal.p0(), signal.distribution().p0(), signal.gammaDistribution().p0()
        }) {
            assertTrue(chance >= 0 && chance <= 1);
        }
    }
}
