package io.tailback.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An outside Maven project that runs the README's snippet on the installed artifacts. */
@DisabledOnOs(OS.WINDOWS)
class EmbeddingIT {
    private static final Map<String, String> MODULE_NAMES = Map.of(
            "engine-api", "io.tailback", "engine-vector", "io.tailback.vector", "engine-native", "io.tailback.blas");

    @TempDir
    static Path folder;

    private static Path repository;

    /** Installs into a repository of the test's own, which links to the user's for everything else. */
    @BeforeAll
    static void install() throws IOException {
        repository = folder.resolve("repository");
        Path users = Path.of(System.getProperty("tailback.repository"));
        linkAllBut("io", users, repository);
        linkAllBut("tailback", users.resolve("io"), repository.resolve("io"));
        install("tailback", Cli.ROOT.resolve("pom.xml"), ".pom");
        for (String module : MODULE_NAMES.keySet()) {
            install(module, Cli.ROOT.resolve(module + "/pom.xml"), ".pom");
            install(module, jar(module, ""), ".jar");
        }
    }

    @AfterAll
    static void unlink() throws IOException {
        try (Stream<Path> entries = Files.walk(repository, 2)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private static void install(String artifact, Path file, String suffix) throws IOException {
        Path version = Files.createDirectories(repository.resolve("io/tailback/" + artifact + "/" + Shell.VERSION));
        Files.copy(file, version.resolve(artifact + "-" + Shell.VERSION + suffix));
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static Path jar(String module, String classifier) {
        return Cli.ROOT.resolve(module + "/target/" + module + "-" + Shell.VERSION + classifier + ".jar");
    }

    @Test
    void theLibrariesHaveModuleNamesSourcesAndJavadoc() throws IOException {
        for (Map.Entry<String, String> module : MODULE_NAMES.entrySet()) {
            assertTrue(
                    ModuleFinder.of(jar(module.getKey(), ""))
                            .find(module.getValue())
                            .isPresent(),
                    module.getValue());
            assertTrue(Files.size(jar(module.getKey(), "-sources")) > 0);
            assertTrue(Files.size(jar(module.getKey(), "-javadoc")) > 0);
        }
    }

    @Test
    void theEngineAloneIsEnough() throws Exception {
        String classPath = build("alone", "engine-api");
        List<String> jars = Arrays.stream(classPath.split(File.pathSeparator, -1))
                .map(jar -> new File(jar).getName())
                .toList();
        assertEquals(
                List.of(),
                jars.stream()
                        .filter(jar -> !jar.matches("classes|engine-api.*|commons-(numbers|rng|statistics).*"))
                        .toList());
        assertEquals(List.of(Manual.README_PRINTS, "reference []"), run(classPath));
    }

    @Test
    void theOtherBackEndsAreFoundAndAutoSaysWhyItFallsBack() throws Exception {
        String classPath = build("all", "engine-api", "engine-vector", "engine-native");
        assertFalse(classPath.matches(".*(nd4j|bytedeco).*"), classPath);
        assertEquals(List.of(Manual.README_PRINTS, "vector []"), run(classPath, "--add-modules=jdk.incubator.vector"));
        List<String> fallen = run(classPath);
        assertEquals(Manual.README_PRINTS, fallen.get(0));
        assertTrue(fallen.get(1).matches("(netlib|reference) .*--add-modules jdk.incubator.vector.*"), fallen.get(1));
    }

    private static List<String> run(String classPath, String... flags) throws Exception {
        Object[] command = Stream.of(Stream.of(Shell.JAVA), Stream.of(flags), Stream.of("-cp", classPath, "Outside"))
                .flatMap(part -> part)
                .toArray();
        return Shell.run(folder, command).text().lines().toList();
    }

    /** Builds the project, and returns its class path. */
    private static String build(String name, String... modules) throws Exception {
        Path project = folder.resolve(name);
        String snippet = Manual.blocks(Cli.ROOT.resolve("README.md"), "java").get(0);
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java")).resolve("Outside.java"),
                Manual.program(
                        "Outside", snippet + "System.out.println(engine.backend() + \" \" + engine.passedOver());"));
        String dependencies = Arrays.stream(modules)
                .map(module -> "<dependency><groupId>io.tailback</groupId><artifactId>" + module
                        + "</artifactId><version>" + Shell.VERSION + "</version></dependency>")
                .collect(Collectors.joining());
        Files.writeString(project.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>outside</artifactId><version>1</version>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  <dependencies>%s</dependencies>
                </project>
                """.formatted(dependencies));
        Files.writeString(
                Files.createDirectories(project.resolve(".mvn")).resolve("jvm.config"), "-XX:TieredStopAtLevel=1");
        Shell.run(
                        project,
                        System.getProperty("tailback.maven"),
                        "-q",
                        "-B",
                        "-Dmaven.repo.local=" + repository,
                        "org.apache.maven.plugins:maven-compiler-plugin:3.16.0:compile",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
                        "-Dmdep.outputFile=classpath")
                .text();
        return project.resolve("target/classes") + File.pathSeparator + Files.readString(project.resolve("classpath"));
    }
}
