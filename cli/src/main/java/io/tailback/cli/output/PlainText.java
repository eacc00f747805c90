package io.tailback.cli.output;

import io.tailback.SolverReport;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import java.util.ArrayList;
import java.util.List;

/** A presentation as text for a terminal. */
public final class PlainText {
    private static final int PAGE_WIDTH = 100;

    private PlainText() {}

    public static String of(Presentation presentation, SolverReport solver) {
        StringBuilder text = new StringBuilder();
        for (Table table : presentation.tables()) {
            text.append(presentation.tables().size() > 1 ? printable(table.caption()) + "\n" : "")
                    .append(of(table))
                    .append('\n');
        }
        text.append(wrapped(presentation.headline()));
        solver.warnings().forEach(warning -> text.append(wrapped("Warning: " + warning)));
        text.append('\n');
        presentation.notes().forEach(note -> text.append(wrapped(note)));
        presentation.assumptions().forEach(assumption -> text.append(wrapped(assumption)));
        return text.append(wrapped(method(solver))).toString();
    }

    /** Returns the sentence that says how a result was reached, and how good it is. */
    public static String method(SolverReport solver) {
        String quality = solver.approximate()
                ? "This is an approximation, with no bound on its error."
                : (solver.method().contains("simulation") ? "95% half-width: " : "Accuracy: ")
                        + Numbers.significant(solver.accuracy().orElseThrow(), 2) + ".";
        return "Method: " + solver.method() + ", on the " + solver.backend() + " back end. " + quality;
    }

    public static String of(Table table) {
        List<Column> columns = table.columns();
        // A heading's unit goes on a line of its own, which keeps the table narrow.
        List<String[]> lines = new ArrayList<>(List.of(new String[columns.size()], new String[columns.size()]));
        for (int c = 0; c < columns.size(); c++) {
            String heading = printable(columns.get(c).heading());
            int unit = heading.endsWith(")") ? heading.lastIndexOf(" (") : -1;
            lines.get(0)[c] = unit < 0 ? heading : heading.substring(0, unit);
            lines.get(1)[c] = unit < 0 ? "" : heading.substring(unit + 1);
        }
        for (Table.Row row : table.rows()) {
            String[] cells = new String[columns.size()];
            for (int c = 0; c < cells.length; c++) {
                cells[c] = printable(columns.get(c).show(row.cells().get(c)));
            }
            lines.add(cells);
        }
        int[] widths = new int[columns.size()];
        for (String[] cells : lines) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(widths[c], cells[c].length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            String line = aligned(lines.get(i), columns, widths);
            if (i >= 2 && table.rows().get(i - 2).marked()) {
                text.append(line).append("  <\n");
            } else if (i >= 2 || !line.isBlank()) {
                text.append(line.stripTrailing()).append('\n');
            }
        }
        return text.toString();
    }

    /** Returns users' text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }

    /** Returns a paragraph in lines that fit the page. */
    public static String wrapped(String paragraph) {
        StringBuilder text = new StringBuilder(printable(paragraph));
        for (int start = 0; text.length() - start > PAGE_WIDTH; ) {
            int space = text.lastIndexOf(" ", start + PAGE_WIDTH);
            space = space > start ? space : text.indexOf(" ", start);
            if (space < 0) {
                break;
            }
            text.setCharAt(space, '\n');
            start = space + 1;
        }
        return text.append('\n').toString();
    }

    private static String aligned(String[] cells, List<Column> columns, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int c = 0; c < cells.length; c++) {
            String padding = " ".repeat(widths[c] - cells[c].length());
            line.append(c == 0 ? "" : "  ");
            line.append(columns.get(c).numeric() ? padding : cells[c])
                    .append(columns.get(c).numeric() ? cells[c] : padding);
        }
        return line.toString();
    }
}
