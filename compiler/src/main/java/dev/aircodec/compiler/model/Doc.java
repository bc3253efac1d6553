package dev.aircodec.compiler.model;

/**
 * What the spec says, for Javadoc.
 *
 * @param notation the declaration on one line, without the bodies of inner types
 * @param comment the comments at it
 */
public record Doc(String notation, String comment) {}
