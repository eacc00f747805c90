package io.tailback.cli.report;

import io.tailback.cli.answer.Chart;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.output.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Charts as figures. A plot is its data, which the page's script draws. */
final class Figures {
    /** A picker over a year of counts would make a page that no browser opens. */
    private static final int MOST_CHOICES = 700;

    private static final MathContext SHOWN = new MathContext(6);

    private Figures() {}

    static void add(Html html, Chart chart) {
        html.raw("<figure>\n").element("figcaption", chart.title());
        if (chart instanceof Plot plot) {
            plots(html, List.of(plot));
        } else if (chart instanceof Chart.Picker picker) {
            picker(html, picker);
        } else {
            new DiagramDrawing((Chart.Diagram) chart).addTo(html);
        }
        html.raw("</figure>\n");
    }

    private static void picker(Html html, Chart.Picker picker) {
        int count = Math.min(MOST_CHOICES, picker.count());
        int from = Math.max(0, Math.min(picker.first() - count / 2, picker.count() - count));
        List<Plot> choices =
                IntStream.range(from, from + count).mapToObj(picker.choice()).toList();
        html.raw("<label>").text(picker.prompt()).raw(" <select autocomplete=\"off\">\n");
        for (int i = 0; i < count; i++) {
            html.element(
                    from + i == picker.first() ? "option selected" : "option",
                    choices.get(i).title());
        }
        html.raw("</select></label>\n");
        if (count < picker.count()) {
            html.element("p class=\"note\"", "Only the nearest " + count + " of " + picker.count() + " can be picked.");
        }
        plots(html, choices);
    }

    private static void plots(Html html, List<Plot> plots) {
        // With no "<" in it, no text of a user's can end the script element.
        String data = Json.of(plots.stream().map(Figures::tree).toList()).replace("<", "\\u003c");
        html.raw("<div class=\"plot\"></div>\n<script type=\"application/json\">" + data + "</script>\n");
    }

    private static Map<String, Object> tree(Plot plot) {
        Map<String, Object> tree = new TreeMap<>();
        tree.put("xLabel", plot.xLabel());
        tree.put("yLabel", plot.yLabel());
        tree.put("x", plot.x());
        tree.put("xNames", plot.xNames());
        tree.put("logarithmic", plot.isLogarithmic());
        // Lists keep their order, so that the same run writes the same page.
        tree.put(
                "series",
                plot.allSeries().stream()
                        .map(s -> List.of(s.name(), s.style().name(), rounded(s.values())))
                        .toList());
        tree.put(
                "bands",
                plot.bands().stream()
                        .map(b -> List.of(b.name(), rounded(b.low()), rounded(b.high())))
                        .toList());
        tree.put(
                "rules",
                plot.rules().stream()
                        .map(rule -> List.<Object>of(rule.label(), rule.y()))
                        .toList());
        tree.put(
                "marks",
                plot.marks().stream()
                        .map(mark -> List.<Object>of(mark.label(), mark.x(), mark.y()))
                        .toList());
        return tree;
    }

    private static double[] rounded(List<Double> values) {
        return values.stream()
                .mapToDouble(value -> Double.isFinite(value) ? new BigDecimal(value, SHOWN).doubleValue() : value)
                .toArray();
    }
}
