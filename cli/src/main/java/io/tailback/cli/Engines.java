package io.tailback.cli;

import io.tailback.Engine;

/** Gets engines, with the Vector API at hand. */
final class Engines {
    private static final String VECTOR_API = "jdk.incubator.vector";

    private Engines() {}

    static Engine of(String backend) {
        if (!backend.equals("reference")) {
            loadVectorApi();
        }
        return Engine.of(backend);
    }

    /**
     * Loads the incubator module into the running JVM. Naming it on Java's command line would print a warning on every
     * run and switch off part of class-data sharing. The jar's manifest opens the way to this method of the JDK.
     */
    static void loadVectorApi() {
        if (ModuleLayer.boot().findModule(VECTOR_API).isEmpty()) {
            try {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, VECTOR_API);
            } catch (ReflectiveOperationException ignored) {
                // The vector back end then says that the module is missing, and how to add it.
            }
        }
    }
}
