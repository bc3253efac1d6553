package dev.aircodec.compiler.java.codec;

/** What reads something, and what writes it. */
public record Code(Statement read, Statement write) {
    public static Code of(Sequence sequence) { return new Code(Statement.join(sequence.reads()), Statement.join(sequence.writes())); }
}
