package io.tailback.cli.input;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.util.Locale;

/** The stated limits on one scenario. A batch may be of any length. */
public final class InputLimits {
    /** Characters in one scenario, or in a text file that is read whole. */
    static final int CHARACTERS = 16_000_000;

    /** Numbers, strings, lists and objects in one scenario, with its aliases written out. */
    static final int VALUES = 1_500_000;

    /** Values that YAML aliases copy into one scenario. */
    static final int ALIASED_VALUES = 500_000;

    /** Lists and objects inside one another. */
    static final int DEPTH = 64;

    /** Characters in one YAML value or comment. The parser's time grows with the square of this. */
    static final int YAML_TOKEN = 200_000;

    private InputLimits() {}

    /** Returns the failure for input that has more of something than the limit allows. */
    public static TailbackException exceeded(String where, long limit, String what) {
        return new TailbackException(
                Kind.LIMIT, String.format(Locale.ROOT, "%s: past the limit of %,d %s", where, limit, what));
    }
}
