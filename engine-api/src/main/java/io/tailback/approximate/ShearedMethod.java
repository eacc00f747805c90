package io.tailback.approximate;

import org.jspecify.annotations.Nullable;

/** The methods of the thesis's Table 4.7.1, under their letters. */
enum ShearedMethod {
    SHEARED('s', false),
    SHIFTED('t', true),
    DERIVED('d', false),
    SHIFTED_DERIVED('z', true),
    CORRECTED('c', false),
    SHIFTED_CORRECTED('k', true),
    EXPONENTIAL('m', false);

    final char letter;

    /** Whether the starting queue is taken to have grown from nothing, at the slice's own rates. */
    final boolean shifted;

    ShearedMethod(char letter, boolean shifted) {
        this.letter = letter;
        this.shifted = shifted;
    }

    static @Nullable ShearedMethod withLetter(char letter) {
        for (ShearedMethod method : values()) {
            if (method.letter == letter) {
                return method;
            }
        }
        return null;
    }
}
