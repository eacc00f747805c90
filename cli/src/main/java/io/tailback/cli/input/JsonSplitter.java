package io.tailback.cli.input;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.cli.input.ScenarioSource.Entry;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Cuts JSON into scenarios by counting brackets, and leaves the parsing to whoever takes the entry.
 *
 * <p>A line that leaves a bracket open is either the start of a longer scenario or a broken line of JSON Lines. What
 * follows tells them apart: a line that is no deeper than the first, and cannot continue it, starts the next scenario.
 */
final class JsonSplitter implements ScenarioSource.Splitter {
    private final Cursor in;
    private final String name;
    private final boolean namedYaml;
    private final Deque<Entry> waiting = new ArrayDeque<>();
    private boolean listMayStart = true;
    private boolean inList;
    private boolean oneToALine;
    private ScenarioSource.@Nullable Splitter yaml;

    // The scenario being cut.
    private char[] text = new char[1024];
    private int length;
    private boolean overflowed;
    private long line;
    private long column;
    private int depth;
    private long openLists;
    private int last;

    JsonSplitter(Cursor in, String name, boolean namedYaml) {
        this.in = in;
        this.name = name;
        this.namedYaml = namedYaml;
    }

    @Override
    public @Nullable Entry next() {
        if (!waiting.isEmpty()) {
            return waiting.remove();
        }
        if (yaml == null) {
            skipToScenario();
            // JSON is also YAML, so it may have been only the first document of several.
            yaml = in.column() == 1 && in.sees("---") && in.peek(in.pastSpace(3)) != '{'
                    ? YamlSplitter.over(in, name)
                    : null;
        }
        if (yaml != null) {
            return yaml.next();
        }
        if (in.peek() != Cursor.END) {
            listMayStart = inList;
            return cut();
        }
        if (inList) {
            inList = false;
            String message =
                    name + ", line " + in.line() + ": the list of scenarios has no closing ]; is it cut short?";
            return Entry.failed(name, in.line(), new TailbackException(Kind.INVALID, message));
        }
        return null;
    }

    private void skipToScenario() {
        while (true) {
            int c = in.peek();
            if (c == '{') {
                return;
            } else if (Cursor.isSpace(c) || c == '\n' || c == 0x1E || (inList && c == ',')) {
                in.take();
            } else if (c == '#' || in.sees("//") || in.sees("```") || in.sees("...\n")) {
                in.skipLine();
            } else if (in.sees("---") && in.peek(in.pastSpace(3)) == '{') {
                in.skip(3);
            } else if (in.sees("/*") && commentCloses()) {
                passBlockComment();
            } else if (inList ? c == ']' : c == '[' && listMayStart && startsListOfScenarios()) {
                in.take();
                inList = !inList;
            } else {
                return;
            }
        }
    }

    private boolean startsListOfScenarios() {
        int at = in.pastSpace(1);
        int c = in.peek(at);
        return c == '{' || c == '/' || c == '#' || (c == ']' && in.peek(in.pastSpace(at + 1)) == Cursor.END);
    }

    private Entry cut() {
        length = 0;
        overflowed = false;
        line = in.line();
        column = in.column();
        depth = 0;
        last = 0;
        boolean closed = (in.peek() == '{' || in.peek() == '[') ? keepBrackets() : keepOther();
        if (closed && !inList) {
            keepRestOfLine();
            oneToALine = in.line() == line;
        }
        if (overflowed) {
            String where = name + ", line " + line;
            return Entry.failed(
                    name, line, InputLimits.exceeded(where, InputLimits.CHARACTERS, "characters in one scenario"));
        }
        String kept = new String(text, 0, length);
        text = text.length > Cursor.SIGHT ? new char[Cursor.SIGHT] : text;
        return closed || inList ? entry(kept, line, column) : firstOfBroken(kept);
    }

    /** Keeps text up to the bracket that closes the first one, and returns whether there was one. */
    private boolean keepBrackets() {
        while (true) {
            int c = in.peek();
            if (c == Cursor.END) {
                return false;
            } else if (c == '"') {
                last = c;
                if (!keepString() && !inList && in.line() == line && !namedYaml) {
                    return false;
                }
            } else if (c == '\n') {
                in.take();
                if (!inList && !continues()) {
                    return false;
                }
                keep(c);
            } else if (Cursor.isSpace(c)) {
                in.take();
                keep(c == '\t' ? c : ' ');
            } else if (c == '#' || (c == '/' && in.sees("//"))) {
                while (in.peek() != '\n' && in.peek() != Cursor.END) {
                    keep(in.take());
                }
            } else if (c == '/' && in.sees("/*") && commentCloses()) {
                passBlockComment();
            } else {
                keep(in.take());
                last = c;
                if (c == '{' || c == '[') {
                    depth++;
                    openLists = openLists << 1 | (c == '[' ? 1 : 0);
                } else if (c == '}' || c == ']') {
                    openLists >>>= 1;
                    if (--depth == 0) {
                        return true;
                    }
                }
            }
        }
    }

    /** Keeps a string, and returns whether it closed before its line did. */
    private boolean keepString() {
        keep(in.take());
        boolean escaped = false;
        for (int c; (c = in.peek()) != '\n' && c != Cursor.END; ) {
            keep(in.take());
            if (c == '"' && !escaped) {
                return true;
            }
            escaped = c == '\\' && !escaped;
        }
        return false;
    }

    /** Keeps something that is no scenario, so that it fails in its turn. */
    private boolean keepOther() {
        do {
            keep(in.take());
        } while (in.peek() != '\n' && in.peek() != Cursor.END && !(inList && (in.peek() == ',' || in.peek() == ']')));
        return true;
    }

    /** Whatever follows a scenario on its line is part of it, unless it is a remark, a last comma or another one. */
    private void keepRestOfLine() {
        int at = 0;
        while (Cursor.isSpace(in.peek(at)) || in.peek(at) == ',') {
            at++;
        }
        int c = in.peek(at);
        boolean remark = c == '/' && (in.peek(at + 1) == '/' || in.lineAt(at).contains("*/"));
        if (c == '\n' || c == Cursor.END || c == '{' || c == '#' || remark || c == 0xFEFF) {
            in.skip(c == 0xFEFF ? at + 1 : at);
        } else {
            keepOther();
        }
    }

    /** Returns whether the line that starts here goes on with the open scenario. */
    private boolean continues() {
        // Whoever feeds a pipe line by line may be waiting for the answer to this one.
        if (oneToALine && in.line() == line + 1 && length > 2 && !in.ready()) {
            return false;
        }
        int indent = 0;
        while (Cursor.isSpace(in.peek(indent))) {
            indent++;
        }
        int c = in.peek(indent);
        if (indent >= column || "\n\"}],:/#".indexOf(c) >= 0) {
            return true;
        }
        boolean valueIsDue = last == ':' || last == '[' || (last == ',' && (openLists & 1) == 1);
        return valueIsDue
                || (c != '{' && !oneToALine && (namedYaml || in.lineAt(indent).contains(":")));
    }

    /** A line broken where a value was due has swallowed the next as that value: gives such lines back. */
    private Entry firstOfBroken(String kept) {
        String[] lines = kept.split("\n", 100);
        boolean separate = lines.length < 100;
        for (int i = 1; i < lines.length; i++) {
            String later = lines[i].strip();
            separate &= later.isEmpty() || oneToALine || (lines[i].startsWith("{") && !later.endsWith(","));
        }
        if (!separate || kept.contains("\n ")) {
            return entry(kept, line, column);
        }
        for (int i = 1; i < lines.length; i++) {
            if (!lines[i].isBlank()) {
                waiting.add(entry(lines[i], line + i, 1));
            }
        }
        return entry(lines[0], line, column);
    }

    /** Returns whether the comment that opens here closes before a line that starts like a scenario of JSON Lines. */
    private boolean commentCloses() {
        for (int at = 2; in.peek(at) != Cursor.END; at++) {
            if (in.peek(at) == '*' && in.peek(at + 1) == '/') {
                return true;
            }
            if (in.peek(at) == '\n' && in.peek(at + 1) == '{') {
                break;
            }
        }
        return false;
    }

    /** Passes a comment, keeping blanks in its place so that later columns stay right. */
    private void passBlockComment() {
        for (int passed = 0; in.peek() != Cursor.END && (passed < 2 || !in.sees("*/")); passed++) {
            keep(in.take() == '\n' ? '\n' : ' ');
        }
        in.skip(2);
        keep(' ');
        keep(' ');
    }

    private void keep(int c) {
        if (length == text.length) {
            if (length == InputLimits.CHARACTERS) {
                overflowed = true;
                return;
            }
            text = Arrays.copyOf(text, Math.min(4 * length, InputLimits.CHARACTERS));
        }
        text[length++] = (char) c;
    }

    private Entry entry(String json, long firstLine, long firstColumn) {
        return new Entry(name, firstLine, () -> new JsonTree(json, name, firstLine, firstColumn).parse(namedYaml));
    }
}
