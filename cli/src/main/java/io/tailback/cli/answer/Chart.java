package io.tailback.cli.answer;

import java.util.List;
import java.util.function.IntFunction;

/** A picture in a report. */
public sealed interface Chart permits Plot, Chart.Picker, Chart.Diagram {
    /** Returns its heading. */
    String title();

    /**
     * Plots of which the reader picks one, by its title.
     *
     * @param prompt what is being picked, such as "Interval"
     * @param first the position of the one shown at first
     * @param choice builds the plot at a position below {@code count}
     */
    record Picker(String title, String prompt, int count, int first, IntFunction<Plot> choice) implements Chart {}

    /** Boxes joined by arrows, without cycles. The report lays them out, and abridges a large one. */
    record Diagram(String title, List<Box> boxes, List<Arrow> arrows) implements Chart {}

    /** A box with a name and a short line under it. */
    record Box(String name, String detail, boolean marked) {}

    /** An arrow between the boxes at two positions. */
    record Arrow(int from, int to, String label) {}
}
