package io.tailback.cli;

import io.tailback.cli.sweep.Sweep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** A command's name and arguments. A flag that is swept need not be given, even if the command requires it. */
final class Invocation {
    private static final String SWEEP = "--sweep";

    private final String name;
    private final List<String> args;
    private final @Nullable Sweep flagSweep;

    Invocation(String name, List<String> args) {
        this.name = name;
        this.args = args;
        Sweep sweep = null;
        for (int i = 0; i < flagsEnd(); i++) {
            if (args.get(i).startsWith(SWEEP + "=")) {
                sweep = Sweep.parse(args.get(i).substring(SWEEP.length() + 1));
            } else if (args.get(i).equals(SWEEP) && i + 1 < args.size()) {
                sweep = Sweep.parse(args.get(i + 1));
            }
        }
        OptionSpec flag = sweep == null
                ? null
                : Commands.create(name).getCommandSpec().optionsMap().get(sweep.flagName());
        flagSweep = flag == null ? null : sweep;
    }

    boolean sweepsAFlag() {
        return flagSweep != null;
    }

    /** Returns a new command with its flags read, and a swept one at its first value. */
    CommandLine parse() {
        return flagSweep == null
                ? parse(Commands.create(name), args)
                : at(flagSweep.values().get(0));
    }

    /** Returns a new command with the swept flag at a value. */
    CommandLine at(BigDecimal value) {
        List<String> swept = new ArrayList<>(args);
        swept.add(flagsEnd(), Objects.requireNonNull(flagSweep).flag(value));
        return parse(Commands.create(name).setOverwrittenOptionsAllowed(true), swept);
    }

    private CommandLine parse(CommandLine line, List<String> arguments) {
        line.setCommandName("tailback " + name).parseArgs(arguments.toArray(new String[0]));
        return line;
    }

    private int flagsEnd() {
        return args.contains("--") ? args.indexOf("--") : args.size();
    }
}
