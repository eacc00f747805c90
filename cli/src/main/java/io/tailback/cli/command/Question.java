package io.tailback.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a command was asked.
 *
 * @param title heads a report: the input's own title, or else its file name
 * @param scenario a tree of maps, lists and scalars, as {@code tailback solve} would read it
 * @param files the files that were read, which no output may replace
 * @param notes what was assumed in reading them, one sentence each, for stderr and the report
 */
public record Question(String title, Map<String, ?> scenario, List<Path> files, List<String> notes) {
    /** Returns a question that came from flags alone. */
    public static Question of(String title, Map<String, ?> scenario) {
        return new Question(title, scenario, List.of(), List.of());
    }
}
