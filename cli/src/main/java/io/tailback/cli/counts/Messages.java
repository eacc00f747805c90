package io.tailback.cli.counts;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.cli.input.Spelling;
import io.tailback.cli.input.TextFiles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** The pieces that refusals and notes are made of. */
final class Messages {
    private static final int MOST_CHOICES = 120;

    private Messages() {}

    static TailbackException invalid(String message) {
        return new TailbackException(Kind.INVALID, message);
    }

    static String list(Collection<?> choices) {
        String shown = choices.stream()
                .limit(MOST_CHOICES)
                .map(choice -> unquoted(choice.toString()))
                .collect(Collectors.joining(", "));
        return choices.size() > MOST_CHOICES ? shown + " and more" : shown;
    }

    /** Returns " (did you mean X?)", or nothing. */
    static String suggestion(String word, Collection<String> choices) {
        return Spelling.closest(word, choices)
                .map(choice -> " (did you mean " + unquoted(choice) + "?)")
                .orElse("");
    }

    static String minutes(long seconds) {
        BigDecimal minutes = BigDecimal.valueOf(seconds).divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP);
        return minutes.stripTrailingZeros().toPlainString() + " min";
    }

    private static String unquoted(String text) {
        String quoted = TextFiles.quote(text);
        return quoted.substring(1, quoted.length() - 1);
    }
}
