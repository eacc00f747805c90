package io.tailback.cli.input;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Opens files and streams as text, whatever their encoding. Every failure is a {@link TailbackException}. */
public final class TextFiles {
    private TextFiles() {}

    /** Opens a file. A byte-order mark outranks the given encoding; with neither, {@link Text} works it out. */
    public static Text open(Path file, @Nullable Charset encoding) {
        return open(bytes(file), file.toString(), encoding);
    }

    /** Opens a stream, which messages call by the given name. Closing the text closes the stream. */
    public static Text open(InputStream in, String name, @Nullable Charset encoding) {
        return new Text(in, name, encoding);
    }

    /** Returns all the lines of a small file, whatever ends them. */
    public static List<String> lines(Path file, @Nullable Charset encoding) {
        try (Text text = open(file, encoding)) {
            StringBuilder all = new StringBuilder();
            char[] chunk = new char[8192];
            for (int count; (count = text.read(chunk, 0, chunk.length)) >= 0; ) {
                if (all.length() + count > InputLimits.CHARACTERS) {
                    throw InputLimits.exceeded(
                            file.toString(), InputLimits.CHARACTERS, "characters in this kind of file");
                }
                all.append(chunk, 0, count);
            }
            List<String> lines =
                    all.toString().lines().limit(InputLimits.VALUES + 1L).toList();
            if (lines.size() > InputLimits.VALUES) {
                throw InputLimits.exceeded(file.toString(), InputLimits.VALUES, "lines in this kind of file");
            }
            return lines;
        }
    }

    /** Opens a file's bytes. It may be a pipe. */
    public static InputStream bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new TailbackException(Kind.INVALID, file + " is a folder, not a file");
        }
        try {
            return Files.isRegularFile(file) || !Files.exists(file)
                    ? Files.newInputStream(file)
                    // A channel's stream asks a pipe for its position, which fails.
                    : new FileInputStream(file.toFile());
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** Returns the encoding that {@code --encoding} names. A bare number is a Windows code page. */
    public static Charset encoding(String name) {
        String page = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^cp(?=\\d+$)", "");
        for (String spelling : List.of(page.equals("65001") ? "utf-8" : "windows-" + page, name.strip(), "cp" + page)) {
            if (spelling.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(spelling)) {
                return Charset.forName(spelling);
            }
        }
        throw new TailbackException(
                Kind.INVALID,
                "--encoding is '" + name
                        + "', but must be an encoding such as utf-8, utf-16le, windows-1251 or shift_jis");
    }

    /** Returns the failure for input that the system would not hand over. */
    public static TailbackException unreadable(String name, IOException cause) {
        String why = cause instanceof NoSuchFileException
                ? "no such file"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : "cannot be read: " + cause.getMessage();
        return new TailbackException(Kind.INVALID, name + ": " + why, cause);
    }

    /** Returns a piece of the user's text as a message shows it: quoted, short, and with no control characters. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("'");
        text.codePoints().limit(60).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown.append(shown.length() <= text.length() ? "...'" : "'").toString();
    }
}
