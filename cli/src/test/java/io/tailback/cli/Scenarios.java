package io.tailback.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The scenarios that users are shown. */
final class Scenarios {
    private Scenarios() {}

    /** Returns the text of each scenario file in examples/ and each scenario on a page, by a name for it. */
    static Map<String, String> inTheManual() throws IOException {
        Map<String, String> scenarios = new TreeMap<>();
        try (Stream<Path> examples = Files.list(Cli.ROOT.resolve("examples"))) {
            for (Path file : examples.filter(path -> path.toString().matches(".*\\.(yaml|jsonl?)"))
                    .toList()) {
                scenarios.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        for (Path page : Manual.pages()) {
            for (String block : Manual.blocks(page, "(?:yaml|json)")) {
                if (block.contains("model:") || block.contains("\"model\"")) {
                    scenarios.put(page.getFileName() + " " + scenarios.size(), block);
                }
            }
        }
        return scenarios;
    }
}
