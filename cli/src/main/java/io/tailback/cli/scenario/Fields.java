package io.tailback.cli.scenario;

import io.tailback.TailbackException;
import io.tailback.cli.input.Spelling;
import io.tailback.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A map in a scenario. It knows its place there, so every refusal names the key in full: {@code slices[2].capacity}. */
public final class Fields {
    /** Keys that any scenario may have. The last three are for people and editors. */
    private static final List<String> ROOT_KEYS = List.of("model", "title", "name", "$schema");

    private final Map<?, ?> map;
    private final @Nullable Value place;

    Fields(Map<?, ?> map, @Nullable Value place) {
        this.map = map;
        this.place = place;
    }

    static Fields ofScenario(@Nullable Object tree) {
        if (tree instanceof Map<?, ?> root) {
            return new Fields(root, null);
        }
        throw Checks.invalid("a scenario must be a map of keys, such as {\"model\": \"peak\", ...}, but this is "
                + Value.describe(tree));
    }

    /** Refuses any other key. Call it before reading, so that a misspelt key is not reported as a missing one. */
    public Fields allow(String... keys) {
        return allow(List.of(), keys);
    }

    /** Does the same, with a list of shared keys as well, such as {@link CommonKeys#ALL}. */
    public Fields allow(List<String> shared, String... keys) {
        List<String> own = Arrays.asList(keys);
        for (Object key : map.keySet()) {
            if (!own.contains(key) && !shared.contains(key) && !(place == null && ROOT_KEYS.contains(key))) {
                List<String> allowed = new ArrayList<>(own);
                allowed.addAll(shared);
                if (place == null) {
                    allowed.add("title");
                }
                String unknown = String.valueOf(key);
                throw Checks.invalid("unknown key '" + pathOf(unknown) + "'" + Spelling.suggestion(unknown, allowed)
                        + "; the keys here are " + String.join(", ", allowed));
            }
        }
        return this;
    }

    /** Returns whether the key is given. One that is null counts as given, and is refused when it is read. */
    public boolean has(String key) {
        return map.containsKey(key);
    }

    /** Returns the value of a key that must be given. */
    public Value get(String key) {
        Object value = map.get(key);
        if (value == null && !has(key)) {
            throw invalid(key, "is missing");
        }
        return new Value(value, place, key, -1);
    }

    public double number(String key) {
        return get(key).number();
    }

    public double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    public int integer(String key) {
        return get(key).integer();
    }

    public int integer(String key, int otherwise) {
        return has(key) ? integer(key) : otherwise;
    }

    /** Returns whether the key is given and true. */
    public boolean flag(String key) {
        return has(key) && get(key).flag();
    }

    /** Returns one of the words, the first if the key is not given. */
    public String choice(String key, String... words) {
        return has(key) ? get(key).choice(Arrays.asList(words)) : words[0];
    }

    /** Returns the one of these keys that is given, and refuses none or several. */
    public String oneOf(String... keys) {
        List<String> given = Arrays.stream(keys).filter(this::has).toList();
        if (given.size() != 1) {
            throw Checks.invalid((place == null ? "the scenario" : place.path()) + " must have exactly one of "
                    + String.join(", ", keys) + ", but has "
                    + (given.isEmpty() ? "none" : String.join(" and ", given)));
        }
        return given.get(0);
    }

    /** Calls a factory of the engine, whose refusals start with a key, and puts this map's place before that key. */
    public <T> T build(Supplier<T> factory) {
        try {
            return factory.get();
        } catch (TailbackException e) {
            String message = String.valueOf(e.getMessage());
            if (place == null || message.contains(place.path())) {
                throw e;
            }
            boolean startsWithKey = has(message.split("[ \\[.]", 2)[0]);
            throw new TailbackException(e.kind(), place.path() + (startsWithKey ? "." : ": ") + message, e);
        }
    }

    /** Returns a refusal that reads as the key's full name and then the complaint. */
    public TailbackException invalid(String key, String complaint) {
        return Checks.invalid(pathOf(key) + " " + complaint);
    }

    private String pathOf(String key) {
        return place == null ? key : place.path() + "." + key;
    }
}
