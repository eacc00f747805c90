package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.cli.input.InputLimits;
import io.tailback.cli.input.TextFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an .xlsx workbook, with its numbers and times as text that can be read in only one way. */
final class SheetTable implements Table {
    private static final String STRICT =
            " is written as Strict Open XML; save it as an ordinary Excel workbook or as CSV";
    private static final String NO_VALUE = "(a formula with no saved value)";

    private final ReadableWorkbook workbook;
    private final boolean uncalculated;
    private final String name;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<Integer, Boolean> timeFormats = new HashMap<>();
    private long count;

    private SheetTable(ReadableWorkbook workbook, Sheet sheet, Path file) throws IOException {
        this.workbook = workbook;
        name = file + ", sheet " + quote(sheet.getName());
        rows = sheet.openStream().iterator();
        // Programs that cannot work out a formula save 0 for it, and ask the spreadsheet to calculate on opening.
        uncalculated = settingsHave(file, "fullCalcOnLoad=.(1|true)");
    }

    private static boolean settingsHave(Path file, String pattern) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry settings = zip.getEntry("xl/workbook.xml");
            return settings != null
                    && new Scanner(zip.getInputStream(settings), StandardCharsets.ISO_8859_1)
                                    .findWithinHorizon(pattern, 1 << 20)
                            != null;
        }
    }

    /** Returns the interface, so that a caller that never meets a workbook never loads this class. */
    static Table open(Path file, CountOptions options) {
        WorkbookSize.check(file);
        ReadableWorkbook workbook = null;
        try {
            if (settingsHave(file, "purl.oclc.org/ooxml/officeDocument/relationships")) {
                throw Messages.invalid(file + STRICT);
            }
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
            Sheet sheet =
                    options.sheet == null ? onlySheet(workbook, file, options) : named(workbook, file, options.sheet);
            return new SheetTable(workbook, sheet, file);
        } catch (IOException | RuntimeException e) {
            if (workbook != null) {
                close(workbook, file.toString());
            }
            throw damaged(file.toString(), e);
        }
    }

    private static Sheet named(ReadableWorkbook workbook, Path file, String wanted) {
        List<Sheet> sheets = workbook.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        for (Sheet sheet : sheets) {
            if (Row.tidy(sheet.getName()).equalsIgnoreCase(Row.tidy(wanted))) {
                return sheet;
            }
        }
        if (wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= sheets.size()) {
            return sheets.get(Integer.parseInt(wanted) - 1);
        }
        throw Messages.invalid(file + " has no sheet " + quote(wanted) + " for --sheet"
                + Messages.suggestion(wanted, names) + "; the choices are " + Messages.list(names));
    }

    /** Returns the one visible sheet that holds counts. A cover sheet or a page of notes does not make it a choice. */
    private static Sheet onlySheet(ReadableWorkbook workbook, Path file, CountOptions options) throws IOException {
        List<Sheet> visible = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.HIDDEN
                        && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
                .toList();
        if (visible.size() == 1) {
            return visible.get(0);
        }
        List<Sheet> withCounts = new ArrayList<>();
        for (Sheet sheet : visible) {
            if (holdsCounts(new SheetTable(workbook, sheet, file), options)) {
                withCounts.add(sheet);
            }
        }
        if (withCounts.size() == 1) {
            return withCounts.get(0);
        }
        List<String> names = (withCounts.isEmpty() ? workbook.getSheets() : withCounts.stream())
                .map(Sheet::getName)
                .toList();
        throw Messages.invalid(file
                + (withCounts.isEmpty()
                        ? " has no visible sheet with headings over times"
                        : " has counts on several sheets")
                + "; choose one with --sheet: " + Messages.list(names));
    }

    private static boolean holdsCounts(Table sheet, CountOptions options) {
        try {
            HeaderSearch.find(sheet, options);
            return true;
        } catch (TailbackException e) {
            // A sheet that cannot be read may well hold counts, so it must not be passed over in silence.
            return e.kind() == Kind.LIMIT || e.getCause() != null;
        }
    }

    static TailbackException damaged(String name, Exception cause) {
        if (String.valueOf(cause.getMessage()).equals("Unknown cell type : d")) {
            return new TailbackException(Kind.INVALID, name + STRICT, cause);
        }
        return cause instanceof TailbackException known
                ? known
                : new TailbackException(
                        Kind.INVALID,
                        name + " is damaged or is not an .xlsx workbook; save it again as .xlsx or CSV",
                        cause);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char separator() {
        return WORKBOOK;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.hasNext()) {
                Row row = text(rows.next());
                if (!row.isBlank()) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private Row text(org.dhatim.fastexcel.reader.Row row) {
        if (++count > CountLimits.ROWS) {
            throw InputLimits.exceeded(name, CountLimits.ROWS, "rows");
        }
        List<String> cells = new ArrayList<>();
        long characters = 0;
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            if (!text.isEmpty()) {
                if (cell.getColumnIndex() >= CountLimits.COLUMNS) {
                    throw InputLimits.exceeded(at(row.getRowNum()), CountLimits.COLUMNS, "columns");
                }
                if ((characters += text.length()) > CountLimits.ROW_CHARACTERS) {
                    throw InputLimits.exceeded(at(row.getRowNum()), CountLimits.ROW_CHARACTERS, "characters in a row");
                }
                while (cells.size() < cell.getColumnIndex()) {
                    cells.add("");
                }
                cells.add(text);
            }
        }
        return new Row(row.getRowNum(), cells);
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (uncalculated && number.signum() == 0 && cell.getType() == CellType.FORMULA) {
                return NO_VALUE;
            }
            return isTime(cell) && number.signum() >= 0 && number.doubleValue() < 1e6
                    ? time(number.doubleValue())
                    : number(number);
        }
        if (cell.getValue() != null) {
            return cell.getValue().toString();
        }
        if (cell.getType() == CellType.FORMULA) {
            return NO_VALUE;
        }
        return cell.getRawValue() == null ? "" : cell.getRawValue();
    }

    private static String number(BigDecimal stored) {
        BigDecimal number = stored.round(MathContext.DECIMAL64).stripTrailingZeros();
        // A fourth decimal keeps 1.234 from looking like a thousand and more.
        return Math.abs(number.scale()) > 30
                ? number.toString()
                : (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
    }

    private String time(double days) {
        long seconds = Math.round(days * Stamp.DAY);
        String clock = LocalTime.ofSecondOfDay(seconds % Stamp.DAY).toString();
        // Times filled down past midnight run on above 1, but no count is dated in the first year of the calendar.
        if (days < 366) {
            return clock;
        }
        LocalDate zero = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : WrittenDate.SERIAL_ZERO;
        return zero.plusDays(seconds / Stamp.DAY) + (seconds % Stamp.DAY == 0 ? "" : " " + clock);
    }

    private boolean isTime(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id != null && timeFormats.computeIfAbsent(id, known -> isTimeFormat(known, cell.getDataFormatString()));
    }

    /** The numbered formats are those of ECMA-376 part 1, 18.8.30. In others, quoted and bracketed text is not code. */
    private static boolean isTimeFormat(int id, @Nullable String format) {
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)) {
            return true;
        }
        String code = format == null
                ? ""
                : format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?!h+\\])[^\\]]*\\]", "");
        return code.matches(".*[hdy].*|.*m.*s.*") && !code.matches("[^:]*[#0][^:]*") && !code.contains("standard");
    }

    @Override
    public Optional<String> note() {
        return Optional.empty();
    }

    @Override
    public void close() {
        close(workbook, name);
    }

    private static void close(ReadableWorkbook workbook, String name) {
        try {
            workbook.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }
}
