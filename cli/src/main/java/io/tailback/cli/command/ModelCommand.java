package io.tailback.cli.command;

import picocli.CommandLine.Mixin;

/** A command that asks one question. A subclass is a picocli {@code @Command} with the flags of its model. */
public abstract class ModelCommand {
    @Mixin
    private final CommonOptions common = new CommonOptions();

    /**
     * Reads the flags and files. It may be called many times in a sweep, each on a new command.
     *
     * @throws io.tailback.TailbackException for a user's mistake, naming the flag
     */
    public abstract Question question();

    public final CommonOptions common() {
        return common;
    }
}
