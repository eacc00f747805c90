package io.tailback.peak;

import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.TailedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.peak.internal.Ladder;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A queue whose chain has one jump up and one jump down: every type but the signal. */
final class JumpQueue extends QueueType {
    enum Kind {
        MM1,
        MMC,
        ERLANG_SERVICE,
        ERLANG_ARRIVALS,
        BULK_ARRIVALS,
        BULK_SERVICE
    }

    static final JumpQueue MM1 = new JumpQueue(Kind.MM1, 1);

    private final Kind kind;
    private final int k;

    /** The sizes of the jumps. */
    final int rise;

    final int fall;

    JumpQueue(Kind kind, int k) {
        this.kind = kind;
        this.k = k;
        rise = kind == Kind.ERLANG_SERVICE || kind == Kind.BULK_ARRIVALS ? k : 1;
        fall = kind == Kind.ERLANG_ARRIVALS || kind == Kind.BULK_SERVICE ? k : 1;
    }

    @Override
    int statesPerVehicle() {
        return kind == Kind.ERLANG_SERVICE || kind == Kind.ERLANG_ARRIVALS ? k : 1;
    }

    @Override
    int rounding() {
        return kind == Kind.ERLANG_SERVICE ? k - 1 : 0;
    }

    double riseRate(double arrivalRate) {
        return arrivalRate * statesPerVehicle() / rise;
    }

    double fallRate(double capacity) {
        return capacity * statesPerVehicle() / fall;
    }

    /** Returns the share of the full rate of falling that holds in a state. */
    double serving(int state) {
        if (state >= k) {
            return 1;
        }
        return kind == Kind.MMC ? (double) state / k : kind == Kind.ERLANG_ARRIVALS || state == 0 ? 0 : 1;
    }

    /** Returns whether an arrival can find this state: an Erlang headway must be in its last stage. */
    boolean isFound(int state) {
        return kind != Kind.ERLANG_ARRIVALS || state % k == k - 1;
    }

    /** Returns the mean time to wait and be served for a vehicle that finds this state, at a capacity of 1. */
    double delay(int state) {
        int wholeBatches = state / k;
        return switch (kind) {
            case MM1 -> state + 1.0;
            case MMC -> Math.max(k, state + 1.0);
            case ERLANG_SERVICE -> (double) state / k + 1;
            case ERLANG_ARRIVALS -> wholeBatches + 1.0;
            case BULK_ARRIVALS -> state + (k + 1) / 2.0;
            case BULK_SERVICE -> (wholeBatches + 1.0) * k;
        };
    }

    @Override
    BandedChain chain(
            double arrivalRate, double capacity, double tolerance, Supplier<@Nullable TabulatedDistribution> settled) {
        double[] rates = {riseRate(arrivalRate), fallRate(capacity)};
        double[][] boundary = new double[kind == Kind.MMC || kind == Kind.ERLANG_ARRIVALS ? 2 : 0][k];
        if (boundary.length > 0) {
            Arrays.fill(boundary[0], rates[0]);
            Arrays.setAll(boundary[1], state -> rates[1] * serving(state));
        }
        return new BandedChain(new int[] {rise, -fall}, rates, boundary, settled);
    }

    @Override
    Pace pace(double arrivals, double services) {
        double rises = riseRate(arrivals);
        double falls = fallRate(services);
        double drift = (arrivals - services) * statesPerVehicle();
        Pace pace = Pace.of(drift, rises * rise * rise + falls * fall * fall, rises + falls, 2, 1, rise);
        if (kind == Kind.ERLANG_ARRIVALS && k > 1 && arrivals > 0) {
            // A headway's stage is forgotten only as fast as arrivals go round it.
            return pace.forgettingNoFasterThan(rises * (1 - Math.cos(2 * Math.PI / k)));
        }
        // Nor is anything forgotten faster than one server, or one batch, is done.
        return pace.forgettingNoFasterThan(kind == Kind.MMC ? falls / k : falls);
    }

    @Override
    TailedDistribution equilibriumAt(double load, double spare, Computation computation) {
        if (kind == Kind.MMC) {
            return manyServers(load, spare);
        }
        if (fall == 1) {
            // A walk that falls one state at a time beats its record by any of 1 to k with the same chance.
            double[] heights = new double[rise];
            Arrays.fill(heights, load / rise);
            return Ladder.fromHeights(heights, spare, computation);
        }
        double decay = decay(load, spare);
        if (kind == Kind.BULK_SERVICE) {
            return new TailedDistribution(new double[] {1}, decay);
        }
        double[] head = new double[k + 1];
        Arrays.setAll(head, n -> n < k ? -Math.expm1(-decay * (n + 1)) / k : -load * Math.expm1(-decay));
        return new TailedDistribution(head, decay);
    }

    /** Returns −ln σ, where σ + σ² + ... + σ^k = kρ (3.5.17): the tail's ratio for a chain that rises by one. */
    private double decay(double load, double spare) {
        double low = 0;
        double high = 750;
        for (double middle = high / 2; middle > low && middle < high; middle = (low + high) / 2) {
            // Compare whichever of the sum and its shortfall is the smaller, and so has all its digits.
            double sum = 0;
            for (int j = k; j > 0; j--) {
                sum += load < 0.5 ? Math.exp(-j * middle) : Math.expm1(-j * middle);
            }
            if (sum > k * (load < 0.5 ? load : -spare)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private TailedDistribution manyServers(double load, double spare) {
        // Work outwards from the mode, so that nothing overflows.
        double offered = k * load;
        double[] head = new double[k + 1];
        int mode = (int) offered;
        head[mode] = 1;
        for (int n = mode + 1; n <= k; n++) {
            head[n] = head[n - 1] * offered / n;
        }
        for (int n = mode; n > 0; n--) {
            head[n - 1] = head[n] * n / offered;
        }
        return new TailedDistribution(head, Math.log1p(spare / load));
    }

    /** Returns the services after which, if nothing arrives, a queue up to this state is gone but for the tolerance. */
    double servicesToDrain(int state, double tolerance) {
        // By Chernoff's bound, with room for servers that fall idle one by one, and for a last short batch.
        double vehicles = (double) state / statesPerVehicle() + k;
        double slowest = kind == Kind.MMC || kind == Kind.BULK_SERVICE ? k : 1;
        return 2 * vehicles + 4 * slowest * Math.log(vehicles / tolerance);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JumpQueue that && kind == that.kind && k == that.k;
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + k;
    }

    @Override
    public String toString() {
        return switch (kind) {
            case MM1, MMC -> "M/M/" + k;
            case ERLANG_SERVICE -> "M/E" + k + "/1";
            case ERLANG_ARRIVALS -> "E" + k + "/M/1";
            case BULK_ARRIVALS -> "M/M/1 with arrivals in batches of " + k;
            case BULK_SERVICE -> "M/M/1 with service in batches of up to " + k;
        };
    }
}
