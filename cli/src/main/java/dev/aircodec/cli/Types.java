package dev.aircodec.cli;

import dev.aircodec.compiler.source.Suggestions;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One reusable message for each type that the input names. */
final class Types {
    private final Catalog catalog;
    private final Map<String, Message> messages = new HashMap<>();

    Types(Catalog catalog) {
        this.catalog = catalog;
    }

    Message message(String name) {
        return messages.computeIfAbsent(name, this::create);
    }

    private Message create(String name) {
        try {
            return catalog.newMessage(name);
        } catch (IllegalArgumentException e) {
            List<String> known =
                    catalog.entries().stream().map(Catalog.Entry::name).toList();
            throw new BadLine(
                    e.getMessage() + (catalog.find(name).isEmpty() ? Suggestions.didYouMean(name, known) : ""));
        }
    }
}
