package io.tailback.bench;

import io.tailback.Engine;
import io.tailback.corridor.Link;
import io.tailback.corridor.Network;
import io.tailback.corridor.NetworkResult;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Overloaded networks of unlike corridors, of about 100 places each. A mesh, whose routes part and meet again, takes the
 * most iterations. The method uses no kernels, so every back end takes the same time.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class NetworkBenchmark {
    private static final int MESH_WIDTH = 25;

    @Param({"series", "tree", "mesh"})
    public String shape = "";

    @Param({"1000", "10000"})
    public int links;

    private final Engine engine = Engine.of("reference");
    private Network network =
            Network.builder().link("none", Link.corridor(1, 1)).build();

    @Setup
    public void setUp() {
        Random random = new Random(1);
        Network.Builder builder = Network.builder();
        for (int i = 0; i < links; i++) {
            Link link = Link.corridor(5 + random.nextInt(7), 1.5 + random.nextInt(20) / 10.0);
            boolean entrance = shape.equals("tree") ? 2 * i + 1 >= links : i < (shape.equals("mesh") ? MESH_WIDTH : 1);
            builder.entrance("" + i, link, entrance ? 2.5 : 0);
            addRoutes(builder, i, 0.2 + 0.6 * random.nextDouble());
        }
        network = builder.build();
    }

    private void addRoutes(Network.Builder builder, int link, double share) {
        int nextRow = (link / MESH_WIDTH + 1) * MESH_WIDTH;
        if (shape.equals("series") && link + 1 < links) {
            builder.route("" + link, "" + (link + 1), 1);
        } else if (shape.equals("tree") && link > 0) {
            builder.route("" + link, "" + (link - 1) / 2, 1);
        } else if (shape.equals("mesh") && nextRow < links) {
            builder.route("" + link, "" + (nextRow + link % MESH_WIDTH), share);
            builder.route("" + link, "" + (nextRow + (link + 1) % MESH_WIDTH), 1 - share);
        }
    }

    @Benchmark
    public NetworkResult solve() {
        return engine.solve(network);
    }
}
