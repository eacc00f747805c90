package io.tailback.cli;

import io.tailback.BackendStatus;
import io.tailback.Engine;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Table;
import io.tailback.cli.output.Csv;
import io.tailback.cli.output.Format;
import io.tailback.cli.output.Json;
import io.tailback.cli.output.PlainText;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "backends", description = "List the back ends: what each loaded and borrows, or why it is unavailable.")
final class BackendsCommand implements GeneralCommand {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    Format format = Format.TABLE;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public int run(Terminal terminal) {
        String chosen = Engines.of("auto").backend();
        List<BackendStatus> backends = Engine.backends();
        Table table = new Table("Back ends", Column.text("back end"), Column.text("available"), Column.text("detail"));
        backends.forEach(status -> table.row(status.name(), status.available() ? "yes" : "no", status.detail()));
        terminal.print(
                switch (format) {
                    case TABLE -> PlainText.of(table) + "\nauto takes " + chosen + ".\n";
                    case CSV -> Csv.of(table);
                    case JSON ->
                        Json.of(new TreeMap<>(Map.of(
                                        "auto",
                                        chosen,
                                        "backends",
                                        backends.stream()
                                                .map(BackendsCommand::keys)
                                                .toList())))
                                + "\n";
                });
        return 0;
    }

    private static Map<String, Object> keys(BackendStatus status) {
        return new TreeMap<>(Map.of("name", status.name(), "available", status.available(), "detail", status.detail()));
    }
}
