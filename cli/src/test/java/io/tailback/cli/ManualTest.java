package io.tailback.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the manual shows: its commands, its scenarios, its Java snippets and the examples. */
class ManualTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> commandsSucceed() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Manual.pages()) {
            for (String block : Manual.blocks(page, "sh")) {
                block.replace("\\\n", " ")
                        .lines()
                        .filter(line -> line.startsWith("./tailback "))
                        .forEach(line -> tests.add(dynamicTest(
                                line, () -> assertFalse(run(line).text().isBlank()))));
            }
        }
        assertTrue(tests.size() > 20);
        return tests;
    }

    private Cli run(String line) throws IOException {
        List<Object> args = new ArrayList<>();
        WORD.matcher(line.replaceFirst("\\s+#.*", "")).results().skip(1).forEach(word -> {
            String text = word.group(3) != null
                    ? word.group(3)
                    : word.group().substring(1, word.group().length() - 1);
            args.add(
                    text.startsWith("examples/")
                            ? Cli.ROOT.resolve(text)
                            : text.endsWith(".html") ? folder.resolve(text) : text);
        });
        int redirect = args.indexOf("<");
        return redirect < 0
                ? Cli.run(args.toArray())
                : Cli.withInput(
                        Files.readString((Path) args.get(redirect + 1)),
                        args.subList(0, redirect).toArray());
    }

    @TestFactory
    Stream<DynamicTest> scenariosAreSolved() throws IOException {
        return Scenarios.inTheManual().entrySet().stream()
                .map(scenario -> dynamicTest(
                        scenario.getKey(),
                        () -> assertFalse(
                                Cli.withInput(scenario.getValue(), "solve", "-", "--report", folder.resolve("out.html"))
                                        .text()
                                        .isBlank())));
    }

    @Test
    void snippetsCompileAndRun() throws Exception {
        List<String> names = new ArrayList<>();
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
        for (Path page : Manual.pages()) {
            for (String snippet : Manual.blocks(page, "java")) {
                String name = page.getFileName().toString().replaceAll("\\W", "_") + names.size();
                names.add(name);
                arguments.add(Files.writeString(folder.resolve(name + ".java"), Manual.program(name, snippet))
                        .toString());
            }
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (String name : names) {
                loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
            }
        }
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        for (Path page : Manual.pages()) {
            Pattern.compile("]\\((?!https?:)([^)#]+)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertTrue(
                            Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1)));
        }
    }
}
