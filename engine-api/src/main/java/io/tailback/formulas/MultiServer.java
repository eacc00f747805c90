package io.tailback.formulas;

import io.tailback.internal.Checks;

/**
 * The M/M/n queue at equilibrium (3.5.19, 3.5.20): n like servers and one line, with those in service counted. The load
 * is on all the servers together. The printed sums overflow past 170 servers, so Erlang's recursion is used instead.
 */
public final class MultiServer {
    private static final int MOST_SERVERS = 1_000_000;

    private final int servers;
    private final double load;
    private final double waitingChance;
    private final double p0;

    private MultiServer(int servers, double load) {
        this.servers = servers;
        this.load = load;
        double offered = servers * load;
        // The chances that all servers are busy, and that none is, were there no room to wait.
        double full = 1;
        double idle = 1;
        for (int n = 1; n <= servers; n++) {
            double sum = n + offered * full;
            idle *= n / sum;
            full = offered * full / sum;
        }
        double scale = 1 - load + load * full;
        waitingChance = full / scale;
        p0 = idle * (1 - load) / scale;
    }

    /** Returns the queue with up to a million servers, at a load from 0 to below 1. */
    public static MultiServer of(int servers, double load) {
        Checks.within("servers", servers, 1, MOST_SERVERS);
        return new MultiServer(servers, Checks.stableLoad(load));
    }

    /** Returns the chance that every server is idle. */
    public double p0() {
        return p0;
    }

    /** Returns the chance P that an arrival has to wait, which is Erlang's C formula. */
    public double waitingChance() {
        return waitingChance;
    }

    /** Returns the mean number who wait, Pρ / (1 − ρ). */
    public double meanWaiting() {
        return waitingChance * load / (1 - load);
    }

    /** Returns the mean queue, nρ + Pρ / (1 − ρ). */
    public double mean() {
        return servers * load + meanWaiting();
    }

    /** Returns the variance of the queue, nρ (1 + P) + Pρ (1 + ρ − Pρ) / (1 − ρ)². */
    public double variance() {
        return servers * load * (1 + waitingChance) + meanWaiting() * (1 + load - waitingChance * load) / (1 - load);
    }
}
