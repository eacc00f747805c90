package io.tailback.cli.peak;

import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.internal.Checks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "formula",
        description = "Evaluate a closed form of queueing theory.",
        footer = {
            "%nFormulas and their keys, the optional ones in brackets:",
            "  morse               arrivalRate capacity places time [initial]",
            "  balance             duration arrivalRate capacity",
            "                      [mean variance utilisation timeAverage]",
            "  relaxation          arrivalRate capacity [stages precision]",
            "  pollaczek-khinchin  load [serviceVariation serviceSkewness unitInService]",
            "                      [dispersion | batch]",
            "  general-arrivals    load [stages | shares rates]",
            "  hyper-exponential   shares rates",
            "  mmc                 servers load",
            "  signal              greenCapacity load [greenShare]",
            "%nExamples:",
            "  tailback formula pollaczek-khinchin load=0.8 serviceVariation=0.5",
            "  tailback formula hyper-exponential shares=0.8,0.2 rates=1.6,0.4"
        })
final class FormulaCommand extends ModelCommand {
    private static final List<String> LISTS = List.of("shares", "rates", "percentiles");

    @Parameters(index = "0", paramLabel = "NAME", description = "The formula.")
    String name = "";

    @Parameters(index = "1..*", paramLabel = "KEY=VALUE", description = "Its inputs, in any one unit of time.")
    List<String> inputs = new ArrayList<>();

    @Override
    public Question question() {
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", "formula");
        scenario.put("formula", name);
        for (String input : inputs) {
            String[] parts = input.split("=", 2);
            if (parts.length < 2 || scenario.containsKey(parts[0])) {
                throw Checks.invalid("'" + input + "' must be KEY=VALUE, such as load=0.8, with each key given once");
            }
            scenario.put(
                    parts[0],
                    LISTS.contains(parts[0])
                            ? Arrays.stream(parts[1].split(",", -1))
                                    .map(FormulaCommand::value)
                                    .toList()
                            : value(parts[1]));
        }
        return Question.of("The " + name + " formula", scenario);
    }

    /** Anything but a number or a truth value stays text, which the scenario then refuses under its key. */
    private static Object value(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
        }
    }
}
