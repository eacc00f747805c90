package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Shares independent tasks among the threads that the caller allows. The results do not depend on how many. */
final class Crew {
    /** With fewer tasks for each thread, starting one costs more than it saves. */
    private static final int TASKS_PER_THREAD = 2;

    interface Job {
        /** Does one task. No two threads have the same worker number, and the caller's is 0. */
        void perform(int task, int worker, Computation computation);
    }

    private final Job job;
    private final int tasks;
    private final Computation computation;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    private Crew(Job job, int tasks, Computation computation) {
        this.job = job;
        this.tasks = tasks;
        this.computation = computation;
    }

    static int size(Computation computation, int tasks) {
        return Math.max(1, Math.min(computation.threads(), tasks / TASKS_PER_THREAD));
    }

    /** Does every task, and returns or fails only once every thread that it started has ended. */
    static void run(Job job, int tasks, Computation computation, boolean reportProgress) {
        int size = size(computation, tasks);
        if (size > 1) {
            new Crew(job, tasks, computation).runOn(size, reportProgress);
            return;
        }
        for (int task = 0; task < tasks; task++) {
            job.perform(task, 0, computation);
            if (reportProgress) {
                computation.progress((task + 1.0) / tasks);
            }
        }
    }

    private void runOn(int size, boolean reportProgress) {
        List<Thread> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < size; i++) {
                int worker = i;
                Thread helper = new Thread(() -> work(worker, false), "tailback-turn-lane-" + worker);
                helper.start();
                helpers.add(helper);
            }
            work(0, reportProgress);
        } finally {
            next.set(tasks);
            helpers.forEach(this::await);
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work(int worker, boolean reportProgress) {
        try {
            for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                job.perform(task, worker, computation);
                if (reportProgress) {
                    computation.progress((task + 1.0) / tasks);
                }
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(tasks);
        }
    }

    /** Waits through an interrupt, which the next checkpoint then finds. */
    private void await(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
