package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Doc;
import java.util.List;

/** A class that is to be generated. */
public sealed interface PlannedClass permits MessageClass, EnumClass, PlannedClass.Alias {
    ClassName name();

    Doc doc();

    default List<PlannedClass> nested() {
        return List.of();
    }

    /** The class of {@code A ::= B}: an empty subclass, so that both names work for one value. */
    record Alias(ClassName name, Doc doc, ClassName target, Definition.Family family, boolean extended)
            implements PlannedClass {}
}
