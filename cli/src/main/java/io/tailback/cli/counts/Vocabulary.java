package io.tailback.cli.counts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that counts use in their headings. Each pattern is for a heading's letters, in lower case. */
final class Vocabulary {
    private static final String SPAN = "(time|date|datetime|interval|period|hour|bin|count)?";

    private static final String HOUR_OF = "(heure|hora|ora)?(de|di)?";

    static final Pattern START = Pattern.compile(SPAN + "(start|starts|starting|begin|beginning|from|von|beginn)" + SPAN
            + "(time)?|startof.*|.*(starting|beginning)|" + HOUR_OF
            + "(d[ée]but|in[ií]cio|inizio)|(uhr)?zeitvon|(start|begin)(zeit|tijd|tid)");
    static final Pattern END = Pattern.compile(SPAN + "(end|ends|ending|finish|to|until|bis|ende)" + SPAN
            + "(time)?|.*(ending|endtime|endof|(time|interval|period)end).*|" + HOUR_OF
            + "(fin|fim|fine)|horafinal|(uhr)?zeitbis|(end|eind|slut)(zeit|tijd|tid)|stoptime|tsend");
    static final Pattern TIME = Pattern.compile(
            "(local|count|clock)?(time|times|datetime|dateandtime|timestamp|timeofday|timeperiod|timeinterval|timeslot|hour|hr|hh|hhmm)"
                    + "(hhmm|local|utc)?|t|zeit|uhrzeit|heure|hora|ora|tijd|tid");

    /** Names under which a column may hold times, but may as well hold serial numbers or lengths. */
    static final Pattern PERIOD = Pattern.compile("interval|period|slot|bin|date");

    /** The headings of a column of times, the likeliest first. */
    static final List<Pattern> TIMES = List.of(START, TIME, END, Pattern.compile("minutes?"), PERIOD);

    static final Pattern DATE = Pattern.compile("(count|survey|start|local)?date|day|datum|fecha|data|jour");
    static final Pattern LENGTH = Pattern.compile(
            "(interval|period)?(duration|minutes|mins)(min|mins|minutes)?|(interval|period)(length|min)");

    /** The likeliest first. */
    static final List<Pattern> SITE = List.of(
            Pattern.compile("intid"),
            Pattern.compile(
                    "(site|station|location|intersection|junction|counter|detector|sensor|countpoint|node)(id|no|number|code|ref)"),
            Pattern.compile(
                    "(site|station|location|intersection|junction|counter|detector|sensor)(name)?|standort|zählstelle"));

    static final Pattern CAPACITY =
            Pattern.compile("(lane|road|link|approach|entry|available|total|hourly)?capacity|cap|servicerate|"
                    + "kapazität|capacit[éà]|capacidade?|capaciteit|kapacitet");
    static final Pattern RATE = Pattern.compile(
            "(total|traffic)?demand(flow|rate)?|(flow|arrival)rate|rate|hourly(flow|volume|rate|demand)|vph|vehh");
    static final Pattern COUNT = Pattern.compile(
            "(total|traffic|vehicle|veh|\\d+min(ute)?)?counts?(\\d+min)?|(total)?vehicles|veh|arrivals");

    /** By the textbooks a flow is a rate and a volume is a count, but files use each for the other. */
    static final Pattern FLOW = Pattern.compile("(total|traffic|vehicle)?flows?");

    static final Pattern VOLUME = Pattern.compile("(total|traffic|vehicle|\\d+min(ute)?)?(volumes?|vol)|traffic");

    static final Pattern TURN = Pattern.compile("(l|lt|left|t|th|thru|through|straight|ahead|r|rt|right|u)(turns?)?");

    /** Words that suggest a rate, wherever they stand in a heading. */
    private static final Pattern RATE_WORD = Pattern.compile(
            "(?iu)(?<!\\p{L})(demand[ae]?|rate|hourly|horaire|nachfrage|verkehrsstärke|débit|flu[jx]o|flusso|intensi\\p{L}+)(?!\\p{L})");

    private static final Pattern COUNT_WORD = Pattern.compile(
            "(?iu)(?<!\\p{L})(count(s|ed)?|v[ée]hic(les|ules)|volumen?|anzahl|kfz|fahrzeuge|comptage|conteo|aantal)(?!\\p{L})");

    private static final String BOUND = "([nsew])/?b|(north|south|east|west) ?bound";
    private static final Pattern BOUND_LAST = Pattern.compile("(?<![a-z])(?:" + BOUND + ")(?: approach)?\\W*$");

    /** A ramp is named for the road that it serves, and not for the way that it enters the junction. */
    private static final Pattern BOUND_FIRST = Pattern.compile("^(?:" + BOUND + ")(?![a-z])(?!.*(ramp|slip|from))");

    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)%|\\b((sub)?totals?|tot|totale|totaal|totaux|sum|\\w*summe|summa|suma|somme|gesamt|razem|"
                    + "average|avg|mean|moyenne|mittelwert|promedio|spitzenstunde|"
                    + "max|maximum|minimum|peak h(ou)?r|[ap]m peak|phf|percent)\\b|^peak\\b|^(all|min|[σ∑]|lanes:?)$|итого|всего|合计|合計");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "h+:mm(:ss)?|hhmm|24 ?h|h|hrs?|hours?|min|mins|minutes|s|sec|seconds|local|utc|-|%|[dmy]{1,4}([-/.][dmy]{1,4}){2}.*"
                    + "|[^/]{0,12}/.*|.*\\bper\\b.*|[a-z]+phpl|mph|kph");

    private Vocabulary() {}

    static boolean is(Pattern meaning, Column column) {
        return meaning.matcher(column.key()).matches();
    }

    static boolean namesDemand(Column column) {
        return Stream.of(RATE, COUNT, FLOW, VOLUME).anyMatch(meaning -> is(meaning, column));
    }

    static boolean suggestsRate(Column column) {
        return (RATE_WORD.matcher(column.name()).find()
                        || column.key().matches("demand.*|.*demand|.*flow|flow(?!er).*|hourly.*"))
                && !column.key().matches(".*counts?");
    }

    static boolean suggestsTraffic(Column column) {
        return suggestsRate(column) || COUNT_WORD.matcher(column.name()).find();
    }

    /** Returns "nb" for a heading such as "Main St (Northbound)" or "NB approach"; null if it names no direction. */
    static @Nullable String bound(String heading) {
        for (Pattern place : List.of(BOUND_LAST, BOUND_FIRST)) {
            Matcher found = place.matcher(heading.toLowerCase(Locale.ROOT));
            if (found.find()) {
                return found.group().charAt(0) + "b";
            }
        }
        return null;
    }

    /** Returns whether a cell labels its row as a total, an average or the like. */
    static boolean isSummary(String cell) {
        return SUMMARY.matcher(cell).find();
    }

    /** Returns whether a title says something like "period ending". */
    static boolean speaksOfEnds(String title) {
        String words = title.toLowerCase(Locale.ROOT);
        return words.contains(" ending") || words.contains("end of ") || words.contains("interval end");
    }

    /** Returns whether text is a unit of any kind, known or not. */
    static boolean isUnit(String text) {
        String bare = text.toLowerCase(Locale.ROOT).replaceAll("^[(\\[]|[)\\]]$", "");
        return Unit.parse(bare) != null || OTHER_UNIT.matcher(bare).matches();
    }
}
