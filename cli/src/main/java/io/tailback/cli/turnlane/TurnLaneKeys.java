package io.tailback.cli.turnlane;

import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Value;
import io.tailback.internal.Checks;
import io.tailback.turnlane.Approach;

/** What the two turn-lane scenarios share. */
final class TurnLaneKeys {
    static final String ASSUMPTION = "Assumes random arrivals, random service at each exit, and no signal.";
    static final String BLOCKAGE =
            "Blockage is the chance that an exit stands idle while a vehicle bound for it is held behind the others.";

    private TurnLaneKeys() {}

    /** Reads the turning exit's service rate, and that of the exit ahead. */
    static double[] serviceRates(Fields fields) {
        Value given = fields.get("serviceRates");
        if (!given.isList() || given.list().size() != 2) {
            throw fields.invalid("serviceRates", "must be a list of two rates: the turning exit's, then the one ahead");
        }
        double[] rates = given.numbers();
        for (int i = 0; i < rates.length; i++) {
            Checks.nonNegative(given.path() + "[" + i + "]", rates[i]);
        }
        return rates;
    }

    static double share(Fields fields) {
        Value share = fields.get("share");
        return Checks.probability(share.path(), share.number());
    }

    /** Reads an approach from a part of a scenario, which takes the share and the service rates that it lacks from the whole. */
    static Approach approach(Fields part, Fields scenario) {
        double share = share(part.has("share") ? part : scenario);
        double[] rates = serviceRates(part.has("serviceRates") || !scenario.has("serviceRates") ? part : scenario);
        return part.build(() -> Approach.of(part.number("arrivalRate"), share, rates[0], rates[1]));
    }

    /** Refuses a bad default even if every part overrides it. */
    static void checkDefaults(Fields scenario) {
        if (scenario.has("share")) {
            share(scenario);
        }
        if (scenario.has("serviceRates")) {
            serviceRates(scenario);
        }
    }

    static boolean isSimulated(Fields scenario) {
        return scenario.choice("method", "exact", "simulation").equals("simulation");
    }
}
