package io.tailback.cli.counts;

import static io.tailback.cli.counts.Counts.assertFails;
import static io.tailback.cli.counts.Counts.options;
import static io.tailback.cli.counts.Counts.shown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tailback.TailbackException.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String TWO = "07:00/15=620 07:15/15=1.234";
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String HEADINGS =
            "<row r='1'><c r='A1' t='inlineStr'><is><t>time</t></is></c><c r='B1' t='inlineStr'><is><t>demand</t></is></c></row>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"h:mm", "hh:mm:ss", "h:mm AM/PM", "[h]:mm", "[$-409]h:mm\\ AM/PM;@", "General"})
    void realTimeCellsAreTimes(String format) throws IOException {
        Path file = workbook(book -> fill(book.newWorksheet("Counts"), 0, format));
        assertEquals(TWO, shown(CountFile.read(file, options()), null));
    }

    @Test
    void aDateHiddenByItsFormatStillCounts() throws IOException {
        Path file = workbook(book -> fill(book.newWorksheet("Counts"), 46085, "h:mm"));
        assertEquals(TWO, shown(CountFile.read(file, options("--date", "2026-03-04")), null));
    }

    @Test
    void theSheetWithCountsIsFoundOrChosen() throws IOException {
        Path one = workbook(book -> {
            book.newWorksheet("Cover").value(0, 0, "A survey");
            fill(book.newWorksheet("AM"), 0, "h:mm");
            Worksheet hidden = book.newWorksheet("Old");
            fill(hidden, 0.5, "h:mm");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
        });
        assertEquals(TWO, shown(CountFile.read(one, options()), null));
        Path two = workbook(book -> {
            fill(book.newWorksheet("PM"), 0.5, "h:mm");
            fill(book.newWorksheet("AM"), 0, "h:mm");
        });
        assertFails(Kind.INVALID, () -> CountFile.read(two, options()), "--sheet: PM, AM");
        assertFails(Kind.INVALID, () -> CountFile.read(two, options("--sheet", "Noon")), "PM, AM");
        assertEquals(TWO, shown(CountFile.read(two, options("--sheet", "am")), null));
        assertEquals(TWO, shown(CountFile.read(two, options("--sheet", "2")), null));
    }

    @Test
    void mergedApproachesSpanTheirTurns() throws IOException {
        Path file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Counts");
            sheet.value(0, 1, "Mill Lane");
            sheet.value(2, 1, "Time");
            sheet.range(2, 1, 3, 1).merge();
            for (int column = 2; column < 6; column++) {
                if (column % 2 == 0) {
                    sheet.value(2, column, column == 2 ? "Eastbound" : "Westbound");
                    sheet.range(2, column, 2, column + 1).merge();
                }
                sheet.value(3, column, column % 2 == 0 ? "Left" : "Thru");
                sheet.value(4, column, column);
                sheet.value(5, column, 10 * column);
            }
            sheet.value(4, 1, 700);
            sheet.value(5, 1, 800);
        });
        CountFile counts = CountFile.read(file, options());
        assertEquals("07:00/60=5 08:00/60=50", shown(counts, "WBT"));
        assertEquals(Optional.of("Mill Lane"), counts.title());
    }

    @Test
    void aFormulaNeverWorkedOutIsNotZero() throws IOException {
        String row =
                HEADINGS + "<row r='2'><c r='A2' t='str'><v>7:00-8:00</v></c><c r='B2'><f>X1</f><v>0</v></c></row>";
        assertEquals("07:00/60=0", shown(CountFile.read(handMade("", row), options()), null));
        Path fresh = handMade("<calcPr fullCalcOnLoad='1'/>", row);
        assertFails(Kind.INVALID, () -> shown(CountFile.read(fresh, options()), null), "no saved value");
    }

    @Test
    void otherWritersCellsAreRead() throws IOException {
        String dated =
                "<row r='2'><c r='A2' t='str'><v>2026-03-04T07:00:00</v></c><c r='B2'><f>600+20</f><v>620</v></c></row>"
                        + "<row><c t='str'><f>X1</f><v>2026-03-04 07:15</v></c><c><v>1.2339999999999999</v></c></row>";
        assertEquals(TWO, shown(CountFile.read(handMade("", HEADINGS + dated), options()), null));
        Path strict = handMade("", HEADINGS + dated.replace("t='str'", "t='d'"));
        assertFails(Kind.INVALID, () -> CountFile.read(strict, options()), "Strict Open XML");
        Path allStrict = handMade("<x xmlns='http://purl.oclc.org/ooxml/officeDocument/relationships'/>", HEADINGS);
        assertFails(Kind.INVALID, () -> CountFile.read(allStrict, options()), "Strict Open XML");
        String from1904 = "<row r='2'><c r='A2' s='1'><v>44623.291666666664</v></c><c r='B2'><v>620</v></c></row>"
                + "<row r='3'><c r='A3' s='1'><v>44623.302083333336</v></c><c r='B3'><v>1.234</v></c></row>";
        Path mac = handMade("<workbookPr date1904='1'/>", HEADINGS + from1904);
        assertEquals(TWO, shown(CountFile.read(mac, options("--date", "2026-03-04")), null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<c r='B3'/>",
                "<c r='B3' t='e'><v>#N/A</v></c>",
                "<c r='B3'><f>B2</f></c>",
                "<c r='B3' t='b'><v>1</v></c>",
                "<c r='B3' s='1'><v>620</v></c>"
            })
    void aCellWithNoNumberIsNotZero(String cell) throws IOException {
        Path file = handMade(
                "",
                HEADINGS
                        + "<row r='2'><c r='A2'><v>700</v></c><c r='B2'><v>1</v></c></row><row r='3'><c r='A3'><v>715</v></c>"
                        + cell + "</row>");
        assertFails(
                Kind.INVALID, () -> CountFile.read(file, options()).demand(null), "sheet 'S', row 3, column demand");
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        Path file = workbook(book -> fill(book.newWorksheet("Counts"), 0, "h:mm"));
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        assertFails(Kind.INVALID, () -> CountFile.read(file, options()), "damaged");
        Path cut = handMade("", HEADINGS + "<row r='2'><c");
        assertFails(Kind.INVALID, () -> CountFile.read(cut, options()), "damaged");
        Path old = Files.write(folder.resolve("a.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});
        assertFails(Kind.INVALID, () -> CountFile.read(old, options()), ".xls", ".xlsx");
    }

    @Test
    void aWorkbookThatSwellsIsRefusedBeforeItIsParsed() throws IOException {
        Path swollen = handMade("", HEADINGS + " ".repeat(17_000_000));
        assertFails(Kind.LIMIT, () -> CountFile.read(swollen, options()), "unzipped");
        Path wide = handMade("", HEADINGS + "<row>" + "<c/>".repeat(600_000) + "</row>");
        assertFails(Kind.LIMIT, () -> CountFile.read(wide, options()), "in a row");
        Path far = handMade("", HEADINGS + "<row r='2'><c r='ZZZZZZ2'><v>1</v></c></row>");
        assertFails(Kind.LIMIT, () -> CountFile.read(far, options()), "columns");
    }

    private static void fill(Worksheet sheet, double day, String format) {
        sheet.value(0, 0, "Start Time");
        sheet.value(0, 1, "Demand (veh/h)");
        for (int row = 1; row <= 2; row++) {
            sheet.value(row, 0, day + (27 + row) / 96.0);
            sheet.style(row, 0).format(format).set();
            sheet.value(row, 1, row == 1 ? 620 : 1.234);
            sheet.style(row, 1).format("0.0 \"veh/h\";[Red]0").set();
        }
    }

    private Path workbook(Consumer<Workbook> content) throws IOException {
        Path file = Files.createTempFile(folder, "counts", ".xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Tailback", "1.0")) {
            content.accept(book);
        }
        return file;
    }

    /** The least that a workbook may hold, for cells that the library's writer never makes. */
    private Path handMade(String properties, String rows) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + RELATIONS + "'>" + properties
                        + "<sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + RELATIONS
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                "<worksheet xmlns='" + MAIN + "'><sheetData>" + rows + "</sheetData></worksheet>");
        Path file = Files.createTempFile(folder, "counts", ".xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }
}
