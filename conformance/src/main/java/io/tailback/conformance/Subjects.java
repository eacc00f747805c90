package io.tailback.conformance;

import io.tailback.Engine;
import io.tailback.internal.Backends;
import io.tailback.spi.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** The back ends under test. One that does not load fails the suite: nothing is skipped. */
final class Subjects {
    static final Engine REFERENCE = Engine.of("reference");

    private static final String PROPERTY = "tailback.conformance.backends";

    private Subjects() {}

    static List<Kernels> kernels() {
        String names = System.getProperty(PROPERTY, "");
        if (names.isBlank()) {
            throw new IllegalStateException("name the back ends to test in " + PROPERTY + ", with commas between");
        }
        return Arrays.stream(names.split(",", -1))
                .map(name -> Backends.named(name.strip()))
                .toList();
    }

    static List<Engine> engines() {
        return kernels().stream().map(Engine::of).toList();
    }

    static Stream<Named<Engine>> namedEngines() {
        return engines().stream().map(engine -> Named.of(engine.backend(), engine));
    }
}
