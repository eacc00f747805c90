package io.tailback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One run of the command, in this JVM. */
public record Cli(int status, String out, String err) {
    /** The root of the repository. */
    public static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    private static final ObjectMapper JSON = new ObjectMapper();

    public static Cli run(Object... args) {
        return withInput("", args);
    }

    /** Solves scenarios as JSON. They may be written with single quotes for double. */
    public static Cli solve(String scenarios) {
        return withInput(scenarios.replace('\'', '"'), "solve", "-", "--format", "json");
    }

    public static Cli withInput(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8), false);
        int status = Main.run(Arrays.stream(args).map(Object::toString).toList(), terminal);
        return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** Returns the output of a run that succeeded. */
    public String text() {
        assertEquals(0, status, out + err);
        return out;
    }

    /** Returns the one result of a run that succeeded. */
    public JsonNode json() {
        return parse(text());
    }

    public List<JsonNode> lines() {
        return out.lines().map(Cli::parse).toList();
    }

    /** Asserts a failure whose message has each of these parts, and no stack trace. */
    public void assertRefused(String... parts) {
        assertNotEquals(0, status, out);
        assertFalse(err.contains("Exception"), err);
        for (String part : parts) {
            assertTrue((out + err).contains(part), "'" + part + "' is not in: " + out + err);
        }
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError(json, e);
        }
    }
}
