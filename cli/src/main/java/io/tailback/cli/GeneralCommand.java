package io.tailback.cli;

/** A command that belongs to no one model. */
interface GeneralCommand {
    /** Returns the exit status. */
    int run(Terminal terminal);
}
