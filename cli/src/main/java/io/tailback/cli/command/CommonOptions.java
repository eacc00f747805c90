package io.tailback.cli.command;

import io.tailback.cli.output.Format;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that solves. */
public final class CommonOptions {
    @Option(
            names = "--backend",
            paramLabel = "NAME",
            order = 1001,
            description = "auto (the default), reference, vector or netlib; see `tailback backends`.")
    public String backend = "auto";

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 1002,
            description = "Threads to use. By default a batch takes every core, and a single solve takes one.")
    public @Nullable Integer threads;

    @Option(names = "--format", paramLabel = "FORMAT", order = 1003, description = "table (the default), json or csv.")
    public Format format = Format.TABLE;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            order = 1004,
            description = "Also write a self-contained HTML report.")
    public @Nullable Path report;

    @Option(
            names = "--sweep",
            paramLabel = "KEY=FROM:TO:STEP",
            order = 1005,
            description = "Vary a numeric flag or scenario key, and tabulate the results.")
    public @Nullable String sweep;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1006,
            description = "Show this help.")
    public boolean help;
}
