package io.tailback.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The README and the pages under docs/. */
final class Manual {
    /** What the README's snippet prints, by the matrix exponential of a chain cut at 300 states. */
    static final String README_PRINTS = "74";

    private Manual() {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Cli.ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** Returns the fenced blocks of a page that are in the given language. */
    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?ms)^ *```" + language + "\n(.*?)^ *```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Returns a class whose main method is the snippet. */
    static String program(String name, String snippet) {
        String imports =
                snippet.lines().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
        String body =
                snippet.lines().filter(line -> !line.startsWith("import ")).collect(Collectors.joining("\n"));
        return "import io.tailback.*;\nimport java.time.*;\nimport java.util.*;\n" + imports + "\npublic class " + name
                + " {\npublic static void main(String[] args) throws Exception {\n" + body + "\n}\n}\n";
    }
}
