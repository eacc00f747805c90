package io.tailback.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Figures and rows of a Markdown table. */
final class Markdown {
    private Markdown() {}

    static String header(List<String> headings) {
        return "\n" + row(headings) + "| --- |" + " ---: |".repeat(headings.size() - 1) + "\n";
    }

    static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    static String figure(double value) {
        return new BigDecimal(value, new MathContext(3)).toPlainString();
    }

    static String time(double seconds) {
        return seconds >= 1
                ? figure(seconds) + " s"
                : seconds >= 1e-3 ? figure(seconds * 1e3) + " ms" : figure(seconds * 1e6) + " µs";
    }
}
