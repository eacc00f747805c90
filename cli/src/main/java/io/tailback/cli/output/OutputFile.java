package io.tailback.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailback.TailbackException;
import io.tailback.internal.Checks;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;

/** A file that is written whole or not at all, and never over an input. */
public final class OutputFile {
    private final Path given;
    private final Path target;

    /** Refuses a path that cannot be written, so that no solve is wasted on it. */
    public OutputFile(Path path, List<Path> inputs) {
        given = path;
        try {
            boolean exists = Files.exists(path);
            for (Path input : inputs) {
                if (exists && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw refusal("it is the input file");
                }
            }
            if (exists && !Files.isRegularFile(path)) {
                throw refusal(Files.isDirectory(path) ? "it is a directory" : "it is not an ordinary file");
            }
            // A link is followed, not replaced.
            target = exists ? path.toRealPath() : path.toAbsolutePath();
            if (!Files.isDirectory(target.resolveSibling("."))) {
                throw refusal("its directory does not exist");
            }
            if (!Files.isWritable(exists ? target : target.resolveSibling("."))) {
                throw refusal("permission is denied");
            }
        } catch (IOException e) {
            throw refusal(reason(e));
        }
    }

    public void write(String text) {
        Path draft = target.resolveSibling(".tailback-" + UUID.randomUUID() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try {
                Files.write(draft, text.getBytes(UTF_8), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw refusal(reason(e));
        }
    }

    private TailbackException refusal(String reason) {
        return Checks.invalid("cannot write " + given + ": " + reason);
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return String.valueOf(
                e instanceof FileSystemException failure && failure.getReason() != null
                        ? failure.getReason()
                        : e.getMessage());
    }
}
