package io.tailback.cli.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** An answer as a person reads it, on a terminal or in a report. All text is plain: the writers escape it. */
public final class Presentation {
    private final String headline;
    private final List<Table> tables = new ArrayList<>();
    private final List<Supplier<? extends Chart>> charts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();

    /** Starts with the answer in a sentence or two. */
    public Presentation(String headline) {
        this.headline = headline;
    }

    /** Adds a table. The first is the main one, which a command's {@code --format csv} writes. */
    public Presentation table(Table table) {
        tables.add(table);
        return this;
    }

    /** Adds a table in front of the others, as the main one. */
    public Presentation mainTable(Table table) {
        tables.add(0, table);
        return this;
    }

    /** Adds a chart, which is built only for a report. */
    public Presentation chart(Supplier<? extends Chart> chart) {
        charts.add(chart);
        return this;
    }

    /** Adds a sentence that explains the figures. The solver's warnings are shown without being added here. */
    public Presentation note(String sentence) {
        notes.add(sentence);
        return this;
    }

    /** Adds a sentence that says what the model takes for granted. */
    public Presentation assumption(String sentence) {
        assumptions.add(sentence);
        return this;
    }

    public String headline() {
        return headline;
    }

    public List<Table> tables() {
        return tables;
    }

    public List<Chart> charts() {
        return charts.stream().<Chart>map(Supplier::get).toList();
    }

    public List<String> notes() {
        return notes;
    }

    public List<String> assumptions() {
        return assumptions;
    }
}
