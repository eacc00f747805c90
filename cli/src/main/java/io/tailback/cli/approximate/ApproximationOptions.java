package io.tailback.cli.approximate;

import io.tailback.internal.Checks;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that swap a peak's exact answer for the sheared one, or set the approximations beside it. */
public final class ApproximationOptions {
    @Option(
            names = "--compare",
            order = 891,
            description =
                    "Show the sheared, HCM and other formulas beside the exact answer, with their errors and the level of service.")
    private boolean compare;

    @Option(
            names = "--sheared",
            order = 892,
            description = "Give the sheared approximation in place of the exact answer.")
    private boolean sheared;

    @Option(
            names = "--combination",
            paramLabel = "LABEL",
            order = 893,
            description = "The sheared methods (default ckt-m). Implies --sheared, unless comparing.")
    private @Nullable String combination;

    @Option(
            names = "--shape",
            paramLabel = "NAME",
            order = 894,
            completionCandidates = Shapes.class,
            description =
                    "The source of sheared percentiles: ${COMPLETION-CANDIDATES} (the default). Implies the same.")
    private @Nullable String shape;

    static final class Shapes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Approximations.SHAPES.iterator();
        }
    }

    /** Adds the keys to a scenario, after any simulation's. */
    public void addTo(Map<String, Object> scenario) {
        boolean approximate = sheared || combination != null || shape != null;
        if (scenario.containsKey("method") && (compare || approximate)) {
            throw Checks.invalid("--simulate cannot go with --compare, --sheared, --combination or --shape");
        }
        if (compare) {
            scenario.put("compare", true);
        } else if (approximate) {
            scenario.put("method", "sheared");
        }
        if (combination != null) {
            scenario.put("combination", combination);
        }
        if (shape != null) {
            scenario.put("shape", shape);
        }
    }
}
