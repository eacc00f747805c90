package io.tailback.cli.counts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.internal.Checks;
import java.io.ByteArrayInputStream;
import java.util.StringJoiner;
import org.junit.jupiter.api.function.Executable;
import picocli.CommandLine;

/** Reads counts from text, and shows them on one line. */
final class Counts {
    private Counts() {}

    static CountOptions options(String... flags) {
        return flags.length == 0 ? new CountOptions() : CommandLine.populateCommand(new CountOptions(), flags);
    }

    static CountFile read(String text, String... flags) {
        return read(text.getBytes(UTF_8), options(flags));
    }

    static CountFile read(byte[] bytes, CountOptions options) {
        return CountFile.read(new ByteArrayInputStream(bytes), "a.csv", options);
    }

    static String shown(String text, String... flags) {
        return shown(read(text, flags), null);
    }

    /** Shows each interval as start/minutes=veh/h, with a bar for a pause. */
    static String shown(CountFile file, String demand) {
        double[] rates = file.demand(demand).perHour();
        StringJoiner line = new StringJoiner(" ");
        for (int i = 0; i < rates.length; i++) {
            Interval interval = file.intervals().get(i);
            line.add((interval.afterPause() ? "| " : "") + interval.label() + "/" + Checks.show(interval.minutes())
                    + "=" + Checks.show(rates[i]));
        }
        return line.toString();
    }

    /** Returns a file with the given times, and demands of 1, 2, 3 and so on. */
    static String timed(String... times) {
        StringBuilder text = new StringBuilder("time,demand\n");
        for (int i = 0; i < times.length; i++) {
            text.append('"').append(times[i]).append("\",").append(i + 1).append('\n');
        }
        return text.toString();
    }

    static void assertRefused(String text, String... parts) {
        assertFails(Kind.INVALID, () -> shown(text), parts);
    }

    static void assertFails(Kind kind, Executable reading, String... parts) {
        TailbackException failure = assertThrows(TailbackException.class, reading);
        assertEquals(kind, failure.kind(), failure.getMessage());
        assertSays(failure.getMessage(), parts);
    }

    static void assertSays(Object message, String... parts) {
        for (String part : parts) {
            assertTrue(message.toString().contains(part), () -> "no '" + part + "' in: " + message);
        }
    }
}
