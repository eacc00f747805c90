package io.tailback.cli.counts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A reading's place in time.
 *
 * @param date the date as written, if any
 * @param local seconds on the local clock since 1970, or since the first midnight if there are no dates
 * @param length seconds in its interval, or 0 if the file does not say
 */
record Moment(Reading reading, Stamp stamp, @Nullable LocalDate date, long local, long length) {
    /** Returns the time on a clock that does not change with the seasons, if the file gives one. */
    long instant() {
        return local - stamp.offset();
    }

    Moment plus(long seconds) {
        return new Moment(reading, stamp, date, local + seconds, length);
    }
}
