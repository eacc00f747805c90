package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import io.tailback.TailbackException;
import io.tailback.cli.input.TextFiles;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose part of a count file, or settle what it leaves open. A new one has none of them set. */
public final class CountOptions {
    @Option(names = "--site", paramLabel = "ID", description = "The site, if the file holds several.")
    @Nullable
    String site;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The day, if the file holds several.")
    @Nullable
    String date;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    @Nullable
    String sheet;

    @Option(names = "--where", paramLabel = "COL=VALUE", description = "Use only the rows with this value. Repeatable.")
    List<String> where = new ArrayList<>();

    @Option(names = "--time-column", paramLabel = "COL", description = "The column of times, if it is not found.")
    @Nullable
    String timeColumn;

    @Option(names = "--end-stamped", description = "Each time is the end of its interval, not the start.")
    boolean endStamped;

    @Option(
            names = "--interval",
            paramLabel = "MINUTES",
            description = "The length of an interval; or 'varies': each runs to the next time.")
    @Nullable
    String interval;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Whether 03/04 is 3 April or March 4.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark; the other one marks thousands.")
    @Nullable
    String decimal;

    @Option(
            names = "--units",
            paramLabel = "veh/h|count",
            description = "Whether demand is a rate or vehicles per interval.")
    @Nullable
    String units;

    @Option(
            names = "--repeats",
            paramLabel = "first|last|sum",
            description = "What to take from rows that share a time but differ.")
    @Nullable
    String repeats;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding, such as windows-1251.")
    @Nullable
    String encoding;

    /** Returns the encoding that was asked for, if any was. */
    public @Nullable Charset charset() {
        return encoding == null ? null : TextFiles.encoding(encoding);
    }

    /** Refuses a bad value before any file is read, and whether or not the file turns out to need it. */
    void check() {
        charset();
        day();
        intervalSeconds();
        decimalMark();
        unit();
        repeatRule();
    }

    @Nullable
    LocalDate day() {
        Boolean dayFirst = dayFirst();
        if (date == null) {
            return null;
        }
        WrittenDate written = WrittenDate.parse(date.strip());
        LocalDate day = written == null ? null : dayFirst == null ? written.onlyReading() : written.read(dayFirst);
        if (day == null) {
            throw bad("--date", date, "a date as year-month-day, such as 2026-03-04");
        }
        return day;
    }

    @Nullable
    Boolean dayFirst() {
        return dateOrder == null
                ? null
                : oneOf("--date-order", dateOrder, "dmy", "mdy").equals("dmy");
    }

    boolean intervalVaries() {
        return "varies".equalsIgnoreCase(interval);
    }

    /** Returns the stated length of an interval, or 0 if none is. */
    long intervalSeconds() {
        if (interval == null || intervalVaries()) {
            return 0;
        }
        Matcher length =
                Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(?:m|mins?|minutes?)?").matcher(interval.strip());
        long seconds = length.matches() ? Math.round(60 * Double.parseDouble(length.group(1))) : 0;
        if (seconds == 0) {
            throw bad("--interval", interval, "a number of minutes above 0, or 'varies'");
        }
        return seconds;
    }

    /** Returns the stated decimal mark, or 0 if none is. */
    char decimalMark() {
        if (decimal == null) {
            return 0;
        }
        if (decimal.equals(".") || decimal.equals(",")) {
            return decimal.charAt(0);
        }
        return oneOf("--decimal", decimal, "point", "comma").equals("point") ? '.' : ',';
    }

    @Nullable
    Unit unit() {
        Unit unit = units == null ? null : Unit.parse(units);
        if (units != null && unit == null) {
            throw bad("--units", units, "veh/h, or count for vehicles per interval");
        }
        return unit;
    }

    /** Returns "first", "last" or "sum"; or "" if repeated rows must agree. */
    String repeatRule() {
        return repeats == null ? "" : oneOf("--repeats", repeats, "first", "last", "sum");
    }

    private static String oneOf(String flag, String value, String... allowed) {
        String word = value.strip().toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw bad(flag, value, String.join(" or ", allowed));
        }
        return word;
    }

    private static TailbackException bad(String flag, String value, String allowed) {
        return Messages.invalid(flag + " is " + quote(value) + ", but must be " + allowed);
    }
}
