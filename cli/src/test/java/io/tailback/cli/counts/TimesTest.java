package io.tailback.cli.counts;

import static io.tailback.cli.counts.Counts.assertFails;
import static io.tailback.cli.counts.Counts.assertRefused;
import static io.tailback.cli.counts.Counts.assertSays;
import static io.tailback.cli.counts.Counts.read;
import static io.tailback.cli.counts.Counts.shown;
import static io.tailback.cli.counts.Counts.timed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.TailbackException.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    private static final String MORNING = "07:00/15=1 07:15/15=2 07:30/15=3";
    private static final String SYNCHRO = """
            Turning Movement Count,
            DATE,TIME,INTID,NBL,SBL
            03/03/2026,="0700",1,10,5,
            03/03/2026,="0715",1,11,*,
            03/04/2026,="0700",1,12,5,
            03/04/2026,="0715",1,13,5,
            03/03/2026,="0700",2,14,5,
            03/03/2026,="0715",2,15,5,
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7:00|7:15|7:30",
                "07:00:00|07:15:00|07:30:00",
                "7:00 AM|7:15am|7:30:00 a.m.",
                "0700|0715|0730",
                "700|715|730",
                "700.0|715.0|730.0",
                "070000|071500|073000",
                "7.00|7.15|7.30",
                "7|7.15|7.3",
                "07h00|07h15|07h30",
                "'0700|'0715|'0730",
                "07:00-07:15|07:15 - 07:30|07:30–07:45",
                "0700-0715|0715-0730|0730-0745",
                "7:00 to 7:15 AM|7:15 to 7:30 AM|7:30 to 7:45 AM",
                "07:00-07:14|07:15-07:29|07:30-07:44",
                "07:00:00-07:14:59|07:15:00-07:29:59|07:30:00-07:44:59",
                "06:59:59.999|07:15:00.001|07:29:59",
                "0.2917|0.3021|0.3125",
                "46084.291667|46084.302083|46084.3125",
                "2026-03-04T07:00|2026-03-04 07:15:00|2026/03/04 7:30 AM",
                "2026-03-04T07:00:00Z|2026-03-04T07:15:00Z|2026-03-04T07:30:00Z",
                "2026-03-04 07:00:00-05:00|2026-03-04T07:15-05:00|2026-03-04T07:30:00-0500",
                "4 Mar 2026 7:00|Wed, March 4, 2026 7:15|04-Mar-26 07:30",
                "03/04/2026 07:00|3/4/2026 7:15|03/04/26 07:30",
                "04.03.2026 07:00|04.03.2026 07:15|04.03.2026 07:30",
                "202603040700|20260304T0715|20260304 07:30",
                "1899-12-30 07:00|1899-12-30 07:15|1899-12-30 07:30",
                "2026-03-04 07:00-07:15|2026-03-04 07:15-07:30|2026-03-04 07:30-07:45",
                "7:00\u202fAM|7:15\u00a0AM|０７:３０"
            })
    void everyWayOfWritingATimeGivesTheSameIntervals(String times) {
        assertEquals(MORNING, shown(timed(times.split("\\|", -1))));
    }

    @Test
    void plainNumbersAreReadAsTheirColumnSuggests() {
        assertEquals("07:00/60=1 08:00/60=2", shown(timed("7", "8")));
        assertEquals(MORNING, shown(timed("7", "7.25", "7.5")));
        assertEquals("00:30/15=1 00:45/15=2 01:00/15=3", shown(timed("30", "45", "100")));
        assertEquals("00:00/45=1 00:45/45=2 01:30/45=3", shown("time (min),demand\n0,1\n45,2\n90,3"));
        assertSays(read(timed("7", "8")).notes(), "hours of the day");
        assertRefused(timed("45", "60", "75"), "line 3", "time (min)");
    }

    @Test
    void aBadTimeIsNeverPassedOver() {
        assertRefused(timed("07:00", "7:75", "07:30"), "a.csv, line 3, column time", "'7:75'");
        assertRefused(timed("early", "late"), "line 2, column time", "'early'");
        assertRefused(timed("O7:00", "07:15", "07:30"), "line 2");
        assertRefused(timed("07:00", "", "07:30"), "line 3", "no time");
        assertRefused(timed("07:00", "07:15", "25:00"), "line 4");
        assertRefused(timed("2026-02-28 07:00", "2026-02-30 07:15"), "line 3");
    }

    @Test
    void aDateWrittenOnceHoldsForTheRowsBelow() {
        assertEquals(MORNING, shown(timed("2026-02-28 07:00", "07:15", "07:30"), "--date", "2026-02-28"));
        assertEquals(
                MORNING, shown("date,time,demand\n2026-02-28,07:00,1\n,07:15,2\n,07:30,3", "--date", "2026-02-28"));
    }

    @Test
    void countingRunsThroughMidnightAndNoon() {
        String night = "23:30/15=1 23:45/15=2 00:00/15=3 00:15/15=4";
        assertEquals(night, shown(timed("23:30", "23:45", "00:00", "00:15")));
        assertEquals(night, shown(timed("11:30 PM", "11:45 PM", "12:00 AM", "12:15 AM")));
        assertEquals(night, shown(timed("23:30", "23:45", "24:00", "24:15")));
        assertEquals(night, shown(timed("23:30-23:45", "23:45-00:00", "00:00-00:15", "00:15-00:30")));
        String noon = "11:00/60=1 12:00/60=2 13:00/60=3";
        assertEquals(noon, shown(timed("11:00", "12:00", "1:00")));
        assertEquals("08:00/15=1 08:15/15=2 | 16:00/15=3 16:15/15=4", shown(timed("8:00", "8:15", "4:00", "4:15")));
        assertEquals(noon, shown(timed("11 AM", "12 noon", "1 PM")));
        assertEquals(noon, shown(timed("11:00-12:00 PM", "12:00-1:00 PM", "1:00-2:00 PM")));
        assertEquals(noon, shown(timed("11:00-12:00", "12:00-1:00", "1:00-2:00")));
    }

    @Test
    void datedNightsAreLabelledWithTheirDays() {
        String night = "2026-03-04 23:45/15=1 2026-03-05 00:00/15=2 2026-03-05 00:15/15=3";
        assertEquals(night, shown(timed("2026-03-04 23:45", "2026-03-05", "2026-03-05 00:15")));
        assertEquals(night, shown(timed("2026-03-04 23:45", "2026-03-04 00:00", "2026-03-04 00:15")));
        assertEquals(night, shown(timed("04/03/2026 23:45", "05/03/2026 00:00", "05/03/2026 00:15")));
        assertEquals(night, shown(timed("03/04/2026 23:45", "03/05/2026 00:00", "03/05/2026 00:15")));
    }

    @Test
    void aClockChangeIsNoPauseIfTheOffsetIsGiven() {
        assertEquals(
                "01:30/30=1 01:00/30=2 01:30/30=3",
                shown(timed("2026-11-01T01:30-04:00", "2026-11-01T01:00-05:00", "2026-11-01T01:30-05:00")));
    }

    @Test
    void endStampsMoveEveryIntervalBack() {
        assertEquals(MORNING, shown(timed("07:15", "07:30", "07:45"), "--end-stamped"));
        assertEquals(MORNING, shown("Period Ending,demand\n07:15,1\n07:30,2\n07:45,3"));
        assertEquals(MORNING, shown("End of interval,demand\n07:15,1\n07:30,2\n07:45,3"));
        assertSays(read(timed("07:14", "07:29")).notes(), "--end-stamped");
        assertSays(read(timed("23:45", "24:00")).notes(), "--end-stamped");
        assertEquals(MORNING, shown("From,To,demand\n07:00,07:15,1\n07:15,07:30,2\n07:30,07:45,3", "--end-stamped"));
        assertEquals("07:00/15=1 07:15/15=2 | 08:00/15=3", shown(timed("07:15", "07:30", "08:15"), "--end-stamped"));
        String days = timed(
                "2026-03-04 00:00", "2026-03-04 23:30", "2026-03-04 23:45", "2026-03-05 00:00", "2026-03-05 00:15");
        assertEquals("23:15/15=2 23:30/15=3 23:45/15=4", shown(days, "--end-stamped", "--date", "2026-03-04"));
    }

    @Test
    void aGapIsAPauseWithOneNote() {
        CountFile file = read("time,count\n07:00,10\n07:15,20\n08:00,30\n08:15,40\n");
        assertEquals("07:00/15=40 07:15/15=80 | 08:00/15=120 08:15/15=160", shown(file, null));
        assertEquals(
                List.of("a.csv, line 4: counting paused for 30 min before 08:00, so the queue restarts there"),
                file.notes());
    }

    @Test
    void lengthsThatTheTimesDoNotShowNeedAFlag() {
        assertRefused(timed("07:00"), "--interval");
        assertEquals("07:00/5=1", shown(timed("07:00"), "--interval", "5"));
        String mixed = timed("04:00", "05:00", "06:00", "07:00", "07:15", "07:30", "07:45", "08:00");
        assertRefused(mixed, "--interval varies", "--interval 15");
        assertTrue(shown(mixed, "--interval", "varies").startsWith("04:00/60=1 05:00/60=2 06:00/60=3 07:00/15=4"));
        assertTrue(shown(mixed, "--interval", "15").startsWith("04:00/15=1 | 05:00/15=2"));
        assertFails(Kind.INVALID, () -> read(mixed, "--interval", "60"), "overlaps", "--interval");
        assertEquals("07:00/60=10 08:00/5=240", shown("time,minutes,count\n07:00,60,10\n08:00,5,20"));
        assertRefused("time,demand\n07:00-07:15,1\n07:15-07:30,2\n07:00-07:30,4", "overlaps", "line 4");
    }

    @Test
    void rowsOutOfOrderAreSorted() {
        assertEquals("07:00/15=3 07:15/15=1 07:30/15=2", shown(timed("07:15", "07:30", "07:00")));
        assertEquals("23:30/15=4 23:45/15=3 00:00/15=2 00:15/15=1", shown(timed("00:15", "00:00", "23:45", "23:30")));
        assertEquals("23:30/15=3 23:45/15=1 00:00/15=4 00:15/15=2", shown(timed("23:45", "00:15", "23:30", "00:00")));
        assertSays(read(timed("07:15", "07:30", "07:00")).notes(), "sorted");
    }

    @Test
    void aRepeatedRowCountsOnceUnlessItDiffers() {
        assertEquals(MORNING, shown(timed("07:00", "07:15", "07:30") + "07:15,2\n"));
        String clash = timed("07:00", "07:15", "07:15");
        assertRefused(clash, "line 4", "line 3", "--repeats");
        assertEquals("07:00/15=1 07:15/15=2", shown(clash, "--repeats", "first"));
        assertEquals("07:00/15=1 07:15/15=3", shown(clash, "--repeats", "last"));
        assertEquals("07:00/15=1 07:15/15=5", shown(clash, "--repeats", "sum"));
    }

    @Test
    void rowsForSeveralDirectionsNeedChoosingEvenWhereTheyAgree() {
        String both = "time,dir,count\n07:00,N,1\n07:00,S,1\n07:15,N,2\n07:15,S,4\n";
        assertRefused(both, "--where 'dir=N'");
        assertEquals("07:00/15=4 07:15/15=16", shown(both, "--where", "dir=s"));
    }

    @Test
    void aSiteAndADayAreChosenOrListed() {
        assertFails(Kind.INVALID, () -> read(SYNCHRO), "--site: 1, 2");
        assertFails(Kind.INVALID, () -> read(SYNCHRO, "--site", "3"), "1, 2");
        assertEquals("07:00/15=48 07:15/15=52", shown(read(SYNCHRO, "--site", "1", "--date", "2026-03-04"), "NBL"));
        assertEquals("07:00/15=56 07:15/15=60", shown(read(SYNCHRO, "--site", "2"), "NBL"));
        assertEquals(
                "2026-03-03 07:00/15=40 2026-03-03 07:15/15=44 | 2026-03-04 07:00/15=48 2026-03-04 07:15/15=52",
                shown(read(SYNCHRO, "--site", "1"), "NBL"));
        assertFails(
                Kind.INVALID,
                () -> read(SYNCHRO, "--site", "1", "--date", "2026-04-03"),
                "2026-03-03, 2026-03-04",
                "--date-order dmy");
        assertFails(Kind.INVALID, () -> read(timed("07:00", "07:15"), "--date", "2026-04-03"), "no dates");
        assertFails(Kind.INVALID, () -> read(timed("07:00", "07:15"), "--site", "1"), "no column of sites");
        assertFails(Kind.INVALID, () -> read(SYNCHRO, "--date", "03/04/2026"), "--date", "year-month-day");
    }

    @Test
    void aDamagedSiteOrDateDoesNotLoseItsRowInSilence() {
        assertSays(read(SYNCHRO.replace("1,10,", "#REF!,10,"), "--site", "1").notes(), "line 3, column INTID", "#REF!");
        assertFails(
                Kind.INVALID,
                () -> read(SYNCHRO.replace("1,10,", ",10,"), "--site", "1"),
                "line 3, column INTID",
                "empty");
        assertFails(
                Kind.INVALID,
                () -> read(SYNCHRO.replace("2,14,", ",14,"), "--site", "2"),
                "line 7, column INTID",
                "empty");
        String merged = "site,time,count\nA,07:00,1\n,07:15,2\n1.0,07:00,3\n,07:15,4\n";
        assertEquals("07:00/15=12 07:15/15=16", shown(merged, "--site", "1"));
    }

    @Test
    void aDateInSeveralColumnsIsOneDate() {
        String split =
                "Year,Month,Day,Hour,Minute,count\n2026,3,4,7,0,1\n2026,3,4,7,15,2\n2026,3,5,7,30,3\n2026,3,5,7,45,4\n";
        assertEquals("07:30/15=12 07:45/15=16", shown(split, "--date", "2026-03-05"));
        assertEquals(
                "07:30/15=12 07:45/15=16",
                shown(split.replace("Year,Month,Day,Hour,Minute", "Yr,M,D,HH,MM"), "--date", "2026-03-05"));
    }

    @Test
    void daysWithoutDatesAreNotRunTogether() {
        assertRefused("Day,time,count\nMon,07:00,1\nMon,07:15,2\nTue,07:30,3\nTue,07:45,4\n", "--where", "Mon");
    }

    @Test
    void dayAndMonthAreNotGuessedWhereItMatters() {
        String both = timed("03/04/2026 07:00", "03/04/2026 07:15", "04/03/2026 07:00", "04/03/2026 07:15");
        assertRefused(both, "line 2", "2026-04-03 or 2026-03-04", "--date-order");
        assertFails(Kind.INVALID, () -> read(both, "--date", "2026-03-04"), "--date-order");
        assertEquals("07:00/15=1 07:15/15=2", shown(both, "--date", "2026-03-04", "--date-order", "mdy"));
        assertEquals("07:00/15=3 07:15/15=4", shown(both, "--date", "2026-03-04", "--date-order", "dmy"));
        assertEquals("07:00/15=3 07:15/15=4", shown(both + "25/03/2026 07:00,5\n", "--date", "2026-03-04"));
        assertRefused(both + "25/03/2026 07:00,5\n03/25/2026 07:00,5\n", "line 6", "line 7");
    }
}
