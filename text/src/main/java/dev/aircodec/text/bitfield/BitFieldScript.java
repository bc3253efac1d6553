package dev.aircodec.text.bitfield;

import dev.aircodec.text.SavedText;
import dev.aircodec.text.TextException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The messages of a script of {@code IE_BEGIN}, {@code BF} and {@code MSG3_BEGIN}. */
public final class BitFieldScript {
    private static final String NAME = "\\w+";
    private static final int MAX_FIELDS = 1 << 22;
    private static final int MAX_WARNINGS = 1000;

    private final Expressions in;
    private final Map<String, List<BitTemplate.Field>> ies = new HashMap<>();
    private final Map<String, List<Preprocessor.Token>> contents = new LinkedHashMap<>();
    private final List<BitTemplate> messages = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private BitFieldScript(String text) {
        this.in = new Expressions(text);
    }

    /**
     * Reads a script.
     *
     * @throws TextException at the first fault
     */
    public static BitFieldScript parse(String text) {
        BitFieldScript script = new BitFieldScript(text);
        while (!script.in.peek().text().isEmpty()) {
            script.block();
        }
        script.link();
        return script;
    }

    /** Reads a file, however it was saved. */
    public static BitFieldScript read(Path file) throws IOException {
        return parse(SavedText.read(file));
    }

    /** Returns the messages in the order of the text. */
    public List<BitTemplate> messages() {
        return List.copyOf(messages);
    }

    public Optional<BitTemplate> message(String name) {
        return messages.stream().filter(message -> message.name().equals(name)).findFirst();
    }

    /** Returns the slips that did not stop the reading, each with its line and column. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void block() {
        boolean ie = in.take("(IE|MSG3)_BEGIN", "IE_BEGIN or MSG3_BEGIN").text().startsWith("IE");
        Preprocessor.Token name = argument();
        List<BitTemplate.Field> fields = new ArrayList<>();
        List<Preprocessor.Token> used = new ArrayList<>();
        while (in.accept(ie ? "BF" : "IE")) {
            if (ie) {
                fields.add(field(name.text(), fields.size()));
            } else {
                used.add(argument());
            }
        }
        in.take(ie ? "IE_END" : "MSG3_END", ie ? "BF or IE_END" : "IE or MSG3_END");
        Preprocessor.Token closing = argument();
        if (!closing.text().equals(name.text())) {
            warn(closing, "'" + name.text() + "' is closed as '" + closing.text() + "'");
        }
        List<BitTemplate.Field> earlier = ie ? ies.put(name.text(), fields) : null;
        if (ie ? earlier != null && !earlier.equals(fields) : contents.put(name.text(), used) != null) {
            throw in.error(name, "'" + name.text() + "' is defined twice");
        }
    }

    private Preprocessor.Token argument() {
        in.expect("(");
        Preprocessor.Token name = in.take(NAME, "a name");
        close();
        return name;
    }

    private BitTemplate.Field field(String ie, int index) {
        in.expect("(");
        Preprocessor.Token start = in.peek();
        long width = in.value();
        if (width < 0 || width > Long.SIZE) {
            throw in.error(start, "a field has 0 to 64 bits, not " + width);
        }
        in.expect(",");
        start = in.peek();
        long value = in.value();
        if (width < Long.SIZE && value >> width != 0 && value >> Math.max(0, width - 1) != -1) {
            warn(start, value + " does not fit " + width + " bits, and is cut to them");
        }
        in.expect(",");
        boolean checked = in.take("ACT_(CHECK|SHOW|NOP)", "ACT_CHECK, ACT_SHOW or ACT_NOP")
                .text()
                .equals("ACT_CHECK");
        in.expect(",");
        String name = in.take(NAME, "a name").text();
        in.expect(",");
        do {
            in.take("(?s)\\w+|[\"\u201c].+", "a remark in quotes, or SILENT");
        } while (in.peek().text().startsWith("\""));
        close();
        return new BitTemplate.Field(
                ie + (name.equals("ANONYMOUS") ? "[" + index + "]" : "." + name), (int) width, value, checked);
    }

    private void close() {
        in.expect(")");
        in.accept(";");
    }

    /** IEs may be defined after the messages that use them. */
    private void link() {
        int total = 0;
        for (Map.Entry<String, List<Preprocessor.Token>> message : contents.entrySet()) {
            List<BitTemplate.Field> fields = new ArrayList<>();
            for (Preprocessor.Token name : message.getValue()) {
                List<BitTemplate.Field> ie = ies.get(name.text());
                if (ie == null) {
                    throw in.error(name, "no IE is called '" + name.text() + "'");
                }
                total += ie.size();
                if (total > MAX_FIELDS) {
                    throw in.error(name, "the messages have more than " + MAX_FIELDS + " fields");
                }
                fields.addAll(ie);
            }
            if (fields.stream().mapToInt(BitTemplate.Field::width).sum() % 8 != 0) {
                warn(
                        message.getValue().get(0),
                        "'" + message.getKey() + "' is not whole octets, and is filled with zeros");
            }
            messages.add(new BitTemplate(message.getKey(), fields));
        }
    }

    private void warn(Preprocessor.Token at, String reason) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(String.valueOf(in.error(at, reason).getMessage()));
        }
    }
}
