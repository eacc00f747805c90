package io.tailback.cli.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Suggests what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Returns " (did you mean 'X'?)" for the closest choice, or nothing if none is near. */
    public static String suggestion(String word, Collection<String> choices) {
        return closest(word, choices)
                .map(near -> " (did you mean '" + near + "'?)")
                .orElse("");
    }

    /**
     * Returns the choice nearest to a word, if one is near: within one slip for every three letters, or else starting
     * or ending alike. Case and punctuation do not count, and the earlier choice wins a tie.
     */
    public static Optional<String> closest(String word, Collection<String> choices) {
        String typed = letters(word);
        String best = null;
        int allowed = Math.max(1, typed.length() / 3);
        int fewest = allowed + 2;
        for (String choice : choices) {
            String meant = letters(choice);
            int slips = Math.abs(typed.length() - meant.length()) > allowed ? Integer.MAX_VALUE : slips(typed, meant);
            if (slips > allowed || slips >= Math.max(typed.length(), meant.length())) {
                slips = isPartOf(typed, meant) || isPartOf(meant, typed) ? allowed + 1 : Integer.MAX_VALUE;
            }
            if (slips < fewest) {
                fewest = slips;
                best = choice;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns a word's letters and digits in lower case, so that {@code Start Time} and {@code start_time} agree. */
    public static String letters(String word) {
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(word, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static boolean isPartOf(String part, String whole) {
        return part.length() >= 4 && (whole.startsWith(part) || whole.endsWith(part));
    }

    /** Counts the letters dropped, added, changed or swapped with a neighbour. */
    private static int slips(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            previous[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(previous[j - 1] + change, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[b.length()];
    }
}
