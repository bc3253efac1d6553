package dev.aircodec.cli;

import dev.aircodec.cli.input.BadInput;
import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.source.Suggestions;
import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Limits;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.UperCodec;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A catalog's types with their codecs, and one reusable message for each that the input names. */
final class Types {
    private final Catalog catalog;
    private final Map<String, Message> messages = new HashMap<>();
    private final Codec<?> asn1;
    private final GsmCodec gsm = new GsmCodec();

    private final Function<String, Optional<String>> faultsOf;
    private final Map<String, Optional<String>> faults = new HashMap<>();

    /** Takes what says why a type of the specs was left out of the catalog. */
    Types(Catalog catalog, Rules rules, Limits limits, Function<String, Optional<String>> faultsOf) {
        this.faultsOf = faultsOf;
        this.catalog = catalog;
        this.asn1 = switch (rules) {
            case UPER -> new UperCodec();
            case APER -> new AperCodec();
            case BER -> new BerCodec();
        };
        asn1.setLimits(limits);
        gsm.setLimits(limits);
    }

    /** Returns the types of the bundled libraries. */
    static Types library(Limits limits) {
        return new Types(new BundledCatalog(), Rules.BER, limits, name -> Optional.empty());
    }

    Catalog catalog() {
        return catalog;
    }

    /** Returns a name that finds a type, since its own may be that of others too. */
    String nameOf(Descriptor type) {
        return catalog.entries().stream()
                .filter(entry -> entry.name().endsWith(type.name()))
                .map(Catalog.Entry::qualifiedName)
                .filter(name -> message(name).descriptor().equals(type))
                .findFirst()
                .orElse(type.name());
    }

    Message message(String name) {
        return messages.computeIfAbsent(name, this::newMessage);
    }

    Message newMessage(String name) {
        try {
            return catalog.newMessage(name);
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    !catalog.find(name).isEmpty()
                            ? String.valueOf(e.getMessage())
                            : faults.computeIfAbsent(name, faultsOf)
                                    .orElseGet(() -> e.getMessage() + suggestion(name)));
        }
    }

    @SuppressWarnings("unchecked") // the codec is only given the message that it was picked for
    Codec<Message> codecFor(Message message) {
        Codec<?> codec = message instanceof GsmMessage ? gsm : asn1;
        return (Codec<Message>) codec;
    }

    <M extends Message> M decode(byte[] encoding, M target, @Nullable FieldOffsets offsets) {
        Codec<Message> codec = codecFor(target);
        codec.recordOffsets(offsets);
        codec.decode(encoding, target);
        return target;
    }

    byte[] encode(Message message) {
        return codecFor(message).encode(message);
    }

    private String suggestion(String name) {
        List<String> known =
                catalog.entries().stream().map(Catalog.Entry::name).distinct().toList();
        List<String> longer = known.stream()
                .filter(one -> one.toLowerCase(Locale.ROOT).startsWith(name.toLowerCase(Locale.ROOT)))
                .toList();
        return longer.isEmpty() || longer.size() > 3
                ? Suggestions.didYouMean(name, known)
                : longer.stream().collect(Collectors.joining("' or '", "; did you mean '", "'?"));
    }
}
