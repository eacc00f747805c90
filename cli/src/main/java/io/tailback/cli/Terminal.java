package io.tailback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailback.cli.output.PlainText;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;

/** The standard streams. Answers go to the output, in UTF-8, and everything else to the error stream. */
final class Terminal {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean watched;

    Terminal(InputStream in, OutputStream out, PrintStream err, boolean watched) {
        this.in = in;
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.err = err;
        this.watched = watched;
    }

    static Terminal system() {
        // Java cannot tell whether its error stream is a terminal, so the launcher says. System.out would hide a full
        // disk.
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Boolean.getBoolean("tailback.terminal"));
    }

    InputStream in() {
        return in;
    }

    /** Returns whether a person is watching the error stream. */
    boolean watched() {
        return watched;
    }

    void print(String text) {
        print(text.getBytes(UTF_8));
    }

    void print(byte[] text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    void tell(String line) {
        err.println(PlainText.printable(line));
    }

    void note(String sentence) {
        tell("note: " + sentence);
    }

    void complain(String message) {
        tell("tailback: " + message);
    }

    /** Writes a line that the next one will replace. */
    void status(String text) {
        err.print(text + "\r");
        err.flush();
    }

    private static UncheckedIOException cannotWrite(IOException cause) {
        return new UncheckedIOException("cannot write the output: " + cause.getMessage(), cause);
    }
}
