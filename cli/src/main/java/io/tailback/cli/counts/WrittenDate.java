package io.tailback.cli.counts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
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

    /** How each month starts in English, French, German, Spanish, Italian, Portuguese, Dutch and Swedish. */
    private static final List<String> MONTHS = List.of(
            "jan|jän|ene|gen",
            "feb|f[ée]v",
            "mar|mär|mrz|mrt|maa",
            "apr|avr|abr",
            "ma[yijg]|mei",
            "jun|juin|giu",
            "jul|juil|lug",
            "aug|ao[uû]|ago",
            "se[pt]",
            "o[ckut]t",
            "nov",
            "d[eéi]c|dez");

    private static final String MONTH = "(?:" + String.join("|", MONTHS) + ")\\p{L}{0,6}";
    private static final String WEEKDAY =
            "(?:mon|tue|wed|thu|fri|sat|sun|dien|mittw|donn|frei|sonn|sam|lun|mar|mer|mié|jeu|jue|"
                    + "gio|ven|vie|s[aá]b|dim|dom)\\p{L}{0,6}|mo|di|mi|do|fr|sa|so|ma|wo|vr|za|zo";
    private static final String YEAR = "\\d{4}|\\d\\d(?!:)";

    /** A date anywhere in a text, with its weekday. */
    static final Pattern FORM = Pattern.compile(
            "(?:(?:" + WEEKDAY + ")\\.?,? )?(?<![\\d:.])(?:"
                    + "(?<y1>\\d{4})(?<s1>[-/.年]|\\. )(?<m1>\\d\\d?)(?:\\k<s1>|月)(?<d1>\\d\\d?)(?:日|\\.(?!\\d))?"
                    + "|(?<a>\\d\\d?)(?<s2>[-/.]|\\. )(?<b>\\d\\d?)\\k<s2>(?<y2>" + YEAR + ")"
                    + "|(?<d3>\\d\\d?)(?:st|nd|rd|th|\\.| de)?[-/ ]?(?<m3>" + MONTH + ")(?:\\.?,?| de)[-/ ]?(?<y3>"
                    + YEAR + ")"
                    + "|(?<m4>" + MONTH + ")\\.?[- ](?<d4>\\d\\d?)(?:st|nd|rd|th)?,?[- ](?<y4>" + YEAR + ")"
                    + "|(?<y5>(?:19|20)\\d\\d)(?<m5>\\d\\d)(?<d5>\\d\\d)(?=(?:\\d{4}|\\d{6})?(?!\\d))"
                    + ")(?:(?<=\\d{8})|(?!\\d))",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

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
                    : new WrittenDate(monthFirst, dayFirst, form.group("s2").startsWith("."));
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
        for (int month = 1; month <= MONTHS.size(); month++) {
            if (name.toLowerCase(Locale.ROOT).matches("(" + MONTHS.get(month - 1) + ").*")) {
                return month;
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
