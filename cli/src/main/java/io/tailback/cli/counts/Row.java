package io.tailback.cli.counts;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** A row of a table. Cells are tidied when they are asked for, since most rows of a large file are passed over. */
record Row(long line, List<String> raw) {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}]+");

    int size() {
        return raw.size();
    }

    /** Returns a cell, or "" if the row has no such cell. */
    String cell(int column) {
        return column >= 0 && column < raw.size() ? tidy(raw.get(column)) : "";
    }

    /** Returns the cells that are not empty. */
    List<String> filled() {
        return raw.stream().map(Row::tidy).filter(cell -> !cell.isEmpty()).toList();
    }

    /** Returns whether the row is empty, or only a rule drawn across the table. */
    boolean isBlank() {
        for (int column = 0; column < raw.size(); column++) {
            String cell = cell(column);
            if (!cell.isEmpty() && !(cell.contains("---") && cell.matches("[-:+| ]+"))) {
                return false;
            }
        }
        return true;
    }

    /** Gives text its plain letters, digits and spaces, and drops what keeps a spreadsheet from reading a number. */
    static String tidy(String cell) {
        String text = isPlain(cell) ? cell.strip() : plain(cell);
        if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1).strip();
        }
        if (text.length() >= 2 && text.charAt(0) == '\'' && Character.isDigit(text.charAt(1))) {
            return text.substring(1, text.length() - (text.endsWith("'") ? 1 : 0));
        }
        return text;
    }

    private static String plain(String cell) {
        // Compatibility forms would turn 5 with a raised footnote mark into 52.
        boolean raised = cell.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
        String text = Normalizer.normalize(cell, raised ? Normalizer.Form.NFC : Normalizer.Form.NFKC);
        return SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
