package io.tailback.cli.counts;

import io.tailback.cli.input.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes columns from rows of headings, where an approach may span the Left, Thru and Right below it. */
final class Headings {
    private Headings() {}

    /** Returns whether the row above is needed to tell the columns apart, or to say whose turns they are. */
    static boolean needGroups(List<Row> rows, Row above) {
        List<Column> columns = columns(rows);
        boolean repeats = columns.stream().map(Column::name).distinct().count() < columns.size();
        boolean bareTurns =
                columns.stream().filter(column -> isTurn(column.name())).count() > 1;
        boolean approaches = above.filled().stream()
                .anyMatch(cell -> Spelling.letters(cell).matches("[nsew]b|(north|south|east|west)bound"));
        // A title starts in the first column and stands alone.
        boolean title = above.filled().size() == 1 && !above.cell(0).isEmpty() && !approaches;
        return !title && (repeats || bareTurns || statesUnits(above, rows.get(0)) || spansTimes(above, columns));
    }

    /** Returns whether a row gives every column but the first a unit, or puts just "Flow (veh/h)" over them all. */
    private static boolean statesUnits(Row above, Row below) {
        List<Integer> headed = IntStream.range(0, below.size())
                .filter(index -> !below.cell(index).isEmpty())
                .boxed()
                .toList();
        if (headed.size() < 2 || !above.cell(headed.get(0)).isEmpty()) {
            return false;
        }
        Column group = Column.of(0, List.of(above.cell(headed.get(1))), "");
        return above.filled().size() == 1
                ? group.unit() != null && Vocabulary.namesDemand(group)
                : headed.stream()
                        .skip(1)
                        .allMatch(index -> Unit.parse(above.cell(index)) != null
                                && above.cell(index).contains("/"));
    }

    /** Returns whether a row has "Time" over "From" and "To", and beside it headings that have nothing below them. */
    private static boolean spansTimes(Row above, List<Column> columns) {
        List<Integer> headed = columns.stream().map(Column::index).toList();
        return columns.stream()
                        .anyMatch(column -> !Vocabulary.is(Vocabulary.TIME, column)
                                && Vocabulary.TIME
                                        .matcher(Spelling.letters(above.cell(column.index())))
                                        .matches())
                && IntStream.range(0, above.size())
                        .anyMatch(index -> !above.cell(index).isEmpty() && !headed.contains(index));
    }

    static List<Column> columns(List<Row> rows) {
        List<Row> words = new ArrayList<>(rows);
        Row units = words.size() > 1 && HeaderSearch.isUnits(words.get(words.size() - 1))
                ? words.remove(words.size() - 1)
                : new Row(0, List.of());
        // A lone label, such as "AM peak", between the headings and the counts names no column.
        while (words.size() > 1 && isLabel(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        int width = words.stream().mapToInt(Row::size).max().orElse(0);
        Row leaves = words.get(words.size() - 1);
        List<String[]> groups = words.subList(0, words.size() - 1).stream()
                .map(row -> spread(row, leaves, width))
                .toList();
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < width; index++) {
            List<String> headings = new ArrayList<>();
            for (String[] group : groups) {
                headings.add(group[index]);
            }
            headings.add(leaves.cell(index));
            headings.removeIf(String::isEmpty);
            if (index == 0 && headings.isEmpty()) {
                // Spreadsheets and data frames often leave the corner over the times empty.
                headings.add("1");
            }
            if (!headings.isEmpty()) {
                columns.add(Column.of(index, headings, units.cell(index).replaceAll("^[(\\[]|[)\\]]$", "")));
            }
        }
        return columns;
    }

    private static boolean isLabel(Row row) {
        return row.filled().size() == 1
                && !row.cell(0).isEmpty()
                && !Vocabulary.END.matcher(Spelling.letters(row.cell(0))).matches();
    }

    /** Returns the group of each column. A merged cell leaves its text in its first column only. */
    private static String[] spread(Row groups, Row leaves, int width) {
        String[] spread = new String[width];
        for (int index = 0; index < width; index++) {
            boolean carries = index > 0
                    && !leaves.cell(index).isEmpty()
                    && !leaves.cell(index - 1).isEmpty();
            spread[index] = groups.cell(index).isEmpty() && carries ? spread[index - 1] : groups.cell(index);
        }
        int first = firstGrouped(leaves);
        if (first >= 0 && groups.cell(first).isEmpty() && !startsEarlier(groups, leaves, first)) {
            spreadCentred(groups, leaves, first, spread);
        }
        return spread;
    }

    /** Returns the first column that is a turn, or else whose heading comes round again; or -1. */
    private static int firstGrouped(Row leaves) {
        List<String> cells =
                IntStream.range(0, leaves.size()).mapToObj(leaves::cell).toList();
        return IntStream.concat(
                        IntStream.range(0, cells.size()).filter(index -> isTurn(cells.get(index))),
                        IntStream.range(0, cells.size())
                                .filter(index ->
                                        !cells.get(index).isEmpty() && cells.lastIndexOf(cells.get(index)) > index))
                .findFirst()
                .orElse(-1);
    }

    /** Returns whether the groups start with a column such as Peds, which comes again under the next group's name. */
    private static boolean startsEarlier(Row groups, Row leaves, int first) {
        for (int start = 0; start < first; start++) {
            for (int later = first; !groups.cell(start).isEmpty() && later < leaves.size(); later++) {
                if (!groups.cell(later).isEmpty() && leaves.cell(later).equalsIgnoreCase(leaves.cell(start))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Names typed over the middle of their groups: a group ends where a heading comes round again. */
    private static void spreadCentred(Row groups, Row leaves, int first, String[] spread) {
        for (int start = first, end; start < spread.length; start = end) {
            Set<String> seen = new HashSet<>();
            List<String> names = new ArrayList<>();
            for (end = start; end < spread.length && seen.add(Spelling.letters(leaves.cell(end))); end++) {
                spread[end] = groups.cell(end);
                if (!groups.cell(end).isEmpty() && !leaves.cell(end).isEmpty()) {
                    names.add(groups.cell(end));
                }
            }
            for (int index = start; names.size() == 1 && index < end; index++) {
                spread[index] = leaves.cell(index).isEmpty() ? spread[index] : names.get(0);
            }
        }
    }

    private static boolean isTurn(String heading) {
        return Vocabulary.TURN.matcher(Spelling.letters(heading)).matches();
    }
}
