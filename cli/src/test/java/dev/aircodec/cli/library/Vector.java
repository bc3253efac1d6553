package dev.aircodec.cli.library;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A line of one of the corpus's vector files. */
record Vector(String file, Map<?, ?> keys) {
    static Stream<Vector> in(String file) {
        try {
            return Files.readAllLines(Path.of(System.getProperty("aircodec.corpus"), "vectors", file + ".jsonl"))
                    .stream()
                    .map(line -> new Vector(file, (Map<?, ?>) parse(line)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns JSON as maps, lists, strings, numbers and the tokens of its three words. */
    static Object parse(String json) {
        try (JsonParser in = new JsonFactory().createParser(json)) {
            in.nextToken();
            return value(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String key) {
        return String.valueOf(keys.get(key));
    }

    byte[] octets() {
        return HexFormat.of().parseHex(text("hex"));
    }

    /** Returns the rows of {@code ies} or {@code fields}, each a name and then numbers. */
    List<Row> rows(String key) {
        List<Row> rows = new ArrayList<>();
        if (keys.get(key) instanceof List<?> list) {
            for (Object item : list) {
                List<?> cells = (List<?>) item;
                rows.add(new Row(
                        cells.get(0).toString(),
                        cells.stream().skip(1).map(Integer.class::cast).toList()));
            }
        }
        return rows;
    }

    record Row(String name, List<Integer> numbers) {}

    @Override
    public String toString() {
        return file + " " + text("id");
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
        if (in.currentToken().isNumeric()) {
            return in.getNumberValue();
        }
        return in.hasToken(JsonToken.VALUE_STRING) ? in.getText() : in.currentToken();
    }
}
