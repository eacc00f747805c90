package io.tailback.cli.counts;

import io.tailback.cli.input.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Holds a workbook to the limits on unzipped size before the parser, which has none, sees it. */
final class WorkbookSize {
    private static final int MOST_PARTS = 10_000;

    /** The parser holds a whole row. One with a styled cell in each of Excel's 16,384 columns is a fifth of this. */
    private static final int ROW_BYTES = 2_000_000;

    private WorkbookSize() {}

    static void check(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.size() > MOST_PARTS) {
                throw InputLimits.exceeded(file.toString(), MOST_PARTS, "parts in a workbook");
            }
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            long total = 0;
            for (ZipEntry part : parts) {
                if ((total += Math.min(part.getSize(), Integer.MAX_VALUE)) > CountLimits.UNZIPPED_BYTES) {
                    throw InputLimits.exceeded(
                            file.toString(), CountLimits.UNZIPPED_BYTES, "bytes in a workbook, unzipped");
                }
                if (part.getSize() > CountLimits.HELD_PART_BYTES
                        && part.getSize() / CountLimits.ZIP_RATIO > part.getCompressedSize()) {
                    throw InputLimits.exceeded(
                            file.toString(), CountLimits.ZIP_RATIO, "unzipped bytes for each zipped one");
                }
            }
            for (ZipEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    measure(in, part, file.toString());
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw SheetTable.damaged(file.toString(), e);
        }
    }

    /** Unzips a part to nowhere, because the size that it declares need not be true. */
    private static void measure(InputStream in, ZipEntry part, String name) throws IOException {
        String path = part.getName().toLowerCase(Locale.ROOT);
        boolean held = path.matches(".*(sharedstrings|styles|workbook|content_types)[^/]*|.*\\.rels");
        if (held && part.getSize() > CountLimits.HELD_PART_BYTES) {
            throw InputLimits.exceeded(
                    name, CountLimits.HELD_PART_BYTES, "bytes of text or styles in a workbook, unzipped");
        }
        boolean sheet = !held && path.matches(".*sheet[^/]*\\.xml|.*worksheets/[^/]*");
        byte[] chunk = new byte[1 << 16];
        long size = 0;
        SheetScan scan = new SheetScan(name);
        for (int count; (count = in.read(chunk)) >= 0; ) {
            if ((size += count) > part.getSize()) {
                throw InputLimits.exceeded(
                        name, part.getSize(), "unzipped bytes that it declares for one of its parts");
            }
            for (int i = 0; sheet && i < count; i++) {
                scan.take(chunk[i]);
            }
        }
    }

    /** Watches a sheet's XML for what would make the parser take memory without end. */
    private static final class SheetScan {
        private static final int ROW_START = ('<' << 24) | ('r' << 16) | ('o' << 8) | 'w';
        private static final int ROW_END = ('r' << 24) | ('o' << 16) | ('w' << 8) | '>';
        private static final int ADDRESS = (' ' << 16) | ('r' << 8) | '=';

        private final String name;
        private int lastFour;
        private int sinceRow;
        private int addressLetters = -1;

        SheetScan(String name) {
            this.name = name;
        }

        void take(byte next) {
            lastFour = (lastFour << 8) | (next & 0xFF);
            sinceRow = (lastFour == ROW_START || lastFour == ROW_END) ? 0 : sinceRow + 1;
            if (sinceRow > ROW_BYTES) {
                throw InputLimits.exceeded(name, ROW_BYTES, "bytes in a row of a workbook, unzipped");
            }
            // The parser makes room for every column up to a cell's address. The last true column is XFD.
            addressLetters =
                    lastFour >>> 8 == ADDRESS ? 0 : (addressLetters >= 0 && next >= 'A') ? addressLetters + 1 : -1;
            if (addressLetters > 3) {
                throw InputLimits.exceeded(name, CountLimits.COLUMNS, "columns");
            }
        }
    }
}
