package io.tailback.cli;

import java.util.function.DoubleConsumer;

/** Shows how far a solve has got, once it has run long enough for anyone to wonder. */
final class ProgressLine implements DoubleConsumer {
    private static final long PATIENCE_NANOS = 500_000_000;
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private long quietUntil = System.nanoTime() + PATIENCE_NANOS;
    private int shown = -1;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(double fraction) {
        int percent = (int) (100 * fraction);
        if (fraction >= 1) {
            clear();
        } else if (percent != shown && System.nanoTime() - quietUntil > 0) {
            shown = percent;
            int done = percent * WIDTH / 100;
            terminal.status("[" + "#".repeat(done) + " ".repeat(WIDTH - done) + "] " + percent + "% (Ctrl-C stops)");
        }
    }

    void clear() {
        if (shown >= 0) {
            terminal.status(" ".repeat(2 * WIDTH));
            shown = -1;
            quietUntil = System.nanoTime();
        }
    }
}
