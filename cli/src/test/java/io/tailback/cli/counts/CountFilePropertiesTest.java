package io.tailback.cli.counts;

import static io.tailback.cli.counts.Counts.options;
import static io.tailback.cli.counts.Counts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.TailbackException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CountFilePropertiesTest {
    private static final List<String> CLOCKS = List.of("HH:mm", "H:mm", "HH:mm:ss", "h:mm a", "HHmm", "'=\"'HHmm'\"'");
    private static final List<String> DATES =
            List.of("", "", "uuuu-MM-dd", "dd/MM/uuuu", "M/d/uuuu", "dd.MM.uu", "d MMM uuuu");

    /** A count as it was made, and one of the ways in which it might be saved. */
    private static final class Saved {
        final Random random;
        final int minutes;
        final List<LocalDateTime> starts = new ArrayList<>();
        final List<Double> counts = new ArrayList<>();
        final CountOptions options = new CountOptions();
        final String separator;
        final boolean quoted;

        Saved(long seed) {
            random = new Random(seed);
            minutes = pick(List.of(5, 15, 60));
            separator = pick(List.of(",", ";", "\t"));
            quoted = random.nextBoolean();
            int length = 5 + random.nextInt(minutes == 60 ? 6 : 30);
            int pauseAt = random.nextBoolean() ? 2 + random.nextInt(length - 3) : -1;
            LocalDateTime start =
                    LocalDateTime.of(2026, 1 + random.nextInt(12), 13 + random.nextInt(14), random.nextInt(24), 0);
            for (int i = 0; i < length; i++) {
                // A pause is kept clear of midnight, where shuffled rows with no dates could be in either order.
                start = start.plusMinutes(
                        i == pauseAt && start.getHour() > 2 && start.getHour() < 21 ? 2L * minutes : minutes);
                starts.add(start);
                counts.add(random.nextInt(3000) + (i == 0 ? 0.5 : 0));
            }
        }

        <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        String text() {
            options.endStamped = random.nextInt(4) == 0;
            String date = pick(DATES);
            DateTimeFormatter clock = DateTimeFormatter.ofPattern(pick(CLOCKS), Locale.US);
            boolean hourly = random.nextBoolean();
            Locale locale = separator.equals(",") ? Locale.US : pick(List.of(Locale.US, Locale.GERMANY, Locale.FRANCE));
            String number = pick(List.of("%.1f", "%,.1f", "%,.2f"));
            List<String> rows = new ArrayList<>();
            for (int i = 0; i < starts.size(); i++) {
                LocalDateTime stamp = starts.get(i).plusMinutes(options.endStamped ? minutes : 0);
                String value = String.format(locale, number, counts.get(i) * (hourly ? 60 / minutes : 1));
                rows.add(row(
                        DateTimeFormatter.ofPattern(date, Locale.US).format(stamp),
                        clock.format(stamp),
                        value,
                        "wet, dark"));
            }
            if (random.nextInt(3) == 0) {
                rows.add(pick(rows));
                Collections.shuffle(rows, random);
            }
            rows.add(random.nextInt(rows.size()), pick(List.of("", "  ", row("", "", "", ""))));
            rows.add(pick(List.of("", row("Total", "", "12345", ""), "Counted by camera")));
            String demand = pick(
                    hourly ? List.of("demand", "Flow", "Volume (veh/h)") : List.of("count", "VOLUME", "Flow (veh)"));
            rows.add(
                    0,
                    row(
                            date.isEmpty() ? "Ref" : "Date",
                            pick(List.of("time", "Start Time", "TIME ")),
                            demand,
                            "Weather"));
            rows.add(0, pick(List.of("", "Côte St; week 12, 2026", row("Exported", "2026-12-01 09:30", "", ""))));
            return String.join(pick(List.of("\n", "\r\n", "\r")), rows);
        }

        private String row(String... cells) {
            return String.join(
                    separator,
                    Arrays.stream(cells)
                            .map(cell ->
                                    quoted || cell.contains(separator) ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                            .toList());
        }
    }

    @Property(tries = 150, seed = "20260304")
    void oneCountSavedInAnyOrdinaryWayGivesOneAnswer(@ForAll long seed) {
        Saved saved = new Saved(seed);
        String text = saved.text();
        Charset encoding = Charset.forName(saved.pick(List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE")));
        CountFile file = read(text.getBytes(encoding), saved.options);
        assertArrayEquals(
                saved.counts.stream()
                        .mapToDouble(count -> count * 60 / saved.minutes)
                        .toArray(),
                file.demand(null).perHour(),
                1e-9,
                text);
        for (int i = 0; i < saved.starts.size(); i++) {
            Interval interval = file.intervals().get(i);
            LocalDateTime start = saved.starts.get(i);
            assertTrue((start.toLocalDate() + " " + start.toLocalTime()).endsWith(interval.label()), text);
            assertEquals(saved.minutes, interval.minutes(), text);
            assertEquals(
                    i > 0 && !saved.starts.get(i - 1).plusMinutes(saved.minutes).equals(start),
                    interval.afterPause(),
                    text);
        }
    }

    @Property(tries = 200, seed = "20260305")
    void aDamagedFileGivesSoundNumbersOrARefusalThatNamesIt(@ForAll long seed) {
        Saved saved = new Saved(seed);
        StringBuilder text = new StringBuilder(saved.text());
        for (int slips = 1 + saved.random.nextInt(4); slips > 0; slips--) {
            int at = saved.random.nextInt(text.length());
            text.replace(
                    at,
                    at + saved.random.nextInt(4),
                    saved.pick(List.of(
                            "", "\"", ",", ";", "\n", ":", "-", ".", "9", "99999999999", "e9", "/", "\0", "time")));
        }
        try {
            CountFile file = read(text.toString().getBytes(UTF_8), saved.options);
            assertTrue(Arrays.stream(file.demand(null).perHour()).allMatch(rate -> rate >= 0 && Double.isFinite(rate)));
            assertTrue(file.intervals().stream().allMatch(interval -> interval.minutes() > 0));
        } catch (TailbackException refusal) {
            assertTrue(refusal.getMessage().startsWith("a.csv"), refusal.getMessage());
        }
    }
}
