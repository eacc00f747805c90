package io.tailback.blas.internal;

import io.tailback.Engine;
import io.tailback.TailbackException;
import io.tailback.spi.Kernels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** What {@link NetlibLoadingTest} runs in a new process, as a process loads netlib only once. */
final class FirstUse {
    static final int THREADS = 8;

    private FirstUse() {}

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "race" -> race();
            case "solve" -> solve(200);
            default -> choose();
        }
    }

    /** Solves (I + J) x = 1, where J is all ones, so that every x is 1 / (order + 1). */
    private static void solve(int order) {
        double[] a = new double[order * order];
        Arrays.setAll(a, i -> i % (order + 1) == 0 ? 2 : 1);
        double[] x = new double[order];
        Arrays.fill(x, 1);
        Kernels kernels = new NetlibBackend().load();
        kernels.dense().solve(order, 1, a, 0, order, x, 0, 1);
        System.out.println(kernels.description());
        System.out.println((float) (1 / x[0]));
    }

    private static void race() throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<String> use = () -> {
            start.await();
            Thread.currentThread().interrupt();
            return answers(new NetlibBackend().load()) + " " + Thread.interrupted();
        };
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<String> answer : threads.invokeAll(Collections.nCopies(THREADS, use))) {
                System.out.println(answer.get());
            }
        } finally {
            threads.shutdown();
        }
        System.out.println(new NetlibBackend().load().description());
        printLibraries();
    }

    private static String answers(Kernels kernels) {
        double[] diagonals = {-1, 0.5, 3};
        int[] negatives = new int[3];
        kernels.eigen().countNegatives(1000, diagonals, diagonals, diagonals, negatives, 3);
        double[] x = {10, 12};
        kernels.dense().solve(2, 1, new double[] {2, 4, 8, 2}, 0, 2, x, 0, 1);
        return Arrays.toString(negatives) + " " + (float) x[0] + " " + (float) x[1];
    }

    private static void printLibraries() throws IOException {
        Path maps = Path.of("/proc/self/maps");
        if (Files.exists(maps)) {
            Files.readAllLines(maps).stream()
                    .filter(line -> line.matches(".*/lib(open)?(blas|lapack)[^/]*"))
                    .map(line -> line.substring(line.indexOf('/')))
                    .distinct()
                    .forEach(System.out::println);
        }
    }

    private static void choose() {
        Engine engine = Engine.create();
        System.out.println("auto: " + engine.backend());
        engine.passedOver()
                .forEach(status -> System.out.println("passed over " + status.name() + ": " + status.detail()));
        try {
            System.out.println("by name: " + Engine.of("netlib").backend());
        } catch (TailbackException e) {
            System.out.println("by name: " + e.kind());
        }
    }
}
