package dev.aircodec.compiler.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Abandons the construct at hand. Whoever can carry on catches it and gives it to {@link ErrorCollector#attempt}. */
public final class SpecError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Location location;

    public SpecError(Location location, String message) {
        super(message, null, false, false);
        this.location = location;
    }

    private SpecError() {
        super("reported elsewhere", null, false, false);
        this.location = null;
    }

    /** Returns an error that only follows from one that was reported, and so is not shown. */
    public static SpecError consequence() {
        return new SpecError();
    }

    Optional<Location> location() {
        return Optional.ofNullable(location);
    }
}
