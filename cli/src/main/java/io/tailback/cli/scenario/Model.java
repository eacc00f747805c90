package io.tailback.cli.scenario;

import io.tailback.cli.answer.Answer;

/** Reads one kind of scenario, has it solved, and names what comes back. It keeps no state: many threads share it. */
@FunctionalInterface
public interface Model {
    /** Returns the answer, or throws a {@link io.tailback.TailbackException}. */
    Answer answer(Fields scenario, Solver solver);
}
