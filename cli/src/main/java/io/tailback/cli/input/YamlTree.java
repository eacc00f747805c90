package io.tailback.cli.input;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Builds the trees of one YAML document from its events. Numbers are decimal, as in JSON: YAML 1.1 would read
 * {@code 010} as 8, {@code 7:15} as 435 and {@code 1e-3} as text.
 */
final class YamlTree {
    /** Where the events come from. */
    interface Events {
        Event take();

        String at(Mark mark);
    }

    private record Anchored(@Nullable Object tree, int values) {}

    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final List<String> PLAIN_TAGS =
            List.of("str", "int", "float", "bool", "null", "map", "seq", "merge");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d[\\d_]{0,999}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d[\\d_]*+\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final Events events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long anchoredValues;
    private int values;
    private int aliasedValues;
    private @Nullable TailbackException fault;

    YamlTree(Events events) {
        this.events = events;
    }

    static boolean startsValue(Event event) {
        return event instanceof NodeEvent;
    }

    /** Reads one scenario to its end, even past a {@link #fault()}, so that the next one can follow. */
    @Nullable
    Object scenario(Event first) {
        values = 0;
        aliasedValues = 0;
        fault = null;
        return value(first, 1);
    }

    /** Returns the first thing wrong with the last scenario. */
    @Nullable
    TailbackException fault() {
        return fault;
    }

    private @Nullable Object value(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            return alias(alias, depth);
        }
        int before = values;
        count(1, event);
        Object tree;
        if (event instanceof ScalarEvent scalar) {
            checkTag(scalar.getTag(), event);
            tree = scalar(scalar);
        } else {
            checkTag(((CollectionStartEvent) event).getTag(), event);
            checkDepth(depth, event);
            tree = event.is(Event.ID.MappingStart) ? mapping(depth) : list(depth);
        }
        String anchor = ((NodeEvent) event).getAnchor();
        if (anchor != null) {
            anchor(anchor, tree, values - before, event);
        }
        return tree;
    }

    private void anchor(String anchor, @Nullable Object tree, int size, Event event) {
        Anchored replaced = anchors.get(anchor);
        anchoredValues += size - (replaced == null ? 0 : replaced.values());
        if (anchoredValues > InputLimits.ALIASED_VALUES) {
            throw exceeded(
                    event, InputLimits.ALIASED_VALUES, "values under anchors, for YAML aliases, in one document");
        }
        // A copy, because whoever takes the scenario may change it.
        anchors.put(anchor, new Anchored(copy(tree, 1, event), size));
    }

    private @Nullable Object alias(AliasEvent alias, int depth) {
        Anchored anchored = anchors.get(alias.getAnchor());
        if (anchored == null) {
            refuse(
                    alias,
                    "the alias " + TextFiles.quote("*" + alias.getAnchor())
                            + " has no finished anchor above it in this document");
            return null;
        }
        if ((aliasedValues += anchored.values()) > InputLimits.ALIASED_VALUES) {
            throw exceeded(alias, InputLimits.ALIASED_VALUES, "values copied by YAML aliases in one scenario");
        }
        count(anchored.values(), alias);
        return copy(anchored.tree(), depth, alias);
    }

    private @Nullable Object copy(@Nullable Object tree, int depth, Event event) {
        if (tree instanceof Map<?, ?> map) {
            checkDepth(depth, event);
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put((String) key, copy(value, depth + 1, event)));
            return copy;
        }
        if (tree instanceof List<?> list) {
            checkDepth(depth, event);
            List<@Nullable Object> copy = new ArrayList<>(list.size());
            list.forEach(value -> copy.add(copy(value, depth + 1, event)));
            return copy;
        }
        return tree;
    }

    private List<@Nullable Object> list(int depth) {
        List<@Nullable Object> list = new ArrayList<>();
        for (Event item = events.take(); !item.is(Event.ID.SequenceEnd); item = events.take()) {
            list.add(value(item, depth + 1));
        }
        return list;
    }

    private Map<String, @Nullable Object> mapping(int depth) {
        Map<String, @Nullable Object> own = new LinkedHashMap<>();
        Map<String, @Nullable Object> merged = new LinkedHashMap<>();
        for (Event event = events.take(); !event.is(Event.ID.MappingEnd); event = events.take()) {
            Object parsedKey = value(event, depth + 1);
            Object value = value(events.take(), depth + 1);
            Object key = event instanceof ScalarEvent scalar ? scalar.getValue() : parsedKey;
            if (!(key instanceof String word)) {
                refuse(event, "a key must be a word");
            } else if (word.equals("<<")) {
                merge(value, merged, event);
            } else if (own.containsKey(word)) {
                refuse(event, "duplicate key " + TextFiles.quote(word) + "; give it once");
            } else {
                own.put(word, value);
            }
        }
        if (merged.isEmpty()) {
            return own;
        }
        merged.putAll(own);
        return merged;
    }

    /** Of several merged mappings, the first to give a key wins. */
    private void merge(@Nullable Object value, Map<String, @Nullable Object> merged, Event event) {
        for (Object source : value instanceof List<?> list ? list : Collections.singletonList(value)) {
            if (source instanceof Map<?, ?> map) {
                map.forEach((key, inherited) -> {
                    if (!merged.containsKey((String) key)) {
                        merged.put((String) key, inherited);
                    }
                });
            } else {
                refuse(event, "<< must be given a mapping, or a list of mappings");
            }
        }
    }

    private static @Nullable Object scalar(ScalarEvent event) {
        String text = event.getValue();
        if (event.getTag() == null ? !event.isPlain() : event.getTag().equals(STANDARD_TAG + "str")) {
            return text;
        }
        if (WHOLE.matcher(text).matches()) {
            BigInteger whole = new BigInteger(text.replace("_", ""));
            return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
        }
        if (DECIMAL.matcher(text).matches()) {
            return Double.valueOf(text.replace("_", ""));
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "", "~", "null" -> null;
            case "true", "yes" -> true;
            case "false", "no" -> false;
            case ".nan", "nan" -> Double.NaN;
            case ".inf", "+.inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-.inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> text;
        };
    }

    private void checkTag(@Nullable String tag, Event event) {
        if (tag != null
                && !(tag.startsWith(STANDARD_TAG) && PLAIN_TAGS.contains(tag.substring(STANDARD_TAG.length())))) {
            refuse(
                    event,
                    "the tag " + TextFiles.quote(tag.replace(STANDARD_TAG, "!!"))
                            + " is not allowed; a scenario is plain data");
        }
    }

    private void checkDepth(int depth, Event event) {
        if (depth > InputLimits.DEPTH) {
            throw exceeded(event, InputLimits.DEPTH, "levels of nesting");
        }
    }

    private void count(int more, Event event) {
        if ((values += more) > InputLimits.VALUES) {
            throw exceeded(event, InputLimits.VALUES, "values in one scenario");
        }
    }

    private TailbackException exceeded(Event event, int limit, String what) {
        return InputLimits.exceeded(events.at(event.getStartMark()), limit, what);
    }

    private void refuse(Event event, String why) {
        if (fault == null) {
            fault = new TailbackException(Kind.INVALID, events.at(event.getStartMark()) + ": " + why);
        }
    }
}
