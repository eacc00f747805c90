package io.tailback.cli.sweep;

import io.tailback.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names numbers in a scenario. {@code slices[2].capacity} is one; {@code slices.capacity} is that of every slice, and so
 * is {@code capacity} alone; {@code links.stair.width} picks a link by its id. A last key that is absent is added.
 */
public final class KeyPath {
    private final String key;
    private final Number value;

    private KeyPath(String key, Number value) {
        this.key = key;
        this.value = value;
    }

    /** Returns a copy of the scenario in which the key has the value. */
    public static Object with(@Nullable Object scenario, String key, Number value) {
        List<String> steps = Arrays.stream(key.split("[.\\[\\]]", -1))
                .filter(step -> !step.isEmpty() && !step.equals("*"))
                .toList();
        if (steps.isEmpty() || !(scenario instanceof Map<?, ?> root)) {
            throw Checks.invalid("--sweep finds no key '" + key + "' in the scenario");
        }
        List<?> holders = root.keySet().stream()
                .filter(name -> holds(root.get(name), steps.get(0)))
                .toList();
        if (root.containsKey(steps.get(0)) || holders.isEmpty()) {
            return new KeyPath(key, value).set(root, steps);
        }
        if (holders.size() > 1) {
            throw Checks.invalid("--sweep finds '" + key + "' in several places; choose one of "
                    + String.join(
                            ", ", holders.stream().map(name -> name + "." + key).toList()));
        }
        List<String> full = new ArrayList<>(steps);
        full.add(0, String.valueOf(holders.get(0)));
        return new KeyPath(key, value).set(root, full);
    }

    private static boolean holds(@Nullable Object node, String name) {
        return node instanceof Map<?, ?> map
                ? map.containsKey(name)
                : node instanceof List<?> list && list.stream().anyMatch(item -> holds(item, name));
    }

    private Object set(@Nullable Object node, List<String> steps) {
        if (steps.isEmpty()) {
            if (node instanceof List<?> list && list.size() == 1) {
                return List.of(set(list.get(0), steps));
            }
            if (node instanceof List || node instanceof Map) {
                throw Checks.invalid("--sweep needs a number, but '" + key + "' holds several; name one, as in " + key
                        + (node instanceof List ? "[0]" : ".KEY"));
            }
            return value;
        }
        if (node instanceof List<?> list) {
            return setInList(list, steps);
        }
        if (!(node instanceof Map<?, ?> map)) {
            throw Checks.invalid("--sweep finds no key '" + key + "' in the scenario");
        }
        Map<Object, @Nullable Object> copy = new LinkedHashMap<>(map);
        copy.put(steps.get(0), set(map.get(steps.get(0)), steps.subList(1, steps.size())));
        return copy;
    }

    private List<@Nullable Object> setInList(List<?> list, List<String> steps) {
        String step = steps.get(0);
        List<@Nullable Object> copy = new ArrayList<>(list);
        int picked = step.matches("\\d{1,9}") ? Integer.parseInt(step) : positionOf(list, step);
        if (picked >= list.size()) {
            throw Checks.invalid(
                    "--sweep names '" + key + "', but positions in that list run from 0 to " + (list.size() - 1));
        }
        if (picked >= 0) {
            copy.set(picked, set(list.get(picked), steps.subList(1, steps.size())));
        } else {
            // Where only some items have the key, such as the links that people enter by, the rest are left alone.
            boolean some = holds(list, step);
            copy.replaceAll(item -> some && !holds(item, step) ? item : set(item, steps));
        }
        return copy;
    }

    private static int positionOf(List<?> list, String id) {
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i) instanceof Map<?, ?> item && id.equals(item.get("id"))) {
                return i;
            }
        }
        return -1;
    }
}
