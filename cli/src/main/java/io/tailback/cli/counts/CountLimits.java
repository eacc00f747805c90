package io.tailback.cli.counts;

/** The stated limits on a count file. Only the chosen site and day are held in memory; the rest streams past. */
final class CountLimits {
    /** A year of 5-minute counts of 48 movements at 100 sites is 1.5 GB. */
    static final long BYTES = 2_000_000_000;

    static final int ROWS = 20_000_000;
    static final int ROW_CHARACTERS = 200_000;
    static final int COLUMNS = 2_000;

    /** Rows, not counting blank ones, among which the header must be. */
    static final int HEADING_ROWS = 100;

    /** Over two years of 5-minute counts. */
    static final int CHOSEN_ROWS = 250_000;

    static final int CHOSEN_CHARACTERS = 32_000_000;

    /** Bytes in all of a workbook's parts, unzipped. */
    static final long UNZIPPED_BYTES = 2_000_000_000;

    /** Bytes in a part that is held in memory, such as the shared strings. */
    static final int HELD_PART_BYTES = 16_000_000;

    /** How many times its zipped size a large part may be. Sheets of counts come to about ten. */
    static final int ZIP_RATIO = 200;

    private CountLimits() {}
}
