package io.tailback.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.tailback.SolverReport;
import io.tailback.TailbackException;
import io.tailback.cli.answer.Answer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers and failures as JSON, on one line each. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

    /** Returns an answer's keys, with those of its solver. */
    public static Map<String, @Nullable Object> tree(Answer answer) {
        SolverReport report = answer.solver();
        Map<String, @Nullable Object> solver = new LinkedHashMap<>();
        solver.put("backend", report.backend());
        solver.put("method", report.method());
        solver.put("seconds", report.seconds());
        solver.put("accuracy", report.accuracy().orElse(Double.NaN));
        if (report.approximate()) {
            solver.put("approximate", true);
        }
        Map<String, @Nullable Object> tree = new LinkedHashMap<>(answer.result());
        if (!report.warnings().isEmpty()) {
            tree.put("warnings", report.warnings());
        }
        tree.put("solver", solver);
        return tree;
    }

    public static Map<String, @Nullable Object> tree(TailbackException failure) {
        Map<String, @Nullable Object> error = new LinkedHashMap<>();
        error.put("kind", failure.kind().name().toLowerCase(Locale.ROOT));
        error.put("message", failure.getMessage());
        Map<String, @Nullable Object> tree = new LinkedHashMap<>();
        tree.put("error", error);
        return tree;
    }

    /** Returns a tree of the values that an {@link Answer} may hold, without a line end. */
    public static String of(@Nullable Object tree) {
        StringWriter text = new StringWriter(512);
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(tree, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Number number) {
            write(number.doubleValue(), json);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof double[] numbers) {
            json.writeStartArray();
            for (double number : numbers) {
                write(number, json);
            }
            json.writeEndArray();
        } else if (value instanceof int[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Object[] items) {
            write(List.of(items), json);
        } else {
            // Text, a boolean or null; the generator refuses anything else.
            json.writeObject(value);
        }
    }

    private static void write(double number, JsonGenerator json) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumber(number);
        } else {
            json.writeNull();
        }
    }
}
