package io.tailback.internal;

import io.tailback.BackendStatus;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.Backend;
import io.tailback.spi.Kernels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** Finds and loads back ends. */
public final class Backends {
    /** The kernels that {@code auto} took, and the back ends that it would have preferred. */
    public record Choice(Kernels kernels, List<BackendStatus> passedOver) {}

    private Backends() {}

    public static Choice fastest() {
        List<BackendStatus> passedOver = new ArrayList<>();
        for (Backend backend : installed()) {
            if (backend.preference().isPresent()) {
                try {
                    return new Choice(load(backend), List.copyOf(passedOver));
                } catch (TailbackException e) {
                    passedOver.add(unavailable(backend, e));
                }
            }
        }
        return new Choice(Kernels.reference(), List.copyOf(passedOver));
    }

    public static Kernels named(String name) {
        if (name.equals(Kernels.reference().name())) {
            return Kernels.reference();
        }
        List<String> names = new ArrayList<>(List.of("auto", Kernels.reference().name()));
        for (Backend backend : installed()) {
            if (backend.name().equals(name)) {
                try {
                    return load(backend);
                } catch (TailbackException e) {
                    throw new TailbackException(
                            Kind.UNAVAILABLE, "the " + name + " back end is unavailable: " + e.getMessage(), e);
                }
            }
            names.add(backend.name());
        }
        throw new TailbackException(
                Kind.UNAVAILABLE,
                "there is no back end named '" + name + "' on the class path; the choices are "
                        + String.join(", ", names));
    }

    public static List<BackendStatus> statuses() {
        List<BackendStatus> statuses = new ArrayList<>();
        for (Backend backend : installed()) {
            try {
                statuses.add(available(load(backend)));
            } catch (TailbackException e) {
                statuses.add(unavailable(backend, e));
            }
        }
        statuses.add(available(Kernels.reference()));
        return List.copyOf(statuses);
    }

    private static List<Backend> installed() {
        List<Backend> backends = new ArrayList<>();
        for (Backend backend : ServiceLoader.load(Backend.class, Backend.class.getClassLoader())) {
            backends.add(backend);
        }
        backends.sort(Comparator.comparingInt((Backend b) -> b.preference().orElse(Integer.MIN_VALUE))
                .reversed());
        return backends;
    }

    private static Kernels load(Backend backend) {
        try {
            return backend.load();
        } catch (LinkageError e) {
            throw new TailbackException(Kind.UNAVAILABLE, "it failed to load (" + e + ")", e);
        }
    }

    private static BackendStatus available(Kernels kernels) {
        return new BackendStatus(kernels.name(), true, kernels.description());
    }

    private static BackendStatus unavailable(Backend backend, TailbackException cause) {
        return new BackendStatus(backend.name(), false, String.valueOf(cause.getMessage()));
    }
}
