package io.tailback.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.TailbackException;
import io.tailback.cli.input.ScenarioSource.Entry;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioSourceTest {
    private static final Object FIRST = Map.of("a", List.of(Map.of("b", 1L), Map.of("b", 0.001)));
    private static final Object SECOND = Map.of("c", "x}\"#");
    private static final String GOOD = "{\"c\": \"x}\\\"#\"}";

    /** Returns each entry's tree, or the kind and message of its failure. */
    static List<Object> all(byte[] bytes, String name) {
        List<Object> all = new ArrayList<>();
        try (ScenarioSource source = ScenarioSource.open(new ByteArrayInputStream(bytes), name)) {
            for (Entry entry = source.next(); entry != null; entry = source.next()) {
                try {
                    all.add(entry.parse());
                } catch (TailbackException e) {
                    all.add(e.kind() + " " + e.getMessage());
                }
            }
        }
        return all;
    }

    private static List<Object> all(String text) {
        return all(text.getBytes(UTF_8), "in");
    }

    private static void assertSays(Object failure, String... parts) {
        for (String part : parts) {
            assertTrue(
                    failure instanceof String message && message.contains(part),
                    () -> "no '" + part + "' in: " + failure);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\":[{\"b\":1},{\"b\":1e-3}]}\n\n" + GOOD,
                "{\"a\":[{\"b\":1},{\"b\":1e-3}]}" + GOOD,
                "\ufeff{\"a\":[{\"b\":1},{\"b\":1e-3}]},\r\ufeff" + GOOD + " // done\r",
                "[{\"a\":[{\"b\":1},{\"b\":1e-3}]}," + GOOD + "]",
                "// two\n[\n  {\n    \"a\": [ /* { */\n      {\"b\": 1},\n      {\"b\": 0.001},\n    ]\n  },\n  " + GOOD
                        + "\n]\n",
                "{\n\"a\": [\n{\"b\": 1},\n{\"b\": 0.001}\n]\n}\n" + GOOD,
                "{\"a\": [\n{\"b\": 1},\n{\"b\": 0.001}]}\n" + GOOD,
                "```json\n{\"a\":\u00a0[{\"b\":1},{\"b\":1e-3}]}\n" + GOOD + "\n```\n",
                "# two\na:\n- b: 1\n- b: 1e-3\n---\nc: 'x}\"#'\n---\n",
                "%YAML 1.2\n---\na: [{b: 1}, {b: .001}]\n...\n%YAML 1.2\n--- " + GOOD,
                "- a:\n  - b:\u00a01\n  - b: 0.001 # small\n- " + GOOD,
                "{a: [{b: 1}, {b: 0.001}]}\n---\n" + GOOD,
                "[{a: [{b: 1}, {b: 0.001}]}, " + GOOD + "]",
                "```yaml\na: [{b: 1}, {b: 0.001}]\n---\n" + GOOD + "\n```\n"
            })
    void everyFormatIsKnownByItsContent(String text) {
        for (String name : List.of("in", "a.json", "a.jsonl")) {
            assertEquals(List.of(FIRST, SECOND), all(text.getBytes(UTF_8), name), name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "{\"a\":",
                "{\"a\": [",
                "{\"a\": [1,",
                "{\"a\": 1,",
                "{\"a\": \"b",
                "{\"a\": 1}}",
                "{\"a\": 1} x",
                "{\"a\": [1}",
                "{\"a\" 1}",
                "{not json}",
                "not json",
                "warning: slow",
                "}",
                "]",
                "null",
                "[1,",
                "{\"a\": 1, \"a\": 2}",
                "{\"a\": 01}",
                "{\"a\": /* 1}",
                "{\"a\": \"\\",
                "/* x",
                "[{\"a\": 1"
            })
    void aMalformedLineFailsAlone(String bad) {
        for (int before = bad.startsWith("[{") ? 1 : 0; before < 2; before++) {
            for (int after = 1 - before; after < 4; after++) {
                List<Object> all = all((GOOD + "\n").repeat(before) + bad + "\n" + (GOOD + "\n").repeat(after));
                assertSays(all.remove(before), "INVALID in, line " + (before + 1) + ", column");
                assertEquals(before + after, all.size());
                assertTrue(all.stream().allMatch(SECOND::equals), all::toString);
            }
        }
    }

    @Test
    void aFaultInALongScenarioIsOneFailureAtItsPlace() {
        List<Object> all = all(GOOD + "\n{\n  \"a\": 1\n  \"b\": 2\n}\n" + GOOD);
        assertEquals(3, all.size());
        assertSays(all.get(1), "in, line 4, column 3", "comma");
        assertEquals(1, all("{\n  \"a\": [\n    {\"b\": 1},\n    {\"b\": 2}\n").size());

        assertSays(all("[" + GOOD + ",\n" + GOOD).get(2), "no closing ]");
        assertEquals(List.of(), all(" \n# nothing\n"));
        assertEquals(List.of(), all("[ ]\n"));
    }

    @Test
    void numbersKeepTheirValueAndKind() {
        List<Object> expected = Arrays.asList(
                10L,
                new BigInteger("99999999999999999999"),
                1e3,
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                null,
                true,
                "7:15",
                "1");
        assertEquals(
                List.of(Map.of("a", expected)),
                all("{\"a\": [10, 99999999999999999999, 1e3, NaN, -Infinity, null, true, \"7:15\", \"1\"]}"));
        assertEquals(
                List.of(Map.of("a", expected)),
                all("a: [010, 99999999999999999999, 1e3, .nan, -.inf, ~, True, 7:15, '1']"));
    }

    @Test
    void anchorsAndMergeKeysWorkAcrossAList() {
        List<Object> all =
                all("- &base {a: 1, b: &list [2]}\n- <<: *base\n  a: 3\n- {<<: [{a: 4}, *base], c: *list}\n");
        assertEquals(Map.of("a", 3L, "b", List.of(2L)), all.get(1));
        assertEquals(Map.of("a", 4L, "b", List.of(2L), "c", List.of(2L)), all.get(2));
        assertNotSame(((Map<?, ?>) all.get(0)).get("b"), ((Map<?, ?>) all.get(1)).get("b"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: 1\na: 2",
                "a: 1\n\tb: 2",
                "a: 1\nb: [",
                "a: 1\nb: *none",
                "a: 1\nb: &b [*b]",
                "a: 1\nb: !!java.io.File x",
                "a: 1\n[b]: 2",
                "a: 1\n<<: 2",
                " a: 1\nb: 2",
                "a: 1\nb: \0"
            })
    void aMalformedDocumentFailsAlone(String bad) {
        List<Object> all = all("c: 1\n---\n" + bad + "\n---\nc: 2\n");
        assertSays(all.remove(1), "INVALID in, line ");
        assertEquals(List.of(Map.of("c", 1L), Map.of("c", 2L)), all);
    }

    @Test
    void eachLimitIsNamedAndSparesTheNextScenario() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 12; i++) {
            laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
        }
        Map<String, String> cases = Map.of(
                laughs + "---\n", "aliases",
                "a: " + "[".repeat(100_000) + "\n---\n", "64 levels of nesting",
                "a: " + "x".repeat(300_000) + "\n---\n", "one YAML value",
                "{\"a\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}\n", "64 levels of nesting",
                "{\"a\":" + "9".repeat(5000) + "}\n", "digits",
                "{\"a\":[" + "1,".repeat(InputLimits.VALUES) + "1]}\n", "1,500,000 values",
                "{\"a\":\"" + "x".repeat(InputLimits.CHARACTERS) + "\"}\n", "16,000,000 characters");
        cases.forEach((text, limit) -> {
            List<Object> all = all(text + GOOD);
            assertSays(all.get(0), "LIMIT in, line ", limit);
            assertEquals(List.of(SECOND), all.subList(1, all.size()));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GOOD + "\n",
                GOOD + "\r",
                GOOD + "\n{\"a\": [\n",
                GOOD + "\nnonsense\n",
                "[\n" + GOOD + ",\n" + GOOD + "\n",
                "c: 1\n---\nc: 2\n...\n"
            })
    void anEntryIsHandedOverWithoutWaitingForMore(String arrived) {
        ByteArrayInputStream pipe = new ByteArrayInputStream(arrived.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                assertTrue(available() > 0, "this read would block");
                return super.read(into, offset, length);
            }
        };
        try (ScenarioSource source = ScenarioSource.open(pipe, "in")) {
            for (int entries = arrived.lines().count() == 1 ? 1 : 2; entries > 0; entries--) {
                assertTrue(source.next().where().startsWith("in, line "));
            }
        }
    }

    @Test
    void aWindowsCodePageIsReadAndNoted() {
        byte[] bytes = "{\"title\": \"Café\"}".getBytes(Charset.forName("windows-1252"));
        try (ScenarioSource source = ScenarioSource.open(new ByteArrayInputStream(bytes), "in")) {
            assertEquals(Map.of("title", "Café"), source.next().parse());
            assertSays(source.notes().get(0), "Windows-1252", "--encoding");
        }
    }

    @Test
    void aMisspeltWordGetsItsNearestChoice() {
        List<String> keys = List.of("arrivalRate", "capacity", "duration", "greenCapacity", "id");
        for (String typed : List.of("arrival_rate", "arivalRate", "arrivlaRate", "arrival", "rate")) {
            assertEquals(Optional.of("arrivalRate"), Spelling.closest(typed, keys), typed);
        }
        assertEquals(Optional.of("capacity"), Spelling.closest("Capcity", keys));
        assertEquals(Optional.empty(), Spelling.closest("weather", keys));
        assertEquals(Optional.empty(), Spelling.closest("", keys));
    }
}
