package dev.aircodec.compiler.source;

/**
 * Where a line of a spec stands in what the user gave.
 *
 * @param line counted from 1; in a word processor's document, the paragraph
 * @param clause the heading above it in a standard, or nothing
 */
public record Origin(String path, int line, String clause) {}
