package io.tailback.cli.report;

import io.tailback.cli.answer.Presentation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a report about one scenario.
 *
 * @param warnings what a reader must know before relying on it
 * @param method how it was reached, and how good it is; empty if it failed
 */
public record Section(
        String title, @Nullable Object scenario, Presentation presentation, List<String> warnings, String method) {}
