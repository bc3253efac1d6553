package dev.aircodec.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.aircodec.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** JSON as maps, lists and plain values, for comparing without regard to the order of keys. */
final class JsonTree {
    private JsonTree() {}

    static Object parse(String json) {
        try (JsonParser in = new JsonFactory().createParser(json)) {
            in.nextToken();
            return value(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String print(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> print(entry.getKey()) + ":" + print(entry.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (tree instanceof List<?> list) {
            return list.stream().map(JsonTree::print).collect(Collectors.joining(",", "[", "]"));
        }
        return tree instanceof String text
                ? Json.quote(text)
                : tree instanceof JsonToken word ? word.asString() : tree.toString();
    }

    /** Drops the product's own keys, the case of hex, and the difference between 1 and 1.0. */
    static Object comparable(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .filter(entry -> !entry.getKey().toString().startsWith("$"))
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> comparable(entry.getValue())));
        }
        if (tree instanceof List<?> list) {
            return list.stream().map(JsonTree::comparable).toList();
        }
        if (tree instanceof Number number) {
            return new BigDecimal(number.toString()).stripTrailingZeros();
        }
        return tree instanceof String text && text.matches("\\p{XDigit}*+") ? text.toLowerCase(Locale.ROOT) : tree;
    }

    private static Object value(JsonParser in) throws IOException {
        if (in.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                in.nextToken();
                map.put(key, value(in));
            }
            return map;
        }
        if (in.hasToken(JsonToken.START_ARRAY)) {
            List<Object> list = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(in));
            }
            return list;
        }
        return in.currentToken().isNumeric()
                ? in.getNumberValue()
                : in.hasToken(JsonToken.VALUE_STRING) ? in.getText() : in.currentToken();
    }
}
