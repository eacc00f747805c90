package io.tailback.cli.counts;

import io.tailback.cli.input.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that has a heading.
 *
 * @param index its place in a row
 * @param name what it is called in messages and results
 * @param key the letters of its lowest heading without the unit, which tell what it is for
 * @param aliases the letters of the names that it answers to
 * @param unitText its unit as written, or ""
 */
record Column(int index, String name, String key, Set<String> aliases, String unitText) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?) ?[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern MOVEMENT =
            Pattern.compile("(?:([nsew])b|(n)orthbound|(s)outhbound|(e)astbound|(w)estbound)"
                    + "(?:(l)(?:eft|t)?|(t)(?:hru|hrough|h)?|(r)(?:ight|t)?|(u)|straight|ahead)(?:turns?)?");

    /** Makes a column from its headings, top first, and the unit from a row of units. */
    static Column of(int index, List<String> headings, String unitBelow) {
        List<String> words = new ArrayList<>();
        String unit = "";
        for (String heading : headings) {
            int cut = unitStart(heading);
            words.add(cut == 0 ? heading : heading.substring(0, cut));
            unit = cut < heading.length() ? heading.substring(cut).replaceAll("^[ _,(\\[]+|[)\\]]$", "") : unit;
        }
        String leaf = words.get(words.size() - 1);
        String name = String.join(" ", words);
        List<String> aliases = new ArrayList<>(List.of(alias(name), alias(leaf), alias(String.join(" ", headings))));
        words.subList(0, words.size() - 1).forEach(group -> aliases.add(alias(group + leaf)));
        String movement = movement(words);
        if (movement != null) {
            name = movement;
            aliases.add(alias(movement));
        }
        return new Column(
                index, name, Spelling.letters(leaf), Set.copyOf(aliases), unitBelow.isEmpty() ? unit : unitBelow);
    }

    /** Returns NBL for "Main St (Northbound)" over "Left", and "NBL Cars" if that is over "Cars"; otherwise null. */
    private static @Nullable String movement(List<String> headings) {
        for (int approach = headings.size() - 1; approach >= 0; approach--) {
            String bound = Vocabulary.bound(headings.get(approach));
            for (int turn = 0; bound != null && turn < headings.size(); turn++) {
                String letters = bound + Spelling.letters(headings.get(turn));
                if (MOVEMENT.matcher(letters).matches()) {
                    List<String> below = headings.subList(Math.max(approach, turn) + 1, headings.size());
                    return (alias(letters).toUpperCase(Locale.ROOT) + " " + String.join(" ", below)).strip();
                }
            }
        }
        return null;
    }

    /** Returns the letters of a name, with every spelling of a movement as one: "Northbound Left" is "nbl". */
    static String alias(String name) {
        String letters = Spelling.letters(name);
        Matcher movement = MOVEMENT.matcher(letters);
        if (!movement.matches()) {
            return letters;
        }
        StringBuilder parts = new StringBuilder();
        for (int group = 1; group <= movement.groupCount(); group++) {
            parts.append(movement.group(group) == null ? "" : movement.group(group));
        }
        return parts.charAt(0) + "b" + (parts.length() > 1 ? parts.charAt(1) : 't');
    }

    /** Returns where the unit starts in a heading, or the heading's length if it has none. */
    private static int unitStart(String heading) {
        if (heading.length() > 200) {
            return heading.length();
        }
        Matcher bracketed = BRACKETED.matcher(heading);
        if (bracketed.matches() && Vocabulary.isUnit(bracketed.group(2))) {
            return bracketed.end(1);
        }
        for (int at = 0; at < heading.length(); at++) {
            boolean breaks = at == 0
                    || " _,/".indexOf(heading.charAt(at)) >= 0
                    || (Character.isUpperCase(heading.charAt(at)) && Character.isLowerCase(heading.charAt(at - 1)));
            Unit unit = breaks ? Unit.parse(heading.substring(heading.charAt(at) == ',' ? at + 1 : at)) : null;
            if (unit != null && unit.isRate()) {
                return at;
            }
        }
        return heading.length();
    }

    /** Returns the unit that the heading states, if it states one that is known. */
    @Nullable
    Unit unit() {
        Unit stated = unitText.isEmpty() ? null : Unit.parse(unitText);
        Unit unit = stated != null ? stated : Unit.within(name + " " + unitText);
        // A "15-min flow rate" is measured over 15 minutes, but stated per hour.
        boolean measuredOver =
                key.contains("rate") && (name + " " + unitText).matches("(?i)((?!/|per).)*\\d[ _-]?min.*");
        return measuredOver ? null : unit;
    }

    /** A column is known by its place. The generated methods would cost a short run more than all its reading. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && column.index == index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return name;
    }
}
