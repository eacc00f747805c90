package io.tailback.tollbooth;

/** When the vehicles are counted. */
public enum Moment {
    /** At a random time. */
    ANY_TIME(0),
    /** As an arriving vehicle sees them, itself not included. */
    ARRIVAL(1),
    /** Just after any service ends, once the vehicles that it frees have left and others have driven up. */
    AFTER_SERVICE(2);

    /** Its place in whatever is kept for all three. */
    final int row;

    Moment(int row) {
        this.row = row;
    }
}
