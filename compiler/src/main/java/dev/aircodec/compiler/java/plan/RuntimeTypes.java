package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;

/** The runtime's classes, which the compiler knows only by name. */
public final class RuntimeTypes {
    public static final ClassName MESSAGE = api("Message");
    public static final ClassName PART = api("Part");
    public static final ClassName RANGES = api("Ranges");
    public static final ClassName FAULT = bits("Fault");

    public static final ClassName VERSION = ClassName.get("dev.aircodec.runtime.internal", "RuntimeVersion");

    private RuntimeTypes() {}

    public static ClassName api(String name) {
        return ClassName.get("dev.aircodec.runtime", name);
    }

    public static ClassName bits(String name) {
        return ClassName.get("dev.aircodec.runtime.internal.bits", name);
    }

    public static ClassName contents(String name) {
        return ClassName.get("dev.aircodec.runtime.internal.contents", name);
    }

    public static ClassName per(String name) {
        return ClassName.get("dev.aircodec.runtime.internal.per", name);
    }

    public static ClassName ber(String name) {
        return ClassName.get("dev.aircodec.runtime.internal.ber", name);
    }

    public static ClassName gsm(String name) {
        return ClassName.get("dev.aircodec.runtime.internal.gsm", name);
    }

    public static ClassName coding(String name) {
        return ClassName.get("dev.aircodec.runtime.internal.coding", name);
    }

    /** Returns a reader or writer, such as {@code UperReader}. */
    public static ClassName stream(String name) {
        return name.startsWith("Ber") ? ber(name) : name.startsWith("Gsm") ? gsm(name) : per(name);
    }
}
