package dev.aircodec.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text in which a generated class describes itself. A string constant costs far less to compile and load than
 * code that builds the same descriptor.
 *
 * <p>Each entry ends with {@code ;} and is {@code name|kind|attribute|attribute=value}. The first is the type, and the
 * others are its members. A member of kind {@code message} is described by its own class. In names, {@code %} and two
 * hex digits stand for a separator.
 */
final class DescriptorParser {
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    private DescriptorParser() {}

    private record Entry(String name, String kind, Map<String, String> attributes) {
        static Entry of(String text) {
            String[] fields = text.split("\\|", -1);
            Map<String, String> attributes = new HashMap<>();
            for (int i = 2; i < fields.length; i++) {
                String[] pair = fields[i].split("=", 2);
                attributes.put(pair[0], pair.length > 1 ? pair[1] : "");
            }
            return new Entry(unescape(fields[0]), fields[1], attributes);
        }

        Descriptor descriptor(List<Member> members, @Nullable AbstractMessage prototype) {
            return new Descriptor(name, Kind.valueOf(kind.toUpperCase(Locale.ROOT)), attributes, members, prototype);
        }
    }

    static Descriptor parse(AbstractMessage prototype) {
        List<Entry> entries =
                entries(prototype.describe()).stream().map(Entry::of).toList();
        List<Member> members = new ArrayList<>();
        for (Entry entry : entries.subList(1, entries.size())) {
            Descriptor type = entry.kind().equals("message") ? null : entry.descriptor(List.of(), null);
            members.add(new Member(entry.name(), members.size(), entry.attributes(), type, prototype));
        }
        return entries.get(0).descriptor(List.copyOf(members), prototype);
    }

    static List<String> list(String text) {
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(",")).map(DescriptorParser::unescape).toList();
    }

    static List<String> entries(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(";"));
    }

    static String unescape(String text) {
        return text.indexOf('%') < 0
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
