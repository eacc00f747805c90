package io.tailback.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(tailback completion)"})
final class CompletionCommand implements GeneralCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public int run(Terminal terminal) {
        terminal.print(AutoComplete.bash("tailback", Commands.all()));
        return 0;
    }
}
