package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Constants;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.model.Fallbacks;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;

/** Adds {@code readGsm} and {@code writeGsm} to a message class. */
public final class GsmMethods {
    /** TS 24.008 8.5: "invalid mandatory information". */
    private static final int INVALID_MESSAGE = 96;

    private GsmMethods() {}

    public static void add(
            MessageClass message, TypeSpec.Builder type, Constants constants, Schema schema, boolean recordOffsets) {
        Scope scope = new Scope(message, type, constants, new Fallbacks(schema), recordOffsets);
        Layout layout = message.type() instanceof Type.RecordType record
                ? record.layout()
                : message.type() instanceof Type.ChoiceType choice
                        ? choice.layout()
                        : ((Type.ListType) message.type()).layout();
        if (layout instanceof Layout.Fields fields) {
            Code code = new Blocks(scope).outermost(fields.steps());
            String cause = fields.message() ? ".withProtocolCause(" + INVALID_MESSAGE + ")" : "";
            scope.reading.implement(
                    Statement.NONE, Direction.depthChecked(message, code.read()), "within(name)" + cause);
            scope.writing.implement(code.write());
        } else if (layout instanceof Layout.Alternatives alternatives) {
            new GsmChoices(scope).byPrefix(alternatives);
        } else if (layout instanceof Layout.Dispatch dispatch) {
            new GsmChoices(scope).byHeader(dispatch);
        } else if (layout instanceof Layout.Patterns patterns) {
            new GsmChoices(scope).byPatterns(patterns);
        } else if (layout instanceof Layout.Counted counted) {
            new GsmLists(scope).counted(counted);
        } else if (layout instanceof Layout.Repeated repeated) {
            new GsmLists(scope).repeated(repeated);
        } else if (layout instanceof Layout.Chained chained) {
            new GsmLists(scope).chained(chained);
        }
    }
}
