package io.tailback.cli.input;

import static io.tailback.cli.input.ScenarioSourceTest.all;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;

class ScenarioSourcePropertiesTest {
    private static final List<String> WORDS = List.of(
            "peak", "{", "]", "a \"b\"", "\\", "# x", "// y", "/*", "it's", "it's }", "a: b", "---", "Ωé😀", "", "12",
            "true");
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32BE-BOM");

    @Property(tries = 150, seed = "20260306")
    void scenariosComeBackAsTheyWereWritten(@ForAll long seed) {
        Random random = new Random(seed);
        List<Object> scenarios = scenarios(random);
        String text = written(scenarios, random).replace("\n", pick(List.of("\n", "\r\n", "\r"), random));
        assertEquals(scenarios, all(text.getBytes(Charset.forName(pick(ENCODINGS, random))), "in"), text);
    }

    @Property(tries = 200, seed = "20260307")
    void aLineCutShortAnywhereCostsOnlyItself(@ForAll long seed) {
        Random random = new Random(seed);
        List<Object> scenarios = scenarios(random);
        List<String> lines = new ArrayList<>(
                scenarios.stream().map(tree -> json(tree, "", "")).toList());
        int cut = random.nextInt(lines.size());
        lines.set(
                cut,
                lines.get(cut).substring(0, 1 + random.nextInt(lines.get(cut).length() - 1)));
        String text = String.join("\n", lines);
        List<Object> read = all(text.getBytes(UTF_8), "in");
        assertTrue(read.remove(cut).toString().startsWith("INVALID in, line " + (cut + 1) + ","), text);
        scenarios.remove(cut);
        assertEquals(scenarios, read, text);
    }

    @Property(tries = 200, seed = "20260308")
    void damagedTextGivesTreesOrRefusalsThatSayWhere(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(written(scenarios(random), random));
        for (int slips = 1 + random.nextInt(4); slips > 0; slips--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(3),
                    pick(
                            List.of(
                                    "", "\"", "'", "{", "]", "\n", "\t", "&a ", "*a", "!", "\n---\n", "/*", "\\u", "%",
                                    "? "),
                            random));
        }
        for (Object entry : all(text.toString().getBytes(UTF_8), "in")) {
            assertTrue(
                    !entry.toString().startsWith("INVALID") || entry.toString().startsWith("INVALID in, line "),
                    entry::toString);
        }
    }

    @Property(tries = 50, seed = "20260309")
    void textIsTheSameHoweverItsBytesArrive(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String lines =
                "a" + Stream.generate(() -> pick(WORDS, random)).limit(20).collect(Collectors.joining("\n"));
        byte[] bytes = lines.replace("\n", "\r\n").getBytes(Charset.forName(pick(ENCODINGS, random)));
        ByteArrayInputStream trickle = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(3)));
            }
        };
        StringWriter read = new StringWriter();
        try (Text text = TextFiles.open(trickle, "in", null)) {
            text.transferTo(read);
        }
        assertEquals(lines, read.toString());
    }

    private static String written(List<Object> scenarios, Random random) {
        String indent = pick(List.of("", "  ", "\t"), random);
        DumperOptions style = new DumperOptions();
        style.setDefaultFlowStyle(pick(List.of(FlowStyle.values()), random));
        return switch (random.nextInt(5)) {
            case 0 -> scenarios.stream().map(tree -> json(tree, "", "")).collect(Collectors.joining("\n"));
            case 1 -> scenarios.stream().map(tree -> json(tree, "\n", indent)).collect(Collectors.joining("\n"));
            case 2 -> json(scenarios, indent.isEmpty() ? "" : "\n", indent);
            case 3 -> new Yaml(style).dumpAll(scenarios.iterator());
            default -> new Yaml(style).dump(scenarios);
        };
    }

    private static List<Object> scenarios(Random random) {
        return new ArrayList<>(Stream.generate(() -> object(random, 0))
                .limit(1 + random.nextInt(5))
                .toList());
    }

    private static Object object(Random random, int depth) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int keys = 1 + random.nextInt(3); keys > 0; keys--) {
            object.put("key" + keys, value(random, depth + 1));
        }
        return object;
    }

    private static Object value(Random random, int depth) {
        return switch (random.nextInt(depth < 3 ? 6 : 4)) {
            case 0 -> random.nextLong() >> random.nextInt(64);
            case 1 -> random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            case 2 -> pick(WORDS, random);
            case 3 -> random.nextBoolean();
            case 4 -> object(random, depth);
            default ->
                new ArrayList<>(Stream.generate(() -> value(random, depth + 1))
                        .limit(random.nextInt(4))
                        .toList());
        };
    }

    private static String json(Object tree, String margin, String indent) {
        String inner = margin.isEmpty() ? "" : margin + indent;
        if (tree instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> "\"" + entry.getKey() + "\": " + json(entry.getValue(), inner, indent))
                    .collect(Collectors.joining("," + inner, "{" + inner, margin + "}"));
        }
        if (tree instanceof List<?> list) {
            return list.stream()
                    .map(item -> json(item, inner, indent))
                    .collect(Collectors.joining("," + inner, "[" + inner, margin + "]"));
        }
        return tree instanceof String text
                ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                : tree.toString();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
