package io.tailback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    /** Returns a closed road, whose mean queue is the number of arrivals. */
    static String closedRoad(int arrivals) {
        return "{\"model\":\"peak\",\"slices\":[{\"duration\":1,\"arrivalRate\":" + arrivals + ",\"capacity\":0}]}\n";
    }

    @Test
    void aBatchKeepsItsOrderOnManyThreads() {
        String batch = IntStream.range(0, 1500)
                .mapToObj(i -> closedRoad(i % 100 == 0 ? 50 * i : i % 7))
                .collect(Collectors.joining());
        List<JsonNode> results = Cli.withInput(batch, "solve", "-", "--format", "json", "--threads", 5)
                .lines();
        assertEquals(1500, results.size());
        for (int i = 0; i < 1500; i++) {
            int arrivals = i % 100 == 0 ? 50 * i : i % 7;
            assertEquals(arrivals, results.get(i).at("/slices/0/mean").asDouble(-1), 1e-9 * arrivals);
        }
    }

    @Test
    void aFailureTakesItsLineAndTheRestStillRun() {
        Cli run = Cli.solve(closedRoad(1) + closedRoad(-1) + "{not json\n" + closedRoad(4));
        assertEquals(1, run.status());
        assertEquals(
                List.of("", "invalid", "invalid", ""),
                run.lines().stream()
                        .map(line -> line.at("/error/kind").asText())
                        .toList());
        assertEquals(4, run.lines().get(3).at("/slices/0/mean").asDouble(), 1e-9);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void eachAnswerComesBeforeTheNextScenarioIsSent() throws Exception {
        PipedOutputStream questions = new PipedOutputStream();
        PipedInputStream answers = new PipedInputStream(1 << 16);
        Terminal terminal =
                new Terminal(new PipedInputStream(questions), new PipedOutputStream(answers), System.err, false);
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                () -> Main.run(List.of("solve", "-", "--format", "json", "--threads", "1"), terminal));
        BufferedReader lines = new BufferedReader(new InputStreamReader(answers, UTF_8));
        for (int arrivals = 1; arrivals <= 2; arrivals++) {
            questions.write(closedRoad(arrivals).getBytes(UTF_8));
            questions.flush();
            assertEquals(
                    arrivals, Cli.parse(lines.readLine()).at("/slices/0/mean").asDouble(), 1e-9);
        }
        questions.close();
        assertEquals(0, status.get());
    }

    @Test
    void anOutputThatCannotBeWrittenFailsTheRun() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void write(byte[] bytes, int at, int length) throws IOException {
                write(0);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(closedRoad(1).repeat(2000).getBytes(UTF_8)),
                full,
                new PrintStream(err, true, UTF_8),
                false);
        assertEquals(1, Main.run(List.of("solve", "-", "--format", "json"), terminal));
        assertTrue(err.toString(UTF_8).contains("No space left"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'model':'peek'} | did you mean 'peak'
            {'slices':[]} | model is missing
            {'model':'peak'} | slices is missing
            {'model':'peak','slices':[]} | slices is empty
            {'model':'peak','slices':3} | slices is 3, but must be a list
            {'model':'peak','slices':[{'duration':1,'arivalRate':1,'capacity':2}]} | 'slices[0].arivalRate' (did you mean 'arrivalRate'?)
            {'model':'peak','slices':[{'duration':1,'arrivalRate':'9','capacity':2}]} | slices[0].arrivalRate is the text '9'
            {'model':'peak','slices':[{'duration':1,'arrivalRate':1,'capacity':NaN}]} | slices[0].capacity is NaN
            {'model':'peak','slices':[{'duration':1e999,'arrivalRate':1,'capacity':2}]} | slices[0].duration is Infinity
            {'model':'peak','slices':[{'duration':null,'arrivalRate':1,'capacity':2}]} | slices[0].duration is null
            {'model':'peak','initial':1.5,'slices':[{'duration':1,'arrivalRate':1,'capacity':2}]} | initial is 1.5
            {'model':'peak','percentiles':[95],'slices':[{'duration':1,'arrivalRate':1,'capacity':2}]} | percentiles[0] is 95
            """)
    void namesWhatIsWrong(String scenario, String message) {
        Cli.solve(scenario).assertRefused("\"invalid\"", message);
    }

    @Test
    void addsPercentilesAndTheDistribution() {
        JsonNode slice = Cli.solve(
                        "{'model':'peak','initial':'equilibrium','percentiles':[0.5,0.99],'distribution':true,"
                                + "'slices':[{'duration':3,'arrivalRate':1,'capacity':2}]}")
                .json()
                .at("/slices/0");
        assertEquals("[0,6]", slice.path("percentiles").toString());
        assertEquals(0.125, slice.at("/distribution/2").asDouble(), 1e-14);
    }

    @Test
    void csvHasOneHeaderForLikeScenariosAndNoFormulas() {
        String labelled = closedRoad(3).replace("{\"duration", "{\"label\":\"=1+1\",\"duration");
        List<String> lines = Cli.withInput(labelled.repeat(2), "solve", "-", "--format", "csv")
                .text()
                .lines()
                .toList();
        assertEquals(3, lines.size());
        assertTrue(lines.get(0).startsWith("scenario,label,end,p0,mean,"), lines.get(0));
        assertTrue(lines.get(2).startsWith("2,'=1+1,1.0,"), lines.get(2));
    }

    @Test
    void mistakesOnTheCommandLineAreNamed() {
        Cli.run("pek").assertRefused("did you mean 'peak'");
        Cli.run("solve").assertRefused("FILE");
        Cli.run("solve", "missing.json").assertRefused("missing.json");
        Cli.run("solve", "-").assertRefused("no scenario");
        Cli.run("solve", "-", "--backnd", "vector").assertRefused("did you mean --backend");
        Cli.run("solve", "-", "--backend", "gpu").assertRefused("gpu", "reference", "vector");
        Cli.run("solve", "-", "--threads", "two").assertRefused("'two' is not a whole number");
        Cli.run("solve", "-", "--threads", 0).assertRefused("--threads is 0");
        Cli.run("solve", "-", "--format", "xml").assertRefused("xml", "JSON");
    }

    @Test
    void aFaultInTheTextIsPlacedOnce() {
        Cli run = Cli.withInput("model: peak\nslices: [\n  }\n", "solve", "-");
        run.assertRefused("line 3");
        assertEquals(run.err().indexOf("stdin"), run.err().lastIndexOf("stdin"), run.err());
    }

    @Test
    void aRefusalThatHappensToHoldTheInputsNameIsStillPlaced() {
        Cli.withInput("{\"model\":\"stdin\"}", "solve", "-").assertRefused("stdin, line 1: model is");
    }

    @Test
    void flagsMayStandBeforeTheCommand() {
        assertEquals(
                "reference",
                Cli.withInput(closedRoad(1), "--backend", "reference", "solve", "-", "--format", "json")
                        .json()
                        .at("/solver/backend")
                        .asText());
    }

    @Test
    void everyCommandHasHelp() {
        String help = Cli.run("--help").text();
        for (String name : Commands.names()) {
            assertTrue(help.contains(name), name);
            assertTrue(Cli.run(name, "--help").text().contains("Usage: tailback " + name), name);
        }
    }
}
