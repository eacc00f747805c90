package io.tailback.cli.counts;

import static io.tailback.cli.counts.Counts.assertFails;
import static io.tailback.cli.counts.Counts.assertRefused;
import static io.tailback.cli.counts.Counts.assertSays;
import static io.tailback.cli.counts.Counts.options;
import static io.tailback.cli.counts.Counts.read;
import static io.tailback.cli.counts.Counts.shown;
import static io.tailback.cli.counts.Counts.timed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.TailbackException.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final String TWO = "07:00/15=620 07:15/15=1200";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,demand\n07:00,620\n07:15,1200",
                "Start Time ; DEMAND (veh/h)\r07:00 ; 620,0\r07:15 ; 1.200\r",
                "time\tflow\r\n07:00\t620\r\n\r\n07:15\t1 200\r\n\t\r\n",
                "sep=;\ntime;demand;note\n07:00;620;a, b, c\n07:15;1'200;d, e, f\n",
                "time|count\n07:00|155\n07:15|300\n",
                "| time | count |\n|---|---:|\n| 07:00 | 155 |\n| 07:15 | 300 |\n",
                "From,To,time,count\n1,2,07:00,155\n1,2,07:15,300\n",
                "Exported,TIME,count\n2026-03-09 12:00,700,155\n2026-03-09 12:00,715,300\n",
                "time,Volume\n07:00,155\n07:15,300\nTotal,455\n",
                "time,count\n07:00,155\n07:15,300\n,455\n",
                "time,count\nAM peak\n07:00,155\nSubtotal,155\ntime,count\n07:15,300\nGrand Total,455\nLights,400\n% Lights,88\nSource: a survey\n",
                "Date,time,count\n2026-03-04,07:00,155\n2026-03-04,07:15,300\nTotal,07:00-07:30,455\n",
                "Study,Mill Lane\nStart Date,3/4/2026\nStart Time,7:00 AM\nEnd Time,7:30 AM\nInterval,15\n\nTime,Count\n07:00,155\n07:15,300\n",
                "Site,Date,Start,End\nMill Lane,2026-03-04,07:00,07:30\n\nTime,Count\n07:00,155\n07:15,300\n",
                "time,demand\nhh:mm,veh/15 min\n07:00,155\n07:15,300\n",
                "time,count [vph]\n07:00,620\n07:15,1200\n",
                "time,volume_veh_per_hour\n07:00,620\n07:15,1200\n",
                "time,flow (veh/15min)\n07:00,155\n07:15,300\n",
                "time,count\n07:00,620 veh/h\n07:15,20 veh/min\n",
                "time,demand\n07:00,6.2e2\n07:15,\"1,200\"\n",
                "Interval,Time,demand\n1,07:00,620\n2,07:15,1200\n",
                ",time,demand\n0,07:00,620\n1,07:15,1200\n",
                ",demand\n07:00,620\n07:15,1200\n",
                "Intervall;Menge (Kfz/h)\n07:00;620\n07:15;1200\n",
                "time,demand,remark\n07:00,620,\"wet,\nwindy\"\n07:15,1200,total closure\n",
                "```csv\ntime,demand\n07:00,620\n07:15,1200\n```\n"
            })
    void everyOrdinaryLayoutGivesOneAnswer(String text) {
        assertEquals(TWO, shown(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Northbound,,,Southbound,,\nTime,Left,Thru,Right,Left,Thru,Right",
                "Time,NB,,,SB,,\n,L,T,R,L,T,R",
                ",,Northbound,,,Southbound,\nTime,Left,Through,Right,Left,Through,Right",
                "Time,NB,NB,NB,SB,SB,SB\nTime,LT,TH,RT,LT,TH,RT",
                ",Mill Lane,,,Mill Lane,,\n,Northbound,,,Southbound,,\nStart Time,Left,Thru,Right,Left,Thru,Right",
                "Leg,South,,,North,,\nDirection,Northbound,,,Southbound,,\nStart Time,Left,Thru,Right,Left,Thru,Right",
                ",Mill Lane (Northbound),,,Mill Lane (Southbound),,\nTime,Left,Thru,Right,Left,Thru,Right",
                "time,NB Left,NB Thru,NB Right,SB Left,SB Thru,SB Right",
                "Movements,,,,,,\ntime,nbl,nbt,nbr,sbl,sbt,sbr"
            })
    void anApproachOverItsTurnsNamesTheMovements(String headings) {
        CountFile file = read(headings + "\n07:00,1,2,3,4,5,6\n08:00,10,20,30,40,50,60\n");
        assertEquals("07:00/60=5 08:00/60=50", shown(file, "NBT+NBR"));
        assertEquals("07:00/60=4 08:00/60=40", shown(file, "Southbound Left"));
    }

    @Test
    void aLegIsNotTakenForADirection() {
        CountFile file = read(",From North,,From South,\nTime,Left,Right,Left,Right\n07:00,1,2,3,4\n08:00,1,2,3,4\n");
        assertEquals("07:00/60=3 08:00/60=3", shown(file, "from_south_left"));
        assertFails(Kind.INVALID, () -> file.demand("NBL"), "From North Left");
        assertFails(Kind.INVALID, () -> file.demand("Left"), "several columns");
    }

    @Test
    void aMovementIsNotTakenForAUnit() {
        CountFile file = read("time,N/S,E/S,CARS_H,N_PS\n07:00,1,2,3,4\n07:15,1,2,3,4\n");
        assertEquals("07:00/15=40 07:15/15=40", shown(file, "N/S+E/S+CARS_H+N_PS"));
    }

    @Test
    void columnsAreWeightedAndSummed() {
        CountFile file = read("time,CARS,Heavy Trucks,Bus+Coach\n07:00,10,1,2\n07:15,20.5,2,*\n");
        assertEquals("07:00/15=48 07:15/15=98", shown(file, "cars + 2*heavy_trucks"));
        assertEquals(
                "CARS+2.5*Heavy Trucks", file.demand("CARS+Heavy Trucks*2.50").name());
        assertFails(Kind.INVALID, () -> file.demand(null), "--demand", "CARS, Heavy Trucks, Bus+Coach");
        assertFails(Kind.INVALID, () -> file.demand("--turn", "CRAS"), "--turn", "did you mean CARS?");
        assertFails(Kind.INVALID, () -> file.demand("Bus+Coach"), "line 3, column Bus+Coach", "missing");
        for (String bad : List.of("", "CARS+", "-CARS", "-2*CARS", "CARS*", "2*3*CARS", "CARS-CARS", "2CARS")) {
            assertFails(Kind.INVALID, () -> file.demand(bad), "--demand");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "*",
                "-",
                "n/a",
                "NaN",
                "Infinity",
                "1e999",
                "-5",
                "#DIV/0!",
                "about 5",
                "5d",
                "0x10",
                "12%",
                "1 2",
                "5²",
                "(5)"
            })
    void aValueThatIsNoCountIsRefusedWhereItIsUsed(String value) {
        CountFile file = read("time,demand,capacity\n07:00,1,9\n07:15,2," + value + "\n");
        assertEquals("07:00/15=1 07:15/15=2", shown(file, null));
        assertFails(Kind.INVALID, file::capacities, "a.csv, line 3, column capacity");
    }

    @Test
    void capacityIsHourlyWhateverTheDemandIs() {
        CountFile file = read("time,count,capacity\n07:00,155,900\n07:15,300,825.5\n");
        assertTrue(file.hasCapacity());
        assertArrayEquals(new double[] {900, 825.5}, file.capacities());
        assertEquals(List.of(), file.notes());
        assertFalse(read("time,count,capacity\n07:00,155,\n07:15,300,\n").hasCapacity());
    }

    @Test
    void aDoubtfulUnitIsNotedOrRefused() {
        CountFile flow = read("time,flow\n07:00,620\n07:15,1200\n");
        assertEquals(TWO, shown(flow, null));
        assertSays(flow.notes(), "--units count");
        String hourly = "time,volume,capacity\n07:00,620,900\n07:15,1200,900\n";
        assertRefused(hourly, "--units");
        assertEquals(TWO, shown(hourly, "--units", "veh/h"));
        assertEquals(TWO, shown("time,demand\n07:00,155\n07:15,300\n", "--units", "count"));
        assertRefused("time,demand (veh/h/lane)\n07:00,620\n07:15,1200\n", "veh/h/lane", "--units");
        assertRefused("time,speed\n07:00,62\n07:15,60\n", "--demand");
    }

    @Test
    void aMarkThatCouldBeEitherNeedsAFlag() {
        String text = "time;demand\n07:00;6\n07:15;1.200\n";
        assertRefused(text, "line 3, column demand", "--decimal");
        assertEquals("07:00/15=6 07:15/15=1200", shown(text, "--decimal", "comma"));
        assertEquals("07:00/15=6 07:15/15=1.2", shown(text, "--decimal", "point"));
        assertRefused("time\tdemand\n07:00\t1,100\n07:15\t1,200\n", "--decimal");
        assertRefused("time,demand\n07:00,620\n07:15,1.200\n", "--decimal");
        assertEquals("07:00/15=620 07:15/15=825.125", shown("time,demand\n07:00,620\n07:15,825.125\n"));
        assertEquals("07:00/15=620 07:15/15=825.125", shown("time;demand\n07:00;620\n07:15;825,125\n"));
        CountFile amongHundreds = read("time;demand\n07:00;620\n07:15;1.200\n");
        assertEquals(TWO, shown(amongHundreds, null));
        assertSays(amongHundreds.notes(), "--decimal point");
        assertEquals("07:00/15=0.125 07:15/15=1.2", shown("time;demand\n07:00;0,125\n07:15;1,200\n"));
        assertFails(Kind.INVALID, () -> shown("time;demand\n07:00;6,5\n07:15;1\n", "--decimal", "point"), "line 2");
    }

    @Test
    void coordinatesDoNotSettleTheDecimalMark() {
        assertRefused("time;lat;demand\n07:00;51.50735;6\n07:15;51.50735;1.200\n", "--decimal");
    }

    @Test
    void cellsThatHaveSlippedAreRefused() {
        assertRefused("time,demand,capacity\n07:00,620,900\n07:15,1,200,900\n", "line 3", "more cells");
        assertRefused("time,demand,capacity,note\n07:00,620,900,\n07:15,1,200,900,\n", "line 3", "more cells");
        assertRefused("time,demand,capacity,note\n07:00,1,200,900,\n07:15,620,900,\n", "line 2", "more cells");
        assertRefused("time,demand,note\n07:00,620,dry\n07:15,1,200,wet\n", "line 3", "more cells");
        assertRefused("time,demand,note\n07:00,620,\"a\n07:15,700,b\"\n07:30,1,\n", "line 2", "quote");
        assertRefused("time,demand,note\n07:00,620,\n07:15,700,\"b\n", "line 3", "quote");
        assertRefused("time,demand,capacity\n07:00,1,2\ntime,capacity,demand\n07:15,2,1\n", "line 3", "second table");
    }

    @Test
    void blocksUnderTheirOwnTitlesAreNotRunTogether() {
        assertRefused(
                "Site: Mill Lane\ntime,count\n07:00,1\n07:15,2\n\nSite: High Street\ntime,count\n07:30,3\n07:45,4\n",
                "line 6",
                "High Street");
    }

    @Test
    void aFileWithNoCountsSaysWhy() {
        assertRefused("", "a.csv is empty");
        assertRefused("time,demand\n", "no rows");
        assertRefused("07:00,620\n07:15,700\n", "headings");
        assertRefused("a,b\n1,2\n3,4\n", "--time-column");

        assertEquals("07:00/15=2 07:15/15=4", shown("a,demand\n700,2\n715,4\n", "--time-column", "a"));
        assertFails(Kind.INVALID, () -> CountFile.read(Path.of("no-such.csv"), options()), "no-such.csv: no such file");
    }

    @Test
    void theTitleSurvivesItsEncoding() {
        String text = "Rue Émile, côté nord,,\ntime,demand\n07:00,620\n07:15,1200\n";
        for (String encoding : List.of(
                "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252")) {
            CountFile file = read(text.getBytes(Charset.forName(encoding)), options());
            assertEquals(Optional.of("Rue Émile, côté nord"), file.title(), encoding);
            assertEquals(TWO, shown(file, null));
            assertEquals(encoding.startsWith("windows"), file.notes().toString().contains("--encoding"));
        }
        byte[] russian = ("Улица\n" + timed("07:00", "07:15")).getBytes(Charset.forName("windows-1251"));
        assertEquals(
                Optional.of("Улица"),
                read(russian, options("--encoding", "cp1251")).title());
        assertEquals(
                Optional.empty(),
                read("\ufeffsep=,\n" + timed("07:00", "07:15")).title());
    }

    @Test
    void inputWithoutEndIsRefusedAtALimit(@TempDir Path folder) throws IOException {
        assertFails(Kind.LIMIT, () -> CountFile.read(endless("x"), "a.csv", options()), "characters in a row");
        assertFails(
                Kind.LIMIT,
                () -> CountFile.read(endless("07:00,1," + "x".repeat(50_000) + "\n"), "a.csv", options()),
                "in one forecast");
        assertFails(Kind.LIMIT, () -> read("time" + ",a".repeat(CountLimits.COLUMNS)), "2,000 columns");
        Path sparse = folder.resolve("huge.csv");
        try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
            file.setLength(CountLimits.BYTES + 1);
        }
        assertFails(Kind.LIMIT, () -> CountFile.read(sparse, options()), "2,000,000,000 bytes");
    }

    private static InputStream endless(String repeated) {
        byte[] headings = "time,count,note\n".getBytes(UTF_8);
        byte[] body = repeated.getBytes(UTF_8);
        return new InputStream() {
            private int position = -headings.length;

            @Override
            public int read() {
                position = position == body.length ? 1 : position + 1;
                return position <= 0 ? headings[headings.length + position - 1] : body[position - 1];
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                for (int i = 0; i < length; i++) {
                    into[offset + i] = (byte) read();
                }
                return length;
            }
        };
    }
}
