package io.tailback.tollbooth;

import io.tailback.Distribution;
import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Booths with no arrivals. The lane is empty, and a vehicle that did come would drive straight to the first booth. */
final class LoneVehicle {
    private LoneVehicle() {}

    static TollboothResult result(Tollbooths problem, double capacity, Computation computation) {
        Algebra algebra = new Algebra(computation);
        PhaseType service = problem.servers().get(0);
        Distribution nobody = TabulatedDistribution.certain(0);
        TimeDistribution none =
                TimeDistribution.of(new PhaseType(Matrix.row(0), new Matrix(1, 1), Matrix.column(1), algebra), 0);
        double[] shares = new double[problem.servers().size()];
        shares[0] = 1;
        Measures measures = new Measures(
                Matrix.row(shares),
                Collections.nCopies(Moment.values().length, new Queues<>(nobody, nobody, nobody)),
                nobody,
                none,
                TimeDistribution.of(service, 1),
                none,
                Collections.nCopies(shares.length, none));
        Decay decay = Decay.ofService(service, algebra);
        return new TollboothResult(problem, capacity, decay, measures, computation.report("closed-form", 0));
    }

    /** Only the sojourn depends on the order, and only on which booth is first. */
    static Design order(Tollbooths given, Measure measure, int sign, Computation computation) {
        List<PhaseType> servers = given.servers();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, servers.size()).boxed().toList());
        if (measure == Measure.MEAN_SOJOURN) {
            order.sort(Comparator.comparingDouble(k -> sign * servers.get(k).mean()));
        }
        return new Design(given, order, List.of(), 1, computation);
    }
}
