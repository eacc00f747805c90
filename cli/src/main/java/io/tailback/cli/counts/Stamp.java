package io.tailback.cli.counts;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time as written.
 *
 * @param date the date written with it, if any
 * @param clock seconds after midnight
 * @param length seconds to the end of its range, or 0 if it is not a range
 * @param offset seconds ahead of UTC, or 0 if it does not say
 * @param twelveHour whether it could be from a 12-hour clock that does not say AM or PM
 */
record Stamp(@Nullable WrittenDate date, int clock, int length, int offset, boolean twelveHour) {
    static final int HOUR = 3600;
    static final int DAY = 24 * HOUR;

    private static final String CLOCK =
            "(\\d\\d?)(?:(?:[:.hu]| h )?(\\d\\d)(?:[:.]?(\\d\\d)([.,]\\d+)?)?)? ?(?:([ap])\\.? ?m?\\.?|h|hrs|uhr)?";
    private static final int CLOCK_GROUPS = 5;
    private static final Pattern TIME =
            Pattern.compile(CLOCK + "(?: ?(?:[-\\u2010-\\u2015~]|to|bis|à|tot) ?" + CLOCK + ")?");
    private static final Pattern ZONE = Pattern.compile(
            "(?<=[\\dm]) ?(?:z|utc|gmt|bst|[cew]es?t|a?[ecmp][sd]t|(?:utc|gmt)?([-+])(\\d\\d)(?::?(\\d\\d))?)$");
    private static final Pattern BARE = Pattern.compile("\\d{1,6}(?:[.,]\\d+)?(?:[eE][-+]?\\d\\d?)?");
    private static final Pattern WITH_SECONDS = Pattern.compile("\\d\\d?:\\d\\d:\\d\\d(\\.\\d+)? ?-\\d\\d(:?\\d\\d)?");

    /** Returns whether a cell is a plain number, whose meaning as a time depends on the rest of its column. */
    static boolean isBare(String cell) {
        return BARE.matcher(cell).matches() && ofSerial(cell) == null;
    }

    /** Reads a spreadsheet's count of days, from 1982 to 2064; null if the cell is not one. */
    static @Nullable Stamp ofSerial(String cell) {
        double days =
                BARE.matcher(cell).matches() && cell.charAt(0) != '0' ? Double.parseDouble(cell.replace(',', '.')) : 0;
        if (days < 30_000 || days >= 60_000) {
            return null;
        }
        long seconds = secondsOf(days);
        return new Stamp(
                WrittenDate.of(WrittenDate.SERIAL_ZERO.plusDays(seconds / DAY)), (int) (seconds % DAY), 0, 0, false);
    }

    /** Converts days to seconds. A figure cut to four decimals is off by up to 4.3 s, so near a minute it is that. */
    static long secondsOf(double days) {
        long minute = 60 * Math.round(days * 1440);
        return Math.abs(days * DAY - minute) < 4.5 ? minute : Math.round(days * DAY);
    }

    /** Reads a cell that shows by its form that it is a time; null if it does not. */
    static @Nullable Stamp parse(String cell) {
        if (cell.length() > 100) {
            return null;
        }
        if (BARE.matcher(cell).matches()) {
            return ofSerial(cell);
        }
        String text = cell.toLowerCase(Locale.ROOT);
        if (text.chars().noneMatch(Character::isDigit) && !text.equals("noon") && !text.equals("midnight")) {
            return null;
        }
        if (text.length() < "1/1/26 0".length()) {
            return ofTime(null, text, false);
        }
        Matcher dates = WrittenDate.FORM.matcher(text);
        if (!dates.find()) {
            return ofTime(null, text, false);
        }
        WrittenDate date = WrittenDate.of(dates);
        if (date == null) {
            return null;
        }
        boolean iso = text.startsWith("t", dates.end());
        String time = dates.replaceAll(" ")
                .replaceAll("^[ ,t_]*(at )?|(?<= )t(?=\\d)|[ ,]+$", "")
                .replaceAll(" +", " ");
        // A spreadsheet writes midnight as the bare date.
        return ofTime(date.isPlaceholder() ? null : date, time.isEmpty() ? "0:00" : time, iso);
    }

    private static @Nullable Stamp ofTime(@Nullable WrittenDate date, String written, boolean iso) {
        String text = written.contains("n")
                ? written.replaceAll("(12(:00)? ?)?noon", "12:00 pm").replaceAll("(12(:00)? ?)?midnight", "0:00")
                : written;
        text = text.chars().anyMatch(Character::isIdeographic) || text.startsWith("오") ? fromEastAsian(text) : text;
        int offset = 0;
        Matcher zone = ZONE.matcher(text);
        // 07:00-08:00 is a range, unless it has the marks of a machine's timestamp.
        if (zone.find()
                && (!"-".equals(zone.group(1))
                        || iso
                        || (date != null && WITH_SECONDS.matcher(text).matches()))) {
            offset = (HOUR * number(zone.group(2)) + 60 * number(zone.group(3))) * ("-".equals(zone.group(1)) ? -1 : 1);
            text = text.substring(0, zone.start());
        }
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return null;
        }
        String half = time.group(CLOCK_GROUPS);
        int start = clock(time, 0, half);
        int length = 0;
        if (time.group(CLOCK_GROUPS + 1) != null) {
            String endHalf = time.group(2 * CLOCK_GROUPS);
            int end = clock(time, CLOCK_GROUPS, endHalf);
            if (start < 0 || end < 0 || end == start) {
                return null;
            }
            length = Math.floorMod(end - start - 1, DAY) + 1;
            // In 11:45-12:00 PM and 12:45-1:00 an end is on a 12-hour clock and does not say which half.
            boolean halfUnsaid =
                    half == null ? isTwelveHour(start) && (endHalf != null || isTwelveHour(end)) : endHalf == null;
            length -= halfUnsaid && length > DAY / 2 ? DAY / 2 : 0;
            start = half == null && endHalf != null ? Math.floorMod(end - length, DAY) : start;
            half = half == null ? endHalf : half;
        }
        return start < 0
                ? null
                : new Stamp(date, start, inclusive(start, length), offset, half == null && isTwelveHour(start));
    }

    /** Chinese, Japanese and Korean put the half of the day first, and may name the hour and the minute. */
    private static String fromEastAsian(String time) {
        return time.replaceAll("[時时](?=\\d\\d)", ":")
                .replace("分", "")
                .replaceFirst("^(?:午前|上午|오전) ?(.*)", "$1 am")
                .replaceFirst("^(?:午後|下午|오후) ?(.*)", "$1 pm");
    }

    /** 07:00-07:14 and 07:00:00-07:14:59 both mean a quarter of an hour. */
    static int inclusive(int start, int length) {
        return start % 300 == 0 && length % 300 == 240 ? length + 60 : length;
    }

    static boolean isTwelveHour(int clock) {
        return clock >= HOUR && clock < 13 * HOUR;
    }

    /** Returns the seconds after midnight of one clock time in the match, or -1 if there is no such time. */
    private static int clock(Matcher time, int base, @Nullable String half) {
        int hour = number(time.group(base + 1));
        int minute = number(time.group(base + 2));
        int second = number(time.group(base + 3));
        if (minute > 59 || second > 59 || (half != null && hour > 12 && half.equals("a")) || hour > 24) {
            return -1;
        }
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        // Loggers and spreadsheets are often a second off the minute.
        return HOUR * hour + 60 * minute + (second == 59 ? 60 : second == 1 ? 0 : second);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
