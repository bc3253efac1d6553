package dev.aircodec.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import dev.aircodec.runtime.IrregularIe;
import dev.aircodec.runtime.Message;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Messages in the JSON encoding rules of ITU-T X.697. Keys that start with {@code $} hold what a spec does not know. */
public final class Json {
    static final String ADDITIONS = "$additions";
    static final String UNKNOWN = "$unknown";
    static final String RULES = "rules";
    static final String OBJECT = "$object";
    static final String CONTAINING = "containing";
    static final String TAIL = "$tail";
    static final String LENGTH = "$length";
    static final String IES = "$ies";
    static final String ERROR_BRANCH = "$errorBranch";

    /** The decoders allow 500 levels of recursive types, and other types lie between those. */
    private static final int MAX_DEPTH = 2000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNumberLength(1 << 20)
                    .maxStringLength(1 << 28)
                    .build())
            .streamWriteConstraints(
                    StreamWriteConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    private Json() {}

    /** Something that writes JSON. */
    @FunctionalInterface
    interface Output {
        void to(JsonGenerator out) throws IOException;
    }

    /** Returns a message as one line. */
    public static String write(Message message) {
        return write(message, Nesting.NONE);
    }

    /** Returns a message in which a string that carries a value is {@code {"containing": value}}. */
    public static String write(Message message, Nesting nesting) {
        return print(out -> new JsonWriter(out, nesting).message(message));
    }

    /**
     * Overwrites a message and returns it. Sizes and mandatory members are left for the encoder to check.
     *
     * @throws TextException if the text is not a value of the message's type, which leaves the message empty
     */
    public static <M extends Message> M read(String json, M target) {
        try (JsonParser in = FACTORY.createParser(json)) {
            new JsonReader(new JsonInput(in)).document(target);
            return target;
        } catch (TextException e) {
            target.clear();
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a string as JSON writes it. */
    public static String quote(String text) {
        return print(out -> out.writeString(text));
    }

    static JsonParser parser(String json) throws IOException {
        return FACTORY.createParser(json);
    }

    static String nameOf(IrregularIe.Problem problem) {
        return problem.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static String print(Output output) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            // ASCII reads the same in any locale, and keeps a message's control codes off a terminal.
            output.to(out.setHighestNonEscapedChar('~' + 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("\u007f", "\\u007F");
    }
}
