package io.tailback.lanes;

/** How an arriving vehicle picks its lane. */
public enum LaneChoice {
    /** Any lane, each with the same chance. */
    RANDOM,
    /** The lane with the shortest queue, or one of them at random if several tie. */
    SHORTEST
}
