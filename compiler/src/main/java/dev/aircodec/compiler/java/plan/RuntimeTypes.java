package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;

/** The runtime's classes, which the compiler knows only by name. */
public final class RuntimeTypes {
    public static final ClassName MESSAGE = api("Message");
    public static final ClassName PART = api("Part");
    public static final ClassName RANGES = api("Ranges");
    public static final ClassName FAULT = internal("Fault");

    private RuntimeTypes() {}

    public static ClassName api(String name) {
        return ClassName.get("dev.aircodec.runtime", name);
    }

    public static ClassName internal(String name) {
        return ClassName.get("dev.aircodec.runtime.internal", name);
    }
}
