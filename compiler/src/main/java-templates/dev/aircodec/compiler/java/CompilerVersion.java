package dev.aircodec.compiler.java;

/** The version that generated code asks of the runtime. The build fills it in. */
public final class CompilerVersion {
    public static final String NUMBER = "${project.version}";

    private CompilerVersion() {}
}
