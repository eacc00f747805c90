package io.tailback.cli.peak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaCommandTest {
    /** The values are those of the reference cases, or are worked by hand. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "morse arrivalRate=2 capacity=1 places=2 time=1e3 | full | 0.5714285714285714",
                "balance duration=9 arrivalRate=5 capacity=4 mean=200 | variance | 81",
                "balance duration=9 arrivalRate=3 capacity=4 mean=3 variance=12 utilisation=0.75 timeAverage=3 | variance | 12",
                "relaxation arrivalRate=0.81 capacity=1 | time | 100",
                "pollaczek-khinchin load=0.8 batch=4 | variance | 130",
                "pollaczek-khinchin load=0.8 dispersion=4 | variance | 134",
                "pollaczek-khinchin load=0.9 serviceVariation=0 unitInService=false | variance | 22.8825",
                "general-arrivals load=0.8 stages=4 | mean | 2.613906888255488",
                "general-arrivals load=0.8 shares=1 rates=7 | root | 0.8",
                "hyper-exponential shares=0.8,0.2 rates=1.6,0.4 | randomness | 1.5625",
                "mmc servers=4 load=0.8 | variance | 20.888445799627316",
                "signal greenCapacity=100 load=0.98 | mean | 19.35537122332786"
            })
    void eachFormulaIsReachedByName(String line, String key, double expected) {
        assertEquals(expected, run(line + " --format json").json().required(key).asDouble(), 1e-9 * expected);
    }

    @Test
    void anApproximationSaysSo() {
        Cli run = run("pollaczek-khinchin load=0.8 dispersion=0.5 --format json");
        assertTrue(run.json().at("/solver/accuracy").isNull());
        assertTrue(run("general-arrivals load=0.8").text().contains("root"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mors | did you mean 'morse'",
                "mmc servers=2 | load is missing",
                "mmc servers=2 load=0,8 | load is the text",
                "mmc servers=2 load | KEY=VALUE",
                "mmc servers=2 load=1 | capacity",
                "pollaczek-khinchin load=0.5 batch=2 dispersion=2 | exactly one"
            })
    void aMistakeIsNamed(String line, String message) {
        run(line).assertRefused(message);
    }

    private static Cli run(String line) {
        return Cli.run((Object[]) ("formula " + line).split(" ", -1));
    }
}
