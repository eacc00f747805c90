package io.tailback.cli.command;

import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Value;
import io.tailback.internal.Checks;
import java.math.BigDecimal;
import java.util.OptionalInt;

/** A scenario's {@code storage} and {@code spacing}, which take the same lengths as their flags. */
public final class StorageKeys {
    private StorageKeys() {}

    /** Returns the metres that a vehicle takes. */
    public static double spacing(Fields scenario) {
        if (!scenario.has("spacing")) {
            return Lengths.metres("spacing", Lengths.DEFAULT_SPACING);
        }
        Value spacing = scenario.get("spacing");
        return spacing.isText()
                ? Lengths.metres("spacing", spacing.text())
                : Checks.positive("spacing", spacing.number());
    }

    /** Returns the vehicles that the storage holds, if one is given. */
    public static OptionalInt vehicles(Fields scenario) {
        double spacing = spacing(scenario);
        if (!scenario.has("storage")) {
            return OptionalInt.empty();
        }
        Value storage = scenario.get("storage");
        if (storage.isText()) {
            return OptionalInt.of(Lengths.vehicles("storage", storage.text(), BigDecimal.valueOf(spacing)));
        }
        Checks.atLeast("storage", storage.integer(), 0);
        return OptionalInt.of(storage.integer());
    }
}
