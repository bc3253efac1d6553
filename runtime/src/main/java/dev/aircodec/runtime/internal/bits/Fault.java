package dev.aircodec.runtime.internal.bits;

import java.util.Arrays;
import java.util.Locale;

/**
 * A failure on its way up to the codec. Each stream has one, with no stack trace, and it only notes constants and
 * numbers, so failing allocates nothing. The path is gathered as it passes through the enclosing messages.
 */
public final class Fault extends RuntimeException {
    public static final String TRUNCATED = "the input ends too soon: %d bits are needed and %d are left";
    public static final String VALUE_RANGE = "the value %d is outside %d..%d";
    public static final String VALUE_SET = "the value %d is outside %4$s";
    public static final String SIZE_RANGE = "the size %d is outside %d..%d";
    public static final String SIZE_TOO_SMALL = "the size %d is below %d";
    public static final String SIZE_SET = "the size %d is outside %4$s";

    private static final long serialVersionUID = 1;

    private String format = "";
    private long first;
    private long second;
    private long third;
    private transient Object detail = "";
    private int bitOffset;
    private String run = "";
    private String[] names = new String[32];
    private int[] indexes = new int[32];
    private int depth;
    private Severity severity = Severity.ORDINARY;
    private int protocolCause;
    private int requiredSize;

    /** Who may catch a failure. */
    private enum Severity {
        /** Anything that has another way to read the bits. */
        ORDINARY,
        /** Only the codec. */
        FINAL,
        /** Only a window's end: this is no failure, but the way out after an error branch. */
        STOP
    }

    Fault() {
        super(null, null, false, false);
    }

    /** Starts a new failure. The format takes three numbers and then the detail. */
    public Fault set(String name, int bit, String reason, long a, long b, long c) {
        format = reason;
        first = a;
        second = b;
        third = c;
        bitOffset = bit;
        run = "";
        depth = 0;
        severity = Severity.ORDINARY;
        protocolCause = -1;
        requiredSize = -1;
        return within(name);
    }

    public Fault detail(Object value) {
        detail = value;
        return this;
    }

    /** Says that the input ended in a run of fields, given as {@code name:width,name:width}. */
    public Fault inRun(String fields) {
        run = fields;
        return this;
    }

    public Fault asFinal() {
        severity = Severity.FINAL;
        return this;
    }

    public Fault asStop() {
        severity = Severity.STOP;
        return this;
    }

    public boolean isFinal() {
        return severity != Severity.ORDINARY;
    }

    public boolean isStop() {
        return severity == Severity.STOP;
    }

    public boolean isTruncation() {
        return format.equals(TRUNCATED);
    }

    public Fault requiring(int size) {
        requiredSize = size;
        return this;
    }

    /** Sets the cause that a layer 3 entity answers with. */
    public Fault withProtocolCause(int cause) {
        protocolCause = cause;
        return this;
    }

    /** Returns the cause, or -1. */
    public int protocolCause() {
        return protocolCause;
    }

    /** Returns the size that the field should have had, or -1. */
    public int requiredSize() {
        return requiredSize;
    }

    public static String sizeReason(int max) {
        return max == Integer.MAX_VALUE ? SIZE_TOO_SMALL : SIZE_RANGE;
    }

    /** Adds the name of an enclosing member to the path. */
    public Fault within(String name) {
        return within(name, -1);
    }

    /** Adds an enclosing list to the path, and the index of its item unless that is negative. */
    public Fault within(String name, int index) {
        if (depth == names.length) {
            names = Arrays.copyOf(names, 2 * depth);
            indexes = Arrays.copyOf(indexes, 2 * depth);
        }
        names[depth] = name;
        indexes[depth++] = index;
        return this;
    }

    public String reason() {
        resolveRun();
        return String.format(Locale.ROOT, format, first, second, third, detail);
    }

    public int bitOffset() {
        resolveRun();
        return bitOffset;
    }

    public String path() {
        resolveRun();
        StringBuilder path = new StringBuilder();
        for (int i = depth - 1; i >= 0; i--) {
            if (!names[i].isEmpty()) {
                path.append(path.isEmpty() ? "" : ".").append(names[i]);
            }
            if (indexes[i] >= 0) {
                path.append('[').append(indexes[i]).append(']');
            }
        }
        return path.toString();
    }

    /** Narrows a truncated run to the field in which the input ended. */
    private void resolveRun() {
        for (String field : run.isEmpty() ? new String[0] : run.split(",", -1)) {
            int colon = field.lastIndexOf(':');
            first = Integer.parseInt(field.substring(colon + 1));
            if (first > second) {
                names[0] = field.substring(0, colon);
                break;
            }
            second -= first;
            bitOffset += (int) first;
        }
        run = "";
    }
}
