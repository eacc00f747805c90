package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the rows that are not counts, such as totals and footnotes, from counts that are damaged. */
final class OtherRows {
    private static final Pattern LABEL =
            Pattern.compile("(?iu)((grand|sub|daily|hourly|day|site)[ -]?)?(totals?|sum|average)\\W*|peak h(ou)?r");
    private static final Pattern PLACE = Pattern.compile(
            "(?i)(site|station|location|intersection|junction|direction|approach|(north|south|east|west)bound)\\b");
    private static final Pattern DAY =
            Pattern.compile("(?i)((start |count |survey )?date|day|(mon|tues|wednes|thurs|fri|satur|sun)day)\\b");
    private static final Pattern CLOCK = Pattern.compile("\\d[:.]\\d\\d|\\d{4}");

    private final Table table;
    private final Header header;
    private final Set<String> notes;
    private final List<Column> values;
    private final int width;
    private final int headed;
    private @Nullable Row newBlock;
    private boolean afterTotal;
    private int sinceTotal;
    private long skipped;
    private String firstSkipped = "";
    private boolean notedShort;
    private Row previous = new Row(0, List.of());

    OtherRows(Table table, Header header, Set<String> notes) {
        this.table = table;
        this.header = header;
        this.notes = notes;
        values = header.values();
        headed = header.rows().stream().mapToInt(Row::size).max().orElse(0);
        width = header.columns().get(header.columns().size() - 1).index() + 1;
    }

    /** Returns whether a row says that it is a total in its first cell, or in place of its date or site. */
    boolean isLabelled(Row row) {
        return isLabel(row.cell(0))
                || (header.date() != null && isLabel(row.cell(header.date().index())))
                || (header.site() != null && isLabel(row.cell(header.site().index())));
    }

    private static boolean isLabel(String cell) {
        return cell.length() >= 3 && cell.charAt(0) > '9' && LABEL.matcher(cell).matches();
    }

    /** Returns whether a row is no count, and can be left out. */
    boolean skips(Row row, List<Reading> kept) {
        String time = header.timeIn(row);
        if (!isLabelled(row) && (Stamp.parse(time) != null || Stamp.isBare(time))) {
            return false;
        }
        if (repeatsHeader(row)) {
            return true;
        }
        // The label comes before the numbers: a remark after them that mentions a total does not make the row one.
        boolean total = isLabelled(row)
                || Vocabulary.isSummary(time)
                || row.filled().stream()
                        .takeWhile(cell -> !Numbers.isNumber(cell))
                        .anyMatch(Vocabulary::isSummary)
                || (!CLOCK.matcher(time).find() && sumsUp(row, kept));
        boolean hasNumbers = values.stream().anyMatch(column -> Numbers.isNumber(row.cell(column.index())));
        // Totals by class of vehicle follow the grand total under names of their own.
        boolean summary =
                total || (afterTotal && !time.isEmpty() && time.chars().noneMatch(Character::isDigit));
        if (!summary && (hasNumbers || (CLOCK.matcher(time).lookingAt() && time.length() <= 8))) {
            return false;
        }
        afterTotal |= total;
        if (!total && newBlock == null && startsBlock(row)) {
            newBlock = row;
        }
        sinceTotal = total ? kept.size() : sinceTotal;
        leaveOut(row);
        return true;
    }

    /** Returns whether a row such as 07:00-08:00 holds the sums of the shorter intervals above it, and is left out. */
    boolean skipsSpan(Row row, Stamp span, List<Reading> kept) {
        int first = kept.size();
        int last = first;
        for (int later = Integer.MAX_VALUE; first > 0; first--) {
            Stamp part = kept.get(first - 1).stamp();
            if (part == null
                    || part.length() >= span.length()
                    || part.clock() < span.clock()
                    || part.clock() >= later) {
                break;
            }
            later = part.clock();
            last = later >= span.clock() + span.length() ? first - 1 : last;
        }
        boolean total = holdsSums(row, kept.subList(first, last));
        if (total) {
            leaveOut(row);
        }
        return total;
    }

    void leaveOut(Row row) {
        if (!row.cell(0).startsWith("```") && skipped++ == 0) {
            firstSkipped = table.line(row.line()) + " ("
                    + quote(row.filled().stream()
                            .filter(Vocabulary::isSummary)
                            .findFirst()
                            .orElse(row.filled().get(0))) + ")";
        }
    }

    /** Returns whether a line of text names a place or day that the columns do not, and the top of the file did not. */
    private boolean startsBlock(Row row) {
        String text = row.filled().get(0);
        return ((header.site() == null && PLACE.matcher(text).lookingAt())
                        || (!header.hasDates() && DAY.matcher(text).lookingAt()))
                && header.above().stream().noneMatch(title -> title.filled().equals(row.filled()));
    }

    private boolean repeatsHeader(Row row) {
        for (Row headings : header.rows()) {
            if (String.join("\n", headings.filled()).equalsIgnoreCase(String.join("\n", row.filled()))) {
                return true;
            }
        }
        Column time = header.time();
        boolean namesColumns = row.filled().stream()
                                .filter(cell ->
                                        !Header.named(cell, header.columns()).isEmpty())
                                .count()
                        > 1
                || (row.filled().size() > 1
                        && !Header.named(row.cell(time.index()), List.of(time)).isEmpty());
        if (namesColumns && HeaderSearch.isWords(row)) {
            throw Messages.invalid(table.at(row.line())
                    + ": a second table starts here, with other headings; give each table a file or sheet of its own");
        }
        return false;
    }

    /** Returns whether a row with no label holds the sums of the rows since the last total, or of all those above. */
    private boolean sumsUp(Row row, List<Reading> kept) {
        return !afterTotal && (holdsSums(row, kept.subList(sinceTotal, kept.size())) || holdsSums(row, kept));
    }

    private boolean holdsSums(Row row, List<Reading> parts) {
        if (parts.size() < 2) {
            return false;
        }
        for (Column column : values) {
            if (Numbers.isNumber(row.cell(column.index()))) {
                double sum = parts.stream()
                        .mapToDouble(reading -> Numbers.roughly(reading.cell(column)))
                        .sum();
                double written = Numbers.roughly(row.cell(column.index()));
                if (sum > 0 || written > 0) {
                    return Math.abs(sum - written) <= 1e-9 * sum;
                }
            }
        }
        return false;
    }

    /** Takes a row that is a count. */
    void count(Row row) {
        afterTotal = false;
        if (newBlock != null) {
            throw Messages.invalid(
                    table.at(newBlock.line()) + ": " + quote(String.join(" ", newBlock.filled()))
                            + " seems to start the counts of another place or day; put that in a column, or give each a file or sheet of its own");
        }
        if (table.separator() == ' ' && header.rows().stream().anyMatch(headings -> headings.size() != row.size())) {
            throw Messages.invalid(
                    table.at(row.line()) + " has " + row.size() + " cells between spaces, which do not match"
                            + " the headings one for one; separate the cells with commas, semicolons or tabs");
        }
        if (table.separator() != Table.WORKBOOK) {
            checkWidth(row);
        }
    }

    /** Refuses a count whose cells have slipped sideways, as a comma inside a number makes them. */
    private void checkWidth(Row row) {
        for (int column = width; column < row.size(); column++) {
            if (Numbers.isNumber(row.cell(column))) {
                throw tooWide(row);
            }
        }
        if (previous.size() > 0 && (wasPushed(row, previous) || wasPushed(previous, row))) {
            throw tooWide(row.size() > previous.size() ? row : previous);
        }
        if (row.size() < width
                && row.size() < previous.size()
                && Numbers.isNumber(previous.cell(width - 1))
                && !notedShort) {
            notedShort = true;
            notes.add(table.at(row.line()) + " has only " + row.size() + " of " + width
                    + " cells; the missing ones were taken to be the last");
        }
        previous = row;
    }

    /** Text beyond the headings is a remark, unless a number has taken its place in the last column. */
    private boolean wasPushed(Row row, Row neighbour) {
        return row.size() > Math.max(headed, neighbour.size())
                && Numbers.isNumber(row.cell(width - 1))
                && !Numbers.isNumber(neighbour.cell(width - 1));
    }

    private RuntimeException tooWide(Row row) {
        return Messages.invalid(
                table.at(row.line()) + " has more cells than the " + width
                        + " that have headings; give every column a heading, and put quotes round any number with a comma in it");
    }

    void finish() {
        if (skipped > 0) {
            notes.add(table.name() + ": left out " + firstSkipped
                    + (skipped == 1
                            ? ", which is not a count"
                            : " and " + (skipped - 1) + " more, which are not counts"));
        }
    }
}
