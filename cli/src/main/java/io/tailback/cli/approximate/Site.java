package io.tailback.cli.approximate;

import io.tailback.approximate.practice.Hcm;
import io.tailback.approximate.practice.LevelOfService;
import io.tailback.cli.scenario.Fields;
import io.tailback.peak.QueueType;

/**
 * What the manuals need to know of a junction.
 *
 * @param cycle a signal's cycle time, or 0 if there is no timing
 * @param greenShare its green time over that
 * @param unitSeconds the length of the scenario's unit of time, or 0 if it is not known
 */
record Site(QueueType type, double cycle, double greenShare, double unitSeconds) {
    static Site of(Fields scenario, QueueType type, double unitSeconds) {
        if (type.fixedCapacity().isEmpty()) {
            return new Site(type, 0, 0, unitSeconds);
        }
        Fields timing = scenario.get("queue").fields();
        return new Site(type, timing.number("cycle"), timing.number("green") / timing.number("cycle"), unitSeconds);
    }

    boolean isSignal() {
        return type.greenCapacity().isPresent();
    }

    boolean isTimed() {
        return cycle > 0;
    }

    /** Returns whether a delay can be graded: it must be in seconds, and at a signal include the wait at red. */
    boolean isGraded() {
        return unitSeconds > 0 && (isTimed() || !isSignal());
    }

    /** Returns a delay as people see it: in seconds if they are known, and with the time to stop if it is graded so. */
    double shown(double delay) {
        return inSeconds(delay) + (isGraded() && !isSignal() ? Hcm.STOPPING_SECONDS : 0);
    }

    double inSeconds(double time) {
        return unitSeconds > 0 ? time * unitSeconds : time;
    }

    LevelOfService grade(double delay, double load) {
        return isSignal()
                ? LevelOfService.signalised(shown(delay), load)
                : LevelOfService.unsignalised(shown(delay), load);
    }
}
