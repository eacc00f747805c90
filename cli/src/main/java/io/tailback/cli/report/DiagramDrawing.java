package io.tailback.cli.report;

import io.tailback.cli.answer.Chart.Arrow;
import io.tailback.cli.answer.Chart.Box;
import io.tailback.cli.answer.Chart.Diagram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** A diagram as SVG, in rows from the top down, with each box below all that lead to it. */
final class DiagramDrawing {
    private static final int MOST_BOXES = 40;
    private static final int WIDTH = 190;
    private static final int HEIGHT = 52;
    private static final int COLUMN = WIDTH + 24;
    private static final int ROW = HEIGHT + 56;
    private static final int LONGEST_NAME = 22;

    private final Diagram diagram;
    private final Set<Integer> shown;
    private final List<Arrow> arrows;
    private final int[] row;
    private final double[] x;
    private int rows;
    private int width;

    DiagramDrawing(Diagram diagram) {
        this.diagram = diagram;
        shown = nearTheMarked(diagram);
        arrows = diagram.arrows().stream()
                .filter(arrow -> shown.contains(arrow.from()) && shown.contains(arrow.to()))
                .toList();
        row = new int[diagram.boxes().size()];
        x = new double[row.length];
        layOut();
    }

    void addTo(Html html) {
        html.raw(format(
                "<div class=\"scroll\"><svg class=\"diagram\" role=\"img\" viewBox=\"0 0 %d %d\" style=\"max-width:%dpx;min-width:%dpx\">",
                width, rows * ROW - ROW + HEIGHT + 4, width, width / 2));
        html.element("title", diagram.title());
        arrows.forEach(arrow -> arrow(html, arrow));
        shown.forEach(box -> box(html, box));
        html.raw("</svg></div>\n");
        if (shown.size() < row.length) {
            html.element(
                    "p class=\"note\"",
                    "Only the " + shown.size() + " of " + row.length + " that are nearest the marked one are drawn.");
        }
    }

    private static Set<Integer> nearTheMarked(Diagram diagram) {
        List<Box> boxes = diagram.boxes();
        Set<Integer> near = new LinkedHashSet<>();
        if (boxes.size() <= MOST_BOXES) {
            IntStream.range(0, boxes.size()).forEach(near::add);
            return near;
        }
        List<Integer> found = new ArrayList<>(List.of(IntStream.range(0, boxes.size())
                .filter(i -> boxes.get(i).marked())
                .findFirst()
                .orElse(0)));
        near.addAll(found);
        for (int i = 0; i < found.size(); i++) {
            int box = found.get(i);
            for (Arrow arrow : diagram.arrows()) {
                int other = arrow.from() == box ? arrow.to() : arrow.to() == box ? arrow.from() : box;
                if (near.size() < MOST_BOXES && near.add(other)) {
                    found.add(other);
                }
            }
        }
        return near;
    }

    private void layOut() {
        for (int pass = 0; pass < shown.size(); pass++) {
            arrows.forEach(arrow -> row[arrow.to()] = Math.max(row[arrow.to()], row[arrow.from()] + 1));
        }
        rows = 1 + shown.stream().mapToInt(box -> row[box]).max().orElse(0);
        int columns = IntStream.range(0, rows).map(r -> inRow(r).size()).max().orElse(1);
        // An arrow that skips a row goes round the side.
        width = (columns + (arrows.stream().anyMatch(this::skipsARow) ? 1 : 0)) * COLUMN;
        for (int r = 0; r < rows; r++) {
            // Boxes stand under those that lead to them, so that few arrows cross.
            List<Integer> boxes = inRow(r).stream()
                    .sorted(Comparator.comparingDouble(this::meanXAbove))
                    .toList();
            for (int i = 0; i < boxes.size(); i++) {
                x[boxes.get(i)] = width / 2.0 + (i - (boxes.size() - 1) / 2.0) * COLUMN;
            }
        }
    }

    private List<Integer> inRow(int r) {
        return shown.stream().filter(box -> row[box] == r).toList();
    }

    private double meanXAbove(int box) {
        return arrows.stream()
                .filter(arrow -> arrow.to() == box)
                .mapToDouble(arrow -> x[arrow.from()])
                .average()
                .orElse(0);
    }

    private boolean skipsARow(Arrow arrow) {
        return row[arrow.to()] > row[arrow.from()] + 1;
    }

    private void arrow(Html html, Arrow arrow) {
        double fromX = x[arrow.from()];
        double fromY = top(arrow.from()) + HEIGHT;
        double toX = x[arrow.to()];
        double toY = top(arrow.to());
        double gap = (ROW - HEIGHT) / 2.0;
        double labelX = (fromX + toX) / 2;
        if (skipsARow(arrow)) {
            labelX = fromX + toX < width ? COLUMN / 4.0 : width - COLUMN / 4.0;
            html.raw(format(
                    "<path d=\"M%.0f %.0fV%.0fH%.0fV%.0fH%.0fV%.0f\"/>",
                    fromX, fromY, fromY + gap / 2, labelX, toY - gap * 0.7, toX, toY - 8));
        } else {
            html.raw(format(
                    "<path d=\"M%.0f %.0fC%.0f %.0f %.0f %.0f %.0f %.0f\"/>",
                    fromX, fromY, fromX, fromY + gap, toX, toY - gap - 8, toX, toY - 8));
        }
        html.raw(format(
                "<polygon points=\"%.0f,%.0f %.0f,%.0f %.0f,%.0f\"/>", toX, toY, toX - 5, toY - 9, toX + 5, toY - 9));
        html.element(format("text class=\"along\" x=\"%.0f\" y=\"%.0f\"", labelX, (fromY + toY) / 2), arrow.label());
    }

    private void box(Html html, int position) {
        Box box = diagram.boxes().get(position);
        double y = top(position);
        html.raw(box.marked() ? "<g class=\"marked\">" : "<g>").element("title", box.name() + ": " + box.detail());
        html.raw(format(
                "<rect x=\"%.0f\" y=\"%.0f\" width=\"%d\" height=\"%d\" rx=\"6\"/>",
                x[position] - WIDTH / 2.0, y, WIDTH, HEIGHT));
        html.element(
                format("text class=\"name\" x=\"%.0f\" y=\"%.0f\"", x[position], y + 22),
                shortened(box.name(), LONGEST_NAME));
        html.element(
                format("text x=\"%.0f\" y=\"%.0f\"", x[position], y + 40), shortened(box.detail(), LONGEST_NAME + 10));
        html.raw("</g>");
    }

    private double top(int box) {
        return 2 + row[box] * ROW;
    }

    private static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
