package io.tailback.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses one scenario's JSON. Comments and a comma after the last item are let through: they have one meaning. */
final class JsonTree {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    private final String json;
    private final String name;
    private final long firstLine;
    private final long firstColumn;

    JsonTree(String json, String name, long firstLine, long firstColumn) {
        this.json = json;
        this.name = name;
        this.firstLine = firstLine;
        this.firstColumn = firstColumn;
    }

    /** Returns the tree. YAML in braces looks like JSON to the splitter, so it gets its turn here. */
    Object parse(boolean namedYaml) {
        try (JsonParser parser = JSON.createParser(json)) {
            try {
                checkSize();
                return whole(parser);
            } catch (StreamConstraintsException e) {
                throw new TailbackException(
                        Kind.LIMIT,
                        at(parser.currentLocation())
                                + ": past the limit of 1,000 digits in a number or 50,000 characters in a key",
                        e);
            } catch (JsonProcessingException e) {
                if (namedYaml
                        || Pattern.compile("\\{\\s*[\\w']+:\\s").matcher(json).lookingAt()) {
                    return YamlSplitter.parse(json, name, firstLine);
                }
                JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw new TailbackException(Kind.INVALID, at(place) + ": not valid JSON: " + plain(e), e);
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }

    /** Counts the values of a long text without keeping them, so that too many are refused before they take memory. */
    private void checkSize() throws IOException {
        if (json.length() <= InputLimits.VALUES) {
            return;
        }
        try (JsonParser parser = JSON.createParser(json)) {
            int values = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                values += (token.isScalarValue() || token.isStructStart()) ? 1 : 0;
                if (values > InputLimits.VALUES) {
                    throw InputLimits.exceeded(
                            at(parser.currentTokenLocation()), InputLimits.VALUES, "values in one scenario");
                }
                checkDepth(parser, parser.getParsingContext().getNestingDepth());
            }
        }
    }

    private void checkDepth(JsonParser parser, int depth) {
        if (depth > InputLimits.DEPTH && parser.currentToken().isStructStart()) {
            throw InputLimits.exceeded(at(parser.currentTokenLocation()), InputLimits.DEPTH, "levels of nesting");
        }
    }

    private Object whole(JsonParser parser) throws IOException {
        Object tree = parser.nextToken() == null ? null : value(parser, 1);
        if (tree == null) {
            throw invalid(parser, "a scenario must be an object, such as {\"model\": \"peak\", ...}");
        }
        if (parser.nextToken() != null) {
            throw invalid(parser, "not valid JSON: there is more after the scenario's end");
        }
        return tree;
    }

    private @Nullable Object value(JsonParser parser, int depth) throws IOException {
        checkDepth(parser, depth);
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser, depth);
            case START_ARRAY -> list(parser, depth);
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_NUMBER_INT -> widened(parser.getNumberValue());
            default -> null;
        };
    }

    private static Number widened(Number number) {
        return number instanceof Integer ? Long.valueOf(number.longValue()) : number;
    }

    private Map<String, @Nullable Object> object(JsonParser parser, int depth) throws IOException {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (object.containsKey(key)) {
                throw invalid(parser, "duplicate key " + TextFiles.quote(key) + "; give it once");
            }
            parser.nextToken();
            object.put(key, value(parser, depth + 1));
        }
        return object;
    }

    private List<@Nullable Object> list(JsonParser parser, int depth) throws IOException {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(value(parser, depth + 1));
        }
        return list;
    }

    private TailbackException invalid(JsonParser parser, String why) {
        return new TailbackException(Kind.INVALID, at(parser.currentTokenLocation()) + ": " + why);
    }

    private String at(JsonLocation place) {
        long line = Math.max(1, place.getLineNr());
        long column = Math.max(1, place.getColumnNr()) + (line == 1 ? firstColumn - 1 : 0);
        return name + ", line " + (firstLine + line - 1) + ", column " + column;
    }

    /** Returns the parser's complaint without its advice to programmers. */
    private static String plain(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        if (message.startsWith("Unexpected end-of-input")) {
            return "it ends with a bracket or a quote still open";
        }
        return message.replaceAll(
                        "(?s) \\((for \\w+ starting|start marker) at .*|: enable `.*| \\(consider enabling.*", "")
                .replaceAll(" \\(code \\d+[^)]*\\)", "")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
