package io.tailback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.tailback.cli.input.ScenarioSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/scenario.schema.json to what the command accepts. */
class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern KEYS_LISTED = Pattern.compile("the keys here are ([^\"]+)");

    /** Any scenario may have these, though a refusal does not list them. */
    private static final Set<String> UNLISTED = Set.of("model", "name", "$schema");

    private static final JsonNode TREE = tree();
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(
                    SpecificationVersion.DRAFT_7,
                    registry -> registry.schemaLoader(loader -> loader.fetchRemoteResources(false)))
            .getSchema(TREE);

    @Test
    void refersOnlyToItself() {
        assertEquals(List.of(), TREE.findValues("$id"));
        for (String target : TREE.findValuesAsText("$ref")) {
            assertTrue(target.startsWith("#/") && TREE.at(target.substring(1)).isObject(), target);
        }
    }

    @Test
    void acceptsTheManualsScenarios() throws IOException {
        for (Map.Entry<String, String> file : Scenarios.inTheManual().entrySet()) {
            List<JsonNode> scenarios = read(file.getValue());
            assertFalse(scenarios.isEmpty(), file.getKey());
            for (JsonNode scenario : scenarios) {
                assertEquals(List.of(), SCHEMA.validate(scenario), file.getKey());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.tailback.cli.ReferenceCasesTest#files")
    void acceptsTheReferenceCases(Path file) throws IOException {
        List<JsonNode> cases = Files.readAllLines(file).stream()
                .map(Cli::parse)
                .filter(one -> !one.has("refusal"))
                .toList();
        assertFalse(cases.isEmpty());
        for (JsonNode one : cases) {
            assertEquals(List.of(), SCHEMA.validate(one.required("scenario")), one.path("name")::asText);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'model':'formula','formula':'mmc','servers':2.0,'load':0,'title':2030,'$schema':'s.json'}]",
                "{'model':'equilibrium','arrivalRate':0,'capacity':0,'storage':' 200 FT','spacing':7}",
                "{'model':'peak','initial':[0.5,0.5],'slices':[{'duration':0,'arrivalRate':0,'capacity':0,'label':7}]}",
                "{'model':'clustered','arrivals':{'pmf':[0.5,0.5]},'cluster':1.0000000000000002,'tailAt':3}",
                "{'model':'corridor','length':2,'width':1,'arrivalRate':1,'speedTable':[[0,1],{'density':5,'speed':0}]}"
            })
    void acceptsTheRarerFormsThatTheCommandDoes(String scenario) {
        assertFalse(Cli.solve(scenario).json().has("error"));
        assertEquals(List.of(), SCHEMA.validate(parse(scenario)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            additionalProperties | {'model':'equilibrium','arrivalRate':1,'capacity':2,'storgae':5}
            additionalProperties | {'model':'peak','slices':[{'duration':1,'arrivalRate':1,'capacty':2}]}
            additionalProperties | {'model':'formula','formula':'mmc','servers':2,'load':0.5,'stages':2}
            minimum              | {'model':'equilibrium','arrivalRate':-1,'capacity':2}
            minimum              | [{'model':'peak','slices':[{'duration':1,'arrivalRate':-1,'capacity':2}]}]
            exclusiveMinimum     | {'model':'tollbooth','arrivals':{'rate':1},'servers':[{'rate':-2}]}
            type                 | {'model':'equilibrium','arrivalRate':'1','capacity':2}
            enum                 | {'model':'peek'}
            required             | {'arrivalRate':1,'capacity':2}
            """)
    void refusesAMistakeForItsOwnReason(String rule, String scenario) {
        Cli.solve(scenario).assertRefused("invalid");
        assertEquals(
                List.of(rule),
                SCHEMA.validate(parse(scenario)).stream()
                        .map(error -> error.getKeyword())
                        .toList());
    }

    @Test
    void hasTheCommandsModels() {
        assertEquals(Features.models().keySet(), choices("scenario", "model"));
    }

    @Test
    void hasEachModelsKeys() {
        for (String model : Features.models().keySet()) {
            if (!model.equals("formula")) {
                assertSameKeys(model, "'model':'" + model + "'");
            }
        }
    }

    @Test
    void hasEachFormulaAndItsKeys() {
        String refusal = Cli.solve("{'model':'formula','formula':'?'}").out();
        Set<String> formulas = listed(Pattern.compile("must be one of ([^\"]+)"), refusal);
        assertEquals(formulas, choices("formula", "formula"));
        for (String formula : formulas) {
            assertSameKeys("formula-" + formula, "'model':'formula','formula':'" + formula + "'");
        }
    }

    private static void assertSameKeys(String definition, String head) {
        String scenario = "{" + head + ",'unheardOf':1}";
        Set<String> accepted = listed(KEYS_LISTED, Cli.solve(scenario).out());
        accepted.addAll(UNLISTED);
        Set<String> described = new TreeSet<>();
        properties(definition).fieldNames().forEachRemaining(described::add);
        assertEquals(accepted, described, definition);
        assertTrue(
                SCHEMA.validate(parse(scenario)).stream().anyMatch(error -> "unheardOf".equals(error.getProperty())),
                definition + " lets an unknown key through");
    }

    private static JsonNode tree() {
        try {
            return Cli.parse(Files.readString(Cli.ROOT.resolve("docs/scenario.schema.json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode properties(String definition) {
        return TREE.requiredAt("/definitions/" + definition + "/properties");
    }

    private static Set<String> choices(String definition, String key) {
        Set<String> words = new TreeSet<>();
        properties(definition).required(key).required("enum").forEach(word -> words.add(word.asText()));
        return words;
    }

    private static Set<String> listed(Pattern pattern, String refusal) {
        Matcher list = pattern.matcher(refusal);
        assertTrue(list.find(), refusal);
        return new TreeSet<>(List.of(list.group(1).split(", ")));
    }

    private static JsonNode parse(String scenario) {
        return Cli.parse(scenario.replace('\'', '"'));
    }

    private static List<JsonNode> read(String text) {
        List<JsonNode> scenarios = new ArrayList<>();
        try (ScenarioSource source = ScenarioSource.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "manual")) {
            for (ScenarioSource.Entry entry = source.next(); entry != null; entry = source.next()) {
                scenarios.add(JSON.valueToTree(entry.parse()));
            }
        }
        return scenarios;
    }
}
