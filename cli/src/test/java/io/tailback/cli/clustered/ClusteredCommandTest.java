package io.tailback.cli.clustered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.cli.Cli;
import org.junit.jupiter.api.Test;

class ClusteredCommandTest {
    private static Cli run(String flags) {
        return Cli.run((Object[]) ("clustered " + flags).split(" ", -1));
    }

    @Test
    void geometricArrivalsGiveThePapersBufferAndTail() {
        String flags = "--mean 1 --arrivals geometric --cluster 0.5 --loss 1e-4 --tail-at 3";
        assertTrue(run(flags).text().contains("exceeds 29"));
        assertEquals(
                Math.pow((1 + Math.sqrt(3)) / 2, -4),
                run(flags + " --format json").json().at("/tail/0").asDouble(),
                1e-14);
    }

    /** With at most one arrival in a slot, nobody is ever blocked. */
    @Test
    void singleArrivalsStayOneSlotWhateverThePersistence() {
        String flags = "--pmf 0.3,0.7 --persistence 0.9,0.2 --format json";
        assertEquals(1, run(flags).json().path("meanDelay").asDouble(), 1e-12);
        JsonNode simulated = run(flags + " --simulate").json();
        assertEquals(1, simulated.path("meanDelay").asDouble(), 1e-12);
        assertEquals(
                0.7,
                simulated.path("mean").asDouble(),
                2 * simulated.at("/halfWidth/mean").asDouble());
    }

    @Test
    void aMistakeIsNamed() {
        run("--mean 1").assertRefused("--cluster", "--persistence");
        run("--mean 1 --cluster 1.5").assertRefused("cluster is 1.5", "from 0 to 1");
        run("--mean 1 --persistence 0.5").assertRefused("persistence has 1 entries");
        run("--pmf 0.5,0.4 --cluster 0.5").assertRefused("pmf sums to 0.9");
        run("--mean 1 --cluster 0.5 --loss 0").assertRefused("loss is 0");
        Cli.solve("{'model': 'clustered', 'cluster': 0, 'arrivals': {'type': 'poisson', 'mean': 1, 'pmf': [1]}}")
                .assertRefused("arrivals.pmf");
    }
}
