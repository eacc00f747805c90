package io.tailback.cli.counts;

import static io.tailback.cli.counts.Counts.assertFails;
import static io.tailback.cli.counts.Counts.assertRefused;
import static io.tailback.cli.counts.Counts.assertSays;
import static io.tailback.cli.counts.Counts.read;
import static io.tailback.cli.counts.Counts.shown;
import static io.tailback.cli.counts.Counts.timed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tailback.TailbackException.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One count, as other countries and other counters write it. */
class HabitsTest {
    private static final String TWO = "07:00/15=620 07:15/15=1200";

    @Test
    void aRateIsKnownWhereverItsHeadingSaysSo() {
        for (String heading : List.of(
                "véhicules/heure",
                "Kfz pro Stunde",
                "mvt/uur",
                "авт/ч",
                "交通量(台/時)",
                "Volume (veh/h) NB",
                "VPH_NB",
                "NB rate",
                "Equivalent hourly volume",
                "Flow rate (15 min)",
                "Débit")) {
            assertEquals(TWO, shown(read("time;" + heading + "\n07:00;620\n07:15;1200"), heading), heading);
        }
    }

    @Test
    void aRateForEachLaneNeedsAFlag() {
        assertFails(
                Kind.INVALID,
                () -> read("time,NBL pc/h/ln\n07:00,620\n07:15,1200").demand("NBL pc/h/ln"),
                "--units");
    }

    @Test
    void twoDetectorsDoNotRunTogether() {
        assertRefused("Detector,time,count\nD1,07:00,1\nD1,07:15,2\nD2,07:30,3\nD2,07:45,4", "--site");
    }

    @Test
    void otherHeadingsAreCounts() {
        for (String heading :
                List.of("15-min flow", "flow_15min", "Flow count", "Vans", "Pers", "Peru St", "Flower St")) {
            assertEquals(TWO, shown(read("time;" + heading + "\n07:00;155\n07:15;300"), heading), heading);
        }
        assertEquals(TWO, shown("time,No. of vehicles\n07:00,155\n07:15,300"));
    }

    @Test
    void approachesAreFoundHoweverTheyAreHeaded() {
        for (String headings : List.of(
                "Time,Northbound Main St,,Southbound Main St,\n,Left,Thru,Left,Thru",
                "Time,Main St NB,,SB approach,\n,LT,TH,LT,TH",
                "Time,Left,Thru,Left,Thru\n,NB,NB,SB,SB")) {
            assertEquals(TWO, shown(read(headings + "\n07:00,1,2,155,3\n07:15,1,2,300,3"), "SBL"), headings);
        }
        String classes = "Time,SB,,,\n,Left,,Thru,\n,Cars,HGV,Cars,HGV\n07:00,1,2,145,5\n07:15,1,2,280,10";
        assertEquals(TWO, shown(read(classes), "SBT Cars+2*SBT HGV"));
        String centred = ",,North,,,South,\nTime,Car,LGV,HGV,Car,LGV,HGV\n07:00,155,1,1,7,1,1\n07:15,300,1,1,7,1,1";
        assertEquals(TWO, shown(read(centred), "North Car"));
    }

    @Test
    void unitsMayStandInAnyRowOfTheHeadings() {
        for (String headings : List.of(",Flow (veh/h),\nTime,NBL,NBT", "Time,NB,\n,Left (veh/h),Thru (veh/h)")) {
            assertEquals(TWO, shown(read(headings + "\n07:00,1,620\n07:15,1,1200"), "NBT"), headings);
        }
        assertEquals(TWO, shown(read(",Capacity 900 veh/h\nTime,NBL,NBT\n07:00,1,155\n07:15,1,300"), "NBT"));
    }

    @Test
    void endsAndRangesGiveTheSameStarts() {
        for (String text : List.of(
                "Heure de fin;count\n07:15;155\n07:30;300",
                "Time,count\nEnding,\n07:15,155\n07:30,300",
                "Period ending,count\n07:14:00,155\n07:29:00,300",
                "Time,,Count\nFrom,To,\n07:00,07:15,155\n07:15,07:30,300",
                "Period,count\n700,155\n715,300")) {
            assertEquals(TWO, shown(text), text);
        }
    }

    @Test
    void foreignTimesAndDatesAreRead() {
        for (String time :
                List.of("17 h 15", "17u15", "17時15分", "午後5:15", "오후 5:15:00", "17:15 CET", "17:15 à 17:30")) {
            assertEquals("17:15/15=1", shown(timed(time), "--interval", "15"), time);
        }
        for (String date :
                List.of("Do, 04.06.2026", "jeudi 4 juin 2026", "4 de junio de 2026", "4. 6. 2026", "2026年6月4日")) {
            assertEquals("07:00/15=1", shown(timed(date + " 7:00"), "--interval", "15", "--date", "2026-06-04"), date);
        }
    }

    @Test
    void theHalfOfTheDayIsKept() {
        String evening = "17:00/15=1 17:15/15=2";
        assertEquals(evening, shown(timed("5:00 PM", "5:15")));
        assertEquals(evening, shown("time,AM/PM,demand\n5:00,PM,1\n5:15,PM,2"));
        assertEquals("00:00/15=1 00:15/15=2", shown(timed("12:00 AM", "12:15")));
    }

    @Test
    void subtotalsAreKnownByTheirSums() {
        String four = "07:00/30=2 07:30/30=4 08:00/30=6 08:30/30=8";
        String rows = "time,count\n7:00-7:30,1\n7:30-8:00,2\n%s,3\n8:00-8:30,3\n8:30-9:00,4\n%s,%d";
        assertEquals(four, shown(rows.formatted("", "", 7)));
        assertEquals(four, shown(rows.formatted("7:00-8:00", "8:00-9:00", 7)));
        assertRefused(rows.formatted("7:00-8:00", "8:00-9:00", 8), "overlaps");
    }

    @Test
    void daysMayHeadTheirTimesOrTheirColumns() {
        String blocks = "time,count\n3 March 2026\n07:00,1\n07:15,2\n4 March 2026\n07:00,155\n07:15,300";
        assertEquals(TWO, shown(blocks, "--date", "2026-03-04"));
        assertEquals(TWO, shown(read("time,2026-03-03,2026-03-04\n07:00,1,155\n07:15,2,300"), "2026-03-04"));
    }

    @Test
    void tablesSideBySidePointToTheirOwnTimes() {
        CountFile file = read("AM time,AM count,PM time,PM count\n07:00,1,17:00,3\n07:15,2,17:15,4");
        file.demand("PM count");
        assertSays(file.notes(), "--time-column 'PM time'");
    }

    @Test
    void spacesSeparateCellsThatMatchTheirHeadings() {
        assertEquals(TWO, shown("Mill Lane, north\nStart Time   Demand (veh/h)\n 7:00 AM   620\n 7:15 AM  1200\n"));
        assertRefused("time demand\n07:00 620\n07:15 1 200", "line 3", "between spaces");
    }

    @Test
    void aCapacityIsNotTakenForAFewVehiclesAnHour() {
        String rows = "time;count;capacity\n07:00;55;1.800\n07:15;60;1.800";
        assertArrayEquals(new double[] {1800, 1800}, read(rows).capacities());
        assertFails(Kind.INVALID, () -> read(rows.replace(';', ',')).capacities(), "--decimal");
        assertRefused("time,demand\n07:00,\"825,500\"\n07:15,900", "--decimal");
    }
}
