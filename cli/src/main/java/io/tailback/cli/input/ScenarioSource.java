package io.tailback.cli.input;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The scenarios in a file or stream of JSON, JSON Lines or YAML, one at a time. The content tells which it is. */
public final class ScenarioSource implements AutoCloseable {
    /** One scenario, not yet parsed. Any thread may parse it. */
    public static final class Entry {
        private final String name;
        private final long line;
        private final Supplier<Object> tree;

        Entry(String name, long line, Supplier<Object> tree) {
            this.name = name;
            this.line = line;
            this.tree = tree;
        }

        static Entry failed(String name, long line, TailbackException failure) {
            return new Entry(name, line, () -> {
                throw failure;
            });
        }

        /** Returns the file and the line on which the scenario starts. */
        public String where() {
            return name + ", line " + line;
        }

        /**
         * Returns the scenario as a tree of LinkedHashMap, List, String, Boolean, Long, BigInteger, Double and null.
         *
         * @throws TailbackException if this scenario is malformed or past a limit; the message says where
         */
        public Object parse() {
            return tree.get();
        }
    }

    /** Cuts text of one format into entries. */
    interface Splitter {
        @Nullable
        Entry next();
    }

    private final Text text;
    private final String name;
    private @Nullable Splitter splitter;

    private ScenarioSource(Text text, String name) {
        this.text = text;
        this.name = name;
    }

    /** Opens a file, working out its encoding. */
    public static ScenarioSource open(Path file) {
        return open(file, null);
    }

    /** Opens a file in the given encoding, if one is given. */
    public static ScenarioSource open(Path file, @Nullable Charset encoding) {
        return new ScenarioSource(TextFiles.open(file, encoding), file.toString());
    }

    /** Opens a stream, which messages call by the given name. */
    public static ScenarioSource open(InputStream in, String name) {
        return open(in, name, null);
    }

    /** Opens a stream in the given encoding, if one is given. */
    public static ScenarioSource open(InputStream in, String name, @Nullable Charset encoding) {
        return new ScenarioSource(TextFiles.open(in, name, encoding), name);
    }

    /**
     * Returns the next scenario as soon as it has arrived, or null after the last. Only one thread may call this.
     *
     * @throws TailbackException if the input as a whole cannot be read
     */
    public @Nullable Entry next() {
        if (splitter == null) {
            splitter = choose(new Cursor(text));
        }
        return splitter.next();
    }

    /** Returns what was assumed about the input so far, for stderr. */
    public List<String> notes() {
        return text.note().stream().toList();
    }

    @Override
    public void close() {
        text.close();
    }

    private Splitter choose(Cursor cursor) {
        int start = pastRemarks(cursor);
        int first = cursor.peek(start);
        boolean namedYaml = isNamed(".yaml") || isNamed(".yml");
        boolean bracket = first == '{' || first == '[';
        boolean json = first == '/'
                || (bracket ? !isYamlInBraces(cursor, start, namedYaml) : !namedYaml && !looksLikeYaml(cursor, start));
        if (json && !bracket && (isNamed(".csv") || isNamed(".tsv") || isNamed(".dat"))) {
            throw new TailbackException(
                    Kind.INVALID, name + " is not JSON or YAML; to forecast from a count file, use 'tailback peak'");
        }
        return json ? new JsonSplitter(cursor, name, namedYaml) : YamlSplitter.over(cursor, name);
    }

    private boolean isNamed(String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static int pastRemarks(Cursor cursor) {
        int at = cursor.pastSpace(0);
        while (cursor.peek(at) == '#' || cursor.peek(at) == '`') {
            at = cursor.pastSpace(at + cursor.lineAt(at).length());
        }
        return at;
    }

    /** JSON quotes its keys. One object to a line is JSON Lines whatever its keys are like. */
    private static boolean isYamlInBraces(Cursor cursor, int start, boolean namedYaml) {
        int brace = cursor.peek(start) == '[' ? cursor.pastSpace(start + 1) : start;
        int key = cursor.pastSpace(brace + 1);
        if (cursor.peek(brace) != '{' || cursor.peek(key) == '"') {
            return namedYaml && cursor.peek(brace) != '{';
        }
        return Pattern.compile("[\\w']+: ").matcher(cursor.lineAt(key)).lookingAt()
                && (brace > start || cursor.peek(start + cursor.lineAt(start).length() + 1) != '{');
    }

    private static boolean looksLikeYaml(Cursor cursor, int start) {
        String line = cursor.lineAt(start);
        if (line.startsWith("---") || line.startsWith("%")) {
            return true;
        }
        // A stray first line, such as "warning: slow", must not cost a file of JSON Lines all the others.
        return Pattern.compile("^[-?](\\h|$)|^[&!]|^[^{\\[]*:(\\h|$)")
                        .matcher(line)
                        .find()
                && cursor.peek(start + line.length() + 1) != '{';
    }
}
