package io.tailback.cli.corridor;

import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Value;
import io.tailback.corridor.Link;
import io.tailback.corridor.SpeedCurve;
import java.util.List;
import java.util.stream.Stream;

/** The keys that describe a link. */
final class LinkKeys {
    private static final List<String> POINTS = List.of("densityA", "speedA", "densityB", "speedB");
    private static final List<String> ALL = List.of(
            "length",
            "width",
            "lanes",
            "speed",
            "freeSpeed",
            "jamDensity",
            "densityA",
            "speedA",
            "densityB",
            "speedB",
            "speedTable");

    private LinkKeys() {}

    /** Returns a link's keys and these others. */
    static String[] and(String... others) {
        return Stream.concat(ALL.stream(), Stream.of(others)).toArray(String[]::new);
    }

    static Link link(Fields fields) {
        boolean road = fields.oneOf("width", "lanes").equals("lanes");
        SpeedCurve curve = curve(fields, road);
        double length = fields.number("length");
        return fields.build(() -> road
                ? Link.road(length, fields.integer("lanes"), curve)
                : Link.corridor(length, fields.number("width"), curve));
    }

    static SpeedCurve curve(Fields fields, boolean road) {
        String shape = fields.has("speedTable") && !fields.has("speed")
                ? "table"
                : fields.choice("speed", "exponential", "linear", "table");
        refuseUnless(shape.equals("exponential"), fields, POINTS, shape);
        refuseUnless(shape.equals("table"), fields, List.of("speedTable"), shape);
        refuseUnless(!shape.equals("table"), fields, List.of("freeSpeed"), shape);
        if (shape.equals("table")) {
            return table(fields);
        }
        double freeSpeed = constant(fields, road, "freeSpeed", SpeedCurve.WALKING_FREE_SPEED);
        double jamDensity = constant(fields, road, "jamDensity", SpeedCurve.WALKING_JAM_DENSITY);
        if (shape.equals("linear")) {
            return fields.build(() -> SpeedCurve.linear(freeSpeed, jamDensity));
        }
        SpeedCurve.Point a = point(fields, road, "A", SpeedCurve.WALKING_A);
        SpeedCurve.Point b = point(fields, road, "B", SpeedCurve.WALKING_B);
        return fields.build(() -> SpeedCurve.exponential(freeSpeed, jamDensity, a, b));
    }

    private static void refuseUnless(boolean used, Fields fields, List<String> keys, String shape) {
        for (String key : keys) {
            if (!used && fields.has(key)) {
                throw fields.invalid(key, "is given, but has no meaning when speed is " + shape);
            }
        }
    }

    private static double constant(Fields fields, boolean road, String key, double forPeople) {
        if (road && !fields.has(key)) {
            throw fields.invalid(key, "is missing; a road must give every constant of its speed curve");
        }
        return fields.number(key, forPeople);
    }

    private static SpeedCurve.Point point(Fields fields, boolean road, String name, SpeedCurve.Point forPeople) {
        return new SpeedCurve.Point(
                constant(fields, road, "density" + name, forPeople.density()),
                constant(fields, road, "speed" + name, forPeople.speed()));
    }

    private static SpeedCurve table(Fields fields) {
        List<SpeedCurve.Point> points =
                fields.get("speedTable").list().stream().map(LinkKeys::row).toList();
        SpeedCurve table = fields.build(() -> SpeedCurve.table(points));
        return fields.build(() -> table.withJamDensity(fields.number("jamDensity", table.jamDensity())));
    }

    private static SpeedCurve.Point row(Value row) {
        if (row.isMap()) {
            Fields point = row.fields().allow("density", "speed");
            return new SpeedCurve.Point(point.number("density"), point.number("speed"));
        }
        if (!row.isList() || row.list().size() != 2) {
            throw row.mustBe("a pair, [density, speed]");
        }
        return new SpeedCurve.Point(row.numbers()[0], row.numbers()[1]);
    }
}
