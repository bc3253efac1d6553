package dev.aircodec.compiler.model;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names that IE tables and CSN.1 share. Case and spacing do not matter in them (TS 24.007 B.1.2.1). */
public final class GsmNames {
    private final Map<String, Location> declared = new LinkedHashMap<>();

    /** Declares a name, and tells whether it is new. */
    public boolean declare(Location name, ErrorCollector errors) {
        Location earlier = declared.putIfAbsent(key(name), name);
        if (earlier != null) {
            errors.error(name, "'" + spelling(name) + "' is also defined at " + earlier);
        }
        return earlier == null;
    }

    public Type.Reference find(Location name) {
        if (!declared.containsKey(key(name))) {
            List<String> known =
                    declared.values().stream().map(GsmNames::spelling).toList();
            throw new SpecError(
                    name,
                    "unknown definition '" + spelling(name) + "'" + Suggestions.didYouMean(spelling(name), known));
        }
        return new Type.Reference(new Definition.Id(key(name)));
    }

    public Definition define(Location name, String comment, Type type) {
        String spelling = spelling(name);
        return new Definition(
                new Definition.Id(key(name)),
                name.file().stem(),
                spelling,
                true,
                Definition.Family.GSM,
                type,
                new Doc(spelling, comment),
                name);
    }

    /** Returns a name with single spaces between its words. */
    public static String spelling(Location name) {
        return name.text().replaceAll("[\\s\\h]+", " ").strip();
    }

    private static String key(Location name) {
        return "<" + spelling(name).toLowerCase(Locale.ROOT) + ">";
    }
}
