package dev.aircodec.text.notation;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.EmptyRecord;
import dev.aircodec.runtime.ExtensibleChoice;
import dev.aircodec.runtime.ExtensibleRecord;
import dev.aircodec.runtime.Frame;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.IrregularIe;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.UnknownAdditions;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a spec does not know, under the keys that JSON has for it. */
final class Unknowns {
    static final Set<String> KEYS = Set.of("$additions", "$unknown", "$tail", "$length", "$ies", "$errorBranch");

    private Unknowns() {}

    /** Returns a message's entries, each as a key and a value. */
    static List<String> of(Message message) {
        List<String> entries = new ArrayList<>();
        if (message instanceof ExtensibleRecord record && record.hasUnknownAdditions()) {
            UnknownAdditions additions = record.getUnknownAdditions();
            entries.add(IntStream.range(0, additions.size())
                    .mapToObj(i -> additions.getIndex(i) + " " + additions.getEncoding(i))
                    .collect(Collectors.joining(
                            ", ", "$additions { ", ", count " + additions.getBitmapLength() + rules(message) + " }")));
        } else if (message instanceof ExtensibleChoice choice && choice.hasUnknownAlternative()) {
            entries.add("$unknown : { index " + choice.chosenIndex() + ", encoding " + choice.getUnknownAlternative()
                    + rules(message) + " }");
        } else if (message instanceof EmptyRecord empty && empty.hasTail()) {
            entries.add("$tail " + empty.getTail());
        } else if (message instanceof GsmMessage gsm && gsm.hasFrame()) {
            Frame frame = gsm.getFrame();
            if (frame.getErrorBranch() != null) {
                entries.add("$errorBranch " + ValueWriter.quote(frame.getErrorBranch()));
            }
            if (frame.irregularIeCount() > 0) {
                entries.add(IntStream.range(0, frame.irregularIeCount())
                        .mapToObj(i -> irregular(frame.getIrregularIe(i), message.descriptor()))
                        .collect(Collectors.joining(", ", "$ies { ", " }")));
            }
            if (frame.getTail().length() > 0) {
                entries.add("$tail " + frame.getTail());
            }
            if (frame.getBitLength() >= 0) {
                entries.add("$length " + frame.getBitLength());
            }
        }
        return entries;
    }

    /** Returns entries as a JSON object that a message of the type takes, or nothing if there are none. */
    static String toJson(Map<String, Term> entries, Descriptor type, String path) {
        if (entries.isEmpty()) {
            return "";
        }
        String json = entries.entrySet().stream()
                .map(entry -> Json.quote(entry.getKey()) + ":" + toJson(entry.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
        try {
            Json.read(json, type.newMessage());
        } catch (TextException refused) {
            throw entries.values().iterator().next().place().error(refused.getReason(), path);
        }
        return json;
    }

    private static String rules(Message message) {
        return Reflection.getRulesOfUnknown(message, -1)
                .map(rules -> ", rules " + rules)
                .orElse("");
    }

    private static String irregular(IrregularIe ie, Descriptor type) {
        return "{ problem "
                + ValueWriter.quote(
                        ie.getProblem().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                + (ie.getSlot() < 0
                        ? ""
                        : ", ie "
                                + ValueWriter.quote(type.memberAt(ie.getSlot()).name()))
                + (ie.getAfter() < 0
                        ? ""
                        : ", after "
                                + ValueWriter.quote(type.memberAt(ie.getAfter()).name())) + ", octets " + ie.getOctets()
                + " }";
    }

    private static String toJson(Term term) {
        if (term instanceof Term.Braces braces) {
            boolean object =
                    braces.items().stream().allMatch(item -> item.size() == 2 && item.get(0) instanceof Term.Atom);
            return braces.items().stream()
                    .map(item -> (object ? Json.quote(((Term.Atom) item.get(0)).text()) + ":" : "")
                            + toJson(item.get(item.size() - 1)))
                    .collect(Collectors.joining(",", object ? "{" : "[", object ? "}" : "]"));
        }
        if (!(term instanceof Term.Atom atom)) {
            throw term.place().expected("a plain value", "");
        }
        return switch (atom.kind()) {
            case NUMBER -> atom.text();
            case BINARY ->
                "{\"value\":\"" + Literals.fill(new BitString(), atom.text()).toHex() + "\",\"length\":"
                        + atom.text().length() + "}";
            default -> Json.quote(atom.text());
        };
    }
}
