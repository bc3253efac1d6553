package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.Location;

/**
 * A lexical item (clause 12).
 *
 * @param text the word, number or symbol, or a string's contents
 * @param comment the comment lines directly above it
 * @param remark the comment that ends the previous token's line
 */
public record Token(Kind kind, String text, Location location, String comment, String remark) {
    /** The classes of lexical item. */
    public enum Kind {
        /** A reserved word. */
        KEYWORD,
        /** A type or module reference. */
        UPPER,
        /** An identifier or value reference. */
        LOWER,
        NUMBER,
        REAL,
        BINARY,
        HEX,
        STRING,
        SYMBOL,
        /** Text that is no lexical item; the token's text is its error. */
        INVALID,
        END
    }

    public boolean is(String keywordOrSymbol) {
        return (kind == Kind.KEYWORD || kind == Kind.SYMBOL) && text.equals(keywordOrSymbol);
    }

    /** Returns a symbol that the text lacks, at the place of this token. */
    Token implying(String symbol) {
        return new Token(Kind.SYMBOL, symbol, location, "", "");
    }

    public boolean isName() {
        return kind == Kind.UPPER || kind == Kind.LOWER;
    }
}
