package io.tailback.cli;

import io.tailback.cli.input.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands by name. Reading a command's annotations is slow, so a run reads only those of its own. */
@Command(
        name = "tailback",
        customSynopsis = "tailback COMMAND [FLAGS] | --help | --version",
        description = "Exact distributions of traffic queues.%n",
        footer = {
            "%nExamples:",
            "  tailback peak examples/j2p4.csv",
            "  tailback peak counts.csv --demand NBL --capacity 360 --report queue.html",
            "  tailback turn-lane --demand 900 --share 0.22 --capacities 310,1650 --max-blockage 0.05",
            "  tailback solve scenarios.jsonl --format json",
            "%n`tailback COMMAND --help` lists a command's flags."
        })
final class Commands {
    private static final int HELP_WIDTH = 100;
    private static final Map<String, Supplier<?>> BY_NAME = byName();

    private Commands() {}

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    /** Returns the whole tree, for the help and for shell completion. */
    static CommandLine all() {
        CommandLine root = new CommandLine(new Commands()).setUsageHelpWidth(HELP_WIDTH);
        names().forEach(name -> root.addSubcommand(name, create(name)));
        return root;
    }

    /** Returns what is wrong with a command line, in a user's words and not Java's. */
    static String explain(ParameterException mistake) {
        return String.valueOf(mistake.getMessage())
                        .replace("is not a double", "is not a number")
                        .replaceAll("is not (an int|a long)", "is not a whole number in range")
                + suggestion(mistake);
    }

    /** Returns a question that names the flag nearest to a misspelt one, or else nothing. */
    private static String suggestion(ParameterException mistake) {
        if (mistake instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            Set<String> flags =
                    mistake.getCommandLine().getCommandSpec().optionsMap().keySet();
            return Spelling.closest(unmatched.getUnmatched().get(0).split("=", 2)[0], flags)
                    .map(near -> " (did you mean " + near + "?)")
                    .orElse("");
        }
        return "";
    }

    static CommandLine create(String name) {
        CommandLine line = new CommandLine(
                        Objects.requireNonNull(BY_NAME.get(name)).get())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH);
        line.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return line;
    }

    private static Map<String, Supplier<?>> byName() {
        Map<String, Supplier<?>> commands = new LinkedHashMap<>(Features.commands());
        commands.put("solve", SolveCommand::new);
        commands.put("backends", BackendsCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }
}
