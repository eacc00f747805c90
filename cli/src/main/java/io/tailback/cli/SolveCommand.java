package io.tailback.cli;

import io.tailback.cli.command.CommonOptions;
import io.tailback.cli.input.ScenarioSource;
import io.tailback.cli.input.TextFiles;
import io.tailback.cli.sweep.Sweep;
import io.tailback.internal.Checks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solve the scenarios in a JSON, JSON Lines or YAML file, in order.",
        footer = {
            "%nExamples:",
            "  tailback solve examples/peak.yaml",
            "  tailback solve - --format json < scenarios.jsonl",
            "%nA scenario that fails gives an error in its place. The others still run, and the exit status is 1."
        })
final class SolveCommand implements GeneralCommand {
    @Parameters(paramLabel = "FILE", description = "The scenarios, or - for the standard input.")
    Path file = Path.of("-");

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's encoding, such as windows-1251.")
    @Nullable
    String encoding;

    @Mixin
    final CommonOptions options = new CommonOptions();

    @Override
    public int run(Terminal terminal) {
        boolean piped = file.toString().equals("-");
        String name = piped ? "stdin" : String.valueOf(file.getFileName());
        Charset charset = encoding == null ? null : TextFiles.encoding(encoding);
        // The standard input may be a file too.
        Reporter reporter = new Reporter(options.report, List.of(piped ? Path.of("/dev/stdin") : file));
        try (Solvers solvers = new Solvers(options, terminal);
                ScenarioSource source = piped
                        ? ScenarioSource.open(terminal.in(), name, charset)
                        : ScenarioSource.open(file, charset)) {
            int status = options.sweep == null
                    ? new Batch(source, solvers, new BatchOutput(name, options.format, terminal, reporter)).run()
                    : sweep(
                            source,
                            name,
                            new SweepRun(
                                    Sweep.parse(options.sweep), solvers.alone(), options.format, terminal, reporter));
            source.notes().forEach(terminal::note);
            reporter.write(name, terminal);
            return status;
        }
    }

    private static int sweep(ScenarioSource source, String name, SweepRun run) {
        ScenarioSource.Entry entry = source.next();
        if (entry == null || source.next() != null) {
            throw Checks.invalid(
                    "--sweep needs one scenario, but " + name + " holds " + (entry == null ? "none" : "several"));
        }
        Object scenario = entry.parse();
        return run.overKey(BatchOutput.title(scenario, name), scenario, List.of());
    }
}
