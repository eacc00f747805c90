package io.tailback.cli.counts;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as written, with both its readings. They are the same if the form leaves no doubt, and one is null if it would
 * be no date.
 *
 * @param dotted whether it is written as 03.04.2026, which is day first wherever it is used
 */
record WrittenDate(@Nullable LocalDate monthFirst, @Nullable LocalDate dayFirst, boolean dotted) {
    static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
    private static final String YEAR = "\\d{4}|\\d\\d(?!:)";

    /** A date anywhere in a text, with its weekday. */
    static final Pattern FORM = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? )?(?<![\\d:.])(?:"
                    + "(?<y1>\\d{4})(?<s1>[-/.])(?<m1>\\d\\d?)\\k<s1>(?<d1>\\d\\d?)"
                    + "|(?<a>\\d\\d?)(?<s2>[-/.])(?<b>\\d\\d?)\\k<s2>(?<y2>" + YEAR + ")"
                    + "|(?<d3>\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?(?<m3>" + MONTH + ")\\.?,?[-/ ]?(?<y3>" + YEAR + ")"
                    + "|(?<m4>" + MONTH + ")\\.?[- ](?<d4>\\d\\d?)(?:st|nd|rd|th)?,?[- ](?<y4>" + YEAR + ")"
                    + "|(?<y5>(?:19|20)\\d\\d)(?<m5>\\d\\d)(?<d5>\\d\\d)(?=(?:\\d{4}|\\d{6})?(?!\\d))"
                    + ")(?:(?<=\\d{8})|(?!\\d))",
            Pattern.CASE_INSENSITIVE);

    static WrittenDate of(LocalDate date) {
        return new WrittenDate(date, date, false);
    }

    /** Reads a cell that holds a date, and perhaps a time too; null if it does not. */
    static @Nullable WrittenDate parse(String cell) {
        Matcher form = FORM.matcher(cell);
        if (form.lookingAt()) {
            return of(form);
        }
        Stamp serial = Stamp.ofSerial(cell);
        return serial == null ? null : serial.date();
    }

    /** Reads what {@link #FORM} has matched; null if there is no such day. */
    static @Nullable WrittenDate of(Matcher form) {
        if (form.group("a") != null) {
            LocalDate monthFirst = date(form.group("y2"), form.group("a"), form.group("b"));
            LocalDate dayFirst = date(form.group("y2"), form.group("b"), form.group("a"));
            return monthFirst == null && dayFirst == null
                    ? null
                    : new WrittenDate(monthFirst, dayFirst, form.group("s2").equals("."));
        }
        int n = form.group("y1") != null ? 1 : form.group("y3") != null ? 3 : form.group("y4") != null ? 4 : 5;
        LocalDate date = date(form.group("y" + n), form.group("m" + n), form.group("d" + n));
        return date == null ? null : of(date);
    }

    private static @Nullable LocalDate date(String yearText, String monthText, String dayText) {
        int year = Integer.parseInt(yearText);
        year += yearText.length() == 4 ? 0 : year < 70 ? 2000 : 1900;
        int month = Character.isDigit(monthText.charAt(0)) ? Integer.parseInt(monthText) : monthNamed(monthText);
        int day = Integer.parseInt(dayText);
        boolean real = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return real ? LocalDate.of(year, month, day) : null;
    }

    private static int monthNamed(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.substring(0, 3).toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }

    @Nullable
    LocalDate read(boolean dayIsFirst) {
        return dayIsFirst ? dayFirst : monthFirst;
    }

    /** Returns the date if it can be read in only one way, and otherwise null. */
    @Nullable
    LocalDate onlyReading() {
        if (monthFirst == null || dayFirst == null) {
            return monthFirst == null ? dayFirst : monthFirst;
        }
        return dotted || monthFirst.equals(dayFirst) ? dayFirst : null;
    }

    /** Returns whether this is the day zero that a spreadsheet or database gives to a time with no date. */
    boolean isPlaceholder() {
        LocalDate either = dayFirst == null ? monthFirst : dayFirst;
        return either != null && either.getYear() <= 1904;
    }
}
