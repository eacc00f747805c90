package io.tailback.cli.input;

/** A place in streaming text, which knows its line and column and can look a little way ahead. */
final class Cursor {
    static final int END = -1;

    /** How far ahead {@link #peek(int)} sees. */
    static final int SIGHT = 1 << 16;

    private final Text text;
    private final char[] buffer = new char[2 * SIGHT];
    private int position;
    private int limit;
    private long line = 1;
    private long column = 1;

    Cursor(Text text) {
        this.text = text;
    }

    long line() {
        return line;
    }

    long column() {
        return column;
    }

    /** Returns whether the next character can be had without waiting. */
    boolean ready() {
        return position < limit || text.ready();
    }

    int peek() {
        return position < limit ? buffer[position] : peek(0);
    }

    /** Returns a character further on, or END if it is past the end or out of sight. */
    int peek(int ahead) {
        while (position + ahead >= limit) {
            if (ahead >= SIGHT) {
                return END;
            }
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
            int count = text.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                return END;
            }
            limit += count;
        }
        return buffer[position + ahead];
    }

    int take() {
        int c = peek();
        if (c == '\n') {
            line++;
            column = 0;
        }
        if (c != END) {
            position++;
            column++;
        }
        return c;
    }

    boolean sees(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (peek(i) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the text from some way ahead to the end of that line, as far as it is in sight. */
    String lineAt(int ahead) {
        StringBuilder seen = new StringBuilder();
        for (int c; (c = peek(ahead + seen.length())) != END && c != '\n'; ) {
            seen.append((char) c);
        }
        return seen.toString();
    }

    /** Returns how far ahead the next character that is not white space lies, looking from some way ahead. */
    int pastSpace(int ahead) {
        int at = ahead;
        while (isSpace(peek(at)) || peek(at) == '\n') {
            at++;
        }
        return at;
    }

    void skip(int characters) {
        for (int i = 0; i < characters; i++) {
            take();
        }
    }

    /** Moves to the end of the line, but not past it. */
    void skipLine() {
        while (peek() != END && peek() != '\n') {
            take();
        }
    }

    /** Text copied from a web page has no-break spaces where it seems to have spaces. */
    static boolean isSpace(int c) {
        return c == ' ' || c == '\t' || c == 0xA0;
    }
}
