package io.tailback.cli.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decoded text, with no byte-order mark and with every line end as {@code \n}.
 *
 * <p>Unmarked text is UTF-16 if its first character has a zero byte, and otherwise UTF-8. Bytes that are not UTF-8 are
 * read as Windows-1252, and {@link #note()} says so. Digits and punctuation are the same in every Windows code page, so
 * that guess can spoil a name but not a number. A read never waits for more than the next character.
 */
public final class Text extends Reader {
    private static final int ANY = -1;

    private final InputStream in;
    private final String name;
    private final @Nullable Charset stated;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private boolean afterReturn;
    private boolean atLineStart = true;
    private volatile boolean guessed;

    Text(InputStream in, String name, @Nullable Charset stated) {
        this.in = in;
        this.name = name;
        this.stated = stated;
    }

    /** Returns what was assumed about the text read so far, if anything was. */
    public Optional<String> note() {
        return guessed
                ? Optional.of(
                        name + " is not UTF-8, so it was read as Windows-1252; if names look wrong, give --encoding")
                : Optional.empty();
    }

    @Override
    public int read(char[] into, int offset, int length) {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!chars.hasRemaining() && !decode()) {
                return -1;
            }
            int taken = Math.min(length, chars.remaining());
            chars.get(into, offset, taken);
            count = tidy(into, offset, taken);
        }
        return count;
    }

    /** Returns whether more input has already arrived. */
    @Override
    public boolean ready() {
        try {
            return chars.hasRemaining() || bytes.hasRemaining() || (!ended && in.available() > 0);
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }

    /** Unifies line ends, and drops the marks that joined files leave at the start of a line. */
    private int tidy(char[] text, int offset, int length) {
        int end = offset;
        for (int i = offset; i < offset + length; i++) {
            char c = text[i];
            boolean dropped = (c == '\n' && afterReturn) || (atLineStart && (c == 0xFEFF || c == 0x1A));
            afterReturn = c == '\r';
            if (!dropped) {
                atLineStart = afterReturn || c == '\n';
                text[end++] = atLineStart ? '\n' : c;
            }
        }
        return end - offset;
    }

    private boolean decode() {
        if (decoder == null) {
            decoder = detect().newDecoder();
        }
        chars.clear();
        while (true) {
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (result.isError()
                    && chars.hasRemaining()
                    && stated == null
                    && decoder.charset().equals(UTF_8)) {
                guessed = true;
                chars.put(Western.LETTERS.charAt(bytes.get() & 0xFF));
            } else if (chars.position() > 0) {
                break;
            } else if (result.isError()) {
                throw new TailbackException(
                        Kind.INVALID,
                        name + " is cut short or is not " + decoder.charset()
                                + " text; save it as UTF-8, or correct --encoding");
            } else if (ended) {
                break;
            } else {
                fill();
            }
        }
        return chars.flip().hasRemaining();
    }

    private Charset detect() {
        refuseIf(startsWith('P', 'K', 3, 4), "a workbook or zip archive");
        refuseIf(startsWith(0xD0, 0xCF, 0x11, 0xE0), "an old .xls workbook, or one with a password");
        refuseIf(startsWith(0x1F, 0x8B), "a gzip archive");
        refuseIf(startsWith('%', 'P', 'D', 'F'), "a PDF");
        if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        }
        if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
            return startsWith(0xFF) ? UTF_16LE : UTF_16BE;
        }
        if (stated != null) {
            return stated;
        }
        refuseIf(startsWith(0, 0) || startsWith(0x89, 'P', 'N', 'G') || startsWith(0xFF, 0xD8, 0xFF), "binary data");
        return startsWith(0, ANY) ? UTF_16BE : startsWith(ANY, 0) ? UTF_16LE : UTF_8;
    }

    private void refuseIf(boolean matches, String what) {
        if (matches) {
            throw new TailbackException(
                    Kind.INVALID,
                    name + " is " + what + ", not text; give counts as CSV or .xlsx, and scenarios as JSON or YAML");
        }
    }

    private boolean startsWith(int... signature) {
        for (int i = 0; i < signature.length; i++) {
            while (bytes.remaining() <= i && !ended) {
                fill();
            }
            if (bytes.remaining() <= i || (signature[i] != ANY && (bytes.get(i) & 0xFF) != signature[i])) {
                return false;
            }
        }
        return true;
    }

    private void fill() {
        bytes.compact();
        try {
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }

    /** Windows-1252 by byte, loaded only for a file that needs it. */
    private static final class Western {
        static final String LETTERS = letters();

        private static String letters() {
            byte[] all = new byte[256];
            for (int i = 0; i < all.length; i++) {
                all[i] = (byte) i;
            }
            return new String(all, Charset.forName("windows-1252"));
        }
    }
}
