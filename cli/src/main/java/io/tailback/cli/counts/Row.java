package io.tailback.cli.counts;

import java.text.Normalizer;
import java.util.List;

/** A row of a table. Cells are tidied when they are asked for, since most rows of a large file are passed over. */
record Row(long line, List<String> raw) {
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

    boolean isBlank() {
        for (int column = 0; column < raw.size(); column++) {
            if (!cell(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Gives text its plain letters, digits and spaces, and drops what keeps a spreadsheet from reading a number. */
    static String tidy(String cell) {
        String text = isPlain(cell)
                ? cell.strip()
                : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                        .replaceAll("\\p{Cf}", "")
                        .replaceAll("[\\p{Cc}\\s]+", " ")
                        .strip();
        if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1).strip();
        }
        if (text.length() >= 2 && text.charAt(0) == '\'' && Character.isDigit(text.charAt(1))) {
            return text.substring(1, text.length() - (text.endsWith("'") ? 1 : 0));
        }
        return text;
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
