package io.tailback.cli.output;

import java.util.Locale;

/** The choices of {@code --format}. */
public enum Format {
    TABLE,
    JSON,
    CSV;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
