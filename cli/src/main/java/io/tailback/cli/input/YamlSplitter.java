package io.tailback.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.cli.input.ScenarioSource.Entry;
import java.io.ByteArrayInputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Cuts YAML into scenarios: each document, or each item of a document that is a list. Every document has a parser of
 * its own, so that a malformed one does not take the later ones with it.
 */
final class YamlSplitter implements ScenarioSource.Splitter {
    private final Cursor in;
    private final String name;
    private final long linesBefore;
    private @Nullable Document document;

    private YamlSplitter(Cursor in, String name, long linesBefore) {
        this.in = in;
        this.name = name;
        this.linesBefore = linesBefore;
    }

    /** Returns the interface, so that a caller that never meets YAML never loads this class. */
    static ScenarioSource.Splitter over(Cursor in, String name) {
        return new YamlSplitter(in, name, 0);
    }

    /** Parses one scenario that was cut from a longer text at the given line. */
    static Object parse(String yaml, String name, long firstLine) {
        Cursor in = new Cursor(TextFiles.open(new ByteArrayInputStream(yaml.getBytes(UTF_8)), name, UTF_8));
        Entry entry = new YamlSplitter(in, name, firstLine - 1).next();
        if (entry == null) {
            throw new TailbackException(Kind.INVALID, name + ", line " + firstLine + ": the scenario is empty");
        }
        return entry.parse();
    }

    @Override
    public @Nullable Entry next() {
        while (document != null || in.peek() != Cursor.END) {
            if (document == null) {
                document = new Document();
            }
            Entry entry = document.next();
            if (entry != null) {
                return entry;
            }
            document = null;
        }
        return null;
    }

    /** The text of one document, and the events that the parser makes of it. */
    private final class Document extends Reader implements YamlTree.Events {
        private final long firstLine = linesBefore + in.line();
        private final Parser parser;
        private final YamlTree tree = new YamlTree(this);
        private long scenarioLine = firstLine;
        private boolean hasContent;
        private boolean textEnded;
        private boolean inList;
        private boolean failed;
        private int sinceEvent;
        private int sinceScenario;
        private boolean spaceIsSyntax = true;

        Document() {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(Integer.MAX_VALUE);
            parser = new ParserImpl(new StreamReader(this), options);
        }

        @Nullable
        Entry next() {
            if (failed) {
                while (!textEnded && in.peek() != Cursor.END) {
                    nextCharacter();
                }
                return null;
            }
            try {
                return nextScenario();
            } catch (TailbackException e) {
                return fail(e.kind(), String.valueOf(e.getMessage()));
            } catch (MarkedYAMLException e) {
                String problem = e.getProblem().contains("(TAB)") ? "indent with spaces, not tabs" : e.getProblem();
                return fail(
                        Kind.INVALID,
                        at(e.getProblemMark()) + ": not valid YAML: " + problem.replaceAll("\\p{Cntrl}", " "));
            } catch (YAMLException | NumberFormatException e) {
                return fail(Kind.INVALID, here() + " or just above: not valid YAML: " + e.getMessage());
            }
        }

        private Entry fail(Kind kind, String message) {
            failed = true;
            String rest = inList ? "; the rest of this list was not read" : "";
            return Entry.failed(name, scenarioLine, new TailbackException(kind, message + rest));
        }

        private @Nullable Entry nextScenario() {
            sinceScenario = 0;
            while (true) {
                Event event = take();
                if (event.is(Event.ID.StreamEnd)) {
                    return null;
                } else if (event.is(inList ? Event.ID.SequenceEnd : Event.ID.SequenceStart)) {
                    inList = !inList;
                } else if (YamlTree.startsValue(event)) {
                    scenarioLine = firstLine + event.getStartMark().getLine();
                    Entry entry = scenario(event);
                    if (entry != null) {
                        return entry;
                    }
                }
            }
        }

        private @Nullable Entry scenario(Event first) {
            Object value = tree.scenario(first);
            if (!inList) {
                // The parser finds stray text after a document only when asked for its end.
                take();
                parser.peekEvent();
            }
            TailbackException fault = tree.fault();
            if (fault == null && value == null && inList) {
                fault = new TailbackException(Kind.INVALID, at(first.getStartMark()) + ": the scenario is empty");
            }
            if (fault != null) {
                return Entry.failed(name, scenarioLine, fault);
            }
            return value == null ? null : new Entry(name, scenarioLine, () -> value);
        }

        @Override
        public Event take() {
            sinceEvent = 0;
            return parser.getEvent();
        }

        @Override
        public String at(Mark mark) {
            return name + ", line " + (firstLine + mark.getLine()) + ", column " + (mark.getColumn() + 1);
        }

        private String here() {
            return name + ", line " + (linesBefore + in.line());
        }

        @Override
        public int read(char[] into, int offset, int length) {
            int count = 0;
            for (int c; count < length && (c = nextCharacter()) != Cursor.END; ) {
                // A no-break space that indents, or follows a colon or a dash, was a space on the page it came from.
                char tidied = c == 0xA0 && spaceIsSyntax ? ' ' : (char) c;
                spaceIsSyntax = "\n :-,".indexOf(tidied) >= 0;
                into[offset + count++] = tidied;
                // The parser asks for one more character after half a surrogate pair, and needs room for it.
                if (c == '\n' || (count >= length - 1 && !Character.isHighSurrogate(tidied))) {
                    break;
                }
            }
            if ((sinceEvent += count) > InputLimits.YAML_TOKEN) {
                throw InputLimits.exceeded(here(), InputLimits.YAML_TOKEN, "characters in one YAML value or comment");
            }
            if ((sinceScenario += count) > InputLimits.CHARACTERS) {
                throw InputLimits.exceeded(here(), InputLimits.CHARACTERS, "characters in one scenario");
            }
            return count == 0 ? -1 : count;
        }

        private int nextCharacter() {
            if (!textEnded && in.column() == 1) {
                if (seesMarker("...") || in.sees("```")) {
                    in.skipLine();
                    textEnded = true;
                } else if (hasContent && seesMarker("---")) {
                    textEnded = true;
                } else if (!hasContent) {
                    String line = in.lineAt(0).strip();
                    hasContent = !line.isEmpty() && !line.startsWith("#") && !line.startsWith("%");
                }
            }
            return textEnded ? Cursor.END : in.take();
        }

        private boolean seesMarker(String marker) {
            return in.sees(marker) && (in.peek(3) == '\n' || in.peek(3) == Cursor.END || Cursor.isSpace(in.peek(3)));
        }

        @Override
        public void close() {
            // The source owns the text.
        }
    }
}
