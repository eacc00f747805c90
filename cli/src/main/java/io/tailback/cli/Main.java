package io.tailback.cli;

import io.tailback.TailbackException;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.input.Spelling;
import io.tailback.cli.output.Format;
import io.tailback.cli.output.Json;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The entry point: it picks the command, and turns every failure into a message and an exit status. */
public final class Main {
    /** The exit status when a scenario or a file is refused. */
    static final int FAILED = 1;

    /** The exit status when the command line itself is wrong. */
    static final int USAGE = 2;

    /** What a shell reports for a process whose reader has gone, as under {@code | head}. */
    private static final int BROKEN_PIPE = 141;

    private Main() {}

    public static void main(String[] args) {
        // Picocli would load dozens of classes for types that no flag has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(run(List.of(args), Terminal.system()));
    }

    static int run(List<String> given, Terminal terminal) {
        List<String> args = commandFirst(given);
        try {
            try {
                return dispatch(args, terminal);
            } finally {
                terminal.flush();
            }
        } catch (ParameterException e) {
            terminal.complain(Commands.explain(e));
            terminal.tell("See `tailback " + args.get(0) + " --help`.");
            return USAGE;
        } catch (TailbackException e) {
            terminal.complain(String.valueOf(e.getMessage()));
            return FAILED;
        } catch (UncheckedIOException e) {
            String cause = String.valueOf(e.getMessage());
            if (cause.contains("Broken pipe")) {
                return BROKEN_PIPE;
            }
            terminal.complain(cause);
            return FAILED;
        } catch (OutOfMemoryError e) {
            terminal.complain("out of memory; raise Java's limit with TAILBACK_OPTS, as in TAILBACK_OPTS=-Xmx4g");
            return FAILED;
        }
    }

    /** Lets flags stand before the command, as in {@code tailback --backend netlib peak FILE}. */
    private static List<String> commandFirst(List<String> given) {
        List<String> args = new ArrayList<>(given);
        if (!args.isEmpty() && args.get(0).startsWith("-")) {
            given.stream().filter(Commands.names()::contains).findFirst().ifPresent(name -> {
                args.remove(name);
                args.add(0, name);
            });
        }
        return args;
    }

    private static int dispatch(List<String> args, Terminal terminal) {
        String name = args.isEmpty() ? "--help" : args.get(0);
        List<String> rest = args.subList(Math.min(1, args.size()), args.size());
        if (name.equals("help") && !rest.isEmpty()) {
            return dispatch(Arrays.asList(rest.get(0), "--help"), terminal);
        } else if (List.of("--help", "-h", "help").contains(name)) {
            terminal.print(Commands.all().getUsageMessage(CommandLine.Help.Ansi.OFF));
            return 0;
        } else if (List.of("--version", "-V").contains(name)) {
            String version = Main.class.getPackage().getImplementationVersion();
            terminal.print("tailback " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
            return 0;
        } else if (!Commands.names().contains(name)) {
            terminal.complain("there is no command '" + name + "'"
                    + Spelling.suggestion(name, Commands.names())
                    + "; the commands are " + String.join(", ", Commands.names()));
            return USAGE;
        }
        return run(new Invocation(name, rest), terminal);
    }

    private static int run(Invocation invocation, Terminal terminal) {
        CommandLine line = invocation.parse();
        if (line.isUsageHelpRequested()) {
            terminal.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return 0;
        }
        Object command = line.getCommand();
        try {
            return command instanceof ModelCommand model
                    ? new ModelRun(invocation, model, terminal).run()
                    : ((GeneralCommand) command).run(terminal);
        } catch (TailbackException e) {
            if (line.getParseResult().matchedOptionValue("--format", Format.TABLE) == Format.JSON) {
                terminal.print(Json.of(Json.tree(e)) + "\n");
            }
            throw e;
        }
    }
}
