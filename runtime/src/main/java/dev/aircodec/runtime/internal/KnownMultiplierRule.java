package dev.aircodec.runtime.internal;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Text;
import java.util.Arrays;

/** See {@link TextRule#knownMultiplier}. */
final class KnownMultiplierRule extends TextRule implements PerReader.Items<Text>, PerWriter.Items<Text> {
    private final long[] firsts;
    private final long[] lasts;
    private final int width;
    private final boolean indexed;
private final boolean padded;

    /** Whether a character may take two chars of the text. A BMPString's surrogates are characters of their own. */
    private final boolean supplementary;

    private final Ranges alphabet;
    private final int min;
    private final int max;
    private final boolean extensible;
    private final Ranges sizes;

    KnownMultiplierRule(Ranges coded, Ranges alphabet, int min, int max, boolean extensible, Ranges sizes, boolean aligned) {
        this.firsts = coded.ranges().stream()
                .mapToLong(range -> requireNonNull(range.min()).longValue())
                .toArray();
        this.lasts = coded.ranges().stream()
                .mapToLong(range -> requireNonNull(range.max()).longValue())
                .toArray();
        long count = Arrays.stream(lasts).sum() - Arrays.stream(firsts).sum() + firsts.length;
        long greatest = lasts[lasts.length - 1];
        int least = Words.widthOf(count - 1);
this.width = aligned ? 1 << Words.widthOf(Math.max(1, least) - 1) : least; // 30.5.2
this.padded = (long) max * width >= (min == max ? 17 : 16); // 30.5.6 and 30.5.7
        this.indexed = Words.widthOf(greatest) > width; // 30.5.4
        this.supplementary = greatest > Character.MAX_VALUE;
        this.alphabet = alphabet;
        this.min = min;
        this.max = max;
        this.extensible = extensible;
        this.sizes = sizes;
    }

    @Override
    public void read(PerReader in, Text target, String name) {
        int start = in.position;
        target.clear();
        in.checkSize(in.readSized(this, target, min, max, extensible, padded, name), sizes, start, name);
    }

    @Override
    public void read(PerReader in, Text target, int from, int to, String name) {
        if (width == 0) {
            in.spendEmptyItems(to - from, name);
        }
        for (int i = from; i < to; i++) {
            long value = in.readWide(width, name);
            long code = indexed ? codeAt(value) : value;
            if (code < 0) {
                throw in.fail(name, in.position - width, "the alphabet has no character of index %d", value, "");
            }
            if (!permits(code)) {
                throw in.fail(name, in.position - width, NOT_IN_ALPHABET, code, "");
            }
            target.appendCodePoint((int) code);
        }
    }

    @Override
    public void write(PerWriter out, Text value, String name) {
        int size = supplementary ? Character.codePointCount(value, 0, value.length()) : value.length();
        out.checkSize(size, sizes, name);
        out.writeSized(this, value, size, min, max, extensible, padded, name);
    }

    @Override
    public void write(PerWriter out, Text value, int from, int to, String name) {
        int at = supplementary ? Character.offsetByCodePoints(value, 0, from) : from;
        for (int i = from; i < to; i++) {
            int code = supplementary ? Character.codePointAt(value, at) : value.charAt(at);
            at += Character.charCount(code);
            if (!permits(code)) {
                throw out.fail(name, NOT_IN_ALPHABET, code, "");
            }
            out.write(indexed ? indexOf(code) : code, width);
        }
    }

    private boolean permits(long code) {
        return alphabet.contains(code) && code <= Character.MAX_CODE_POINT && !(supplementary && isSurrogate(code));
    }

    private long codeAt(long index) {
        long rest = index;
        for (int i = 0; i < firsts.length; i++) {
            if (rest <= lasts[i] - firsts[i]) {
                return firsts[i] + rest;
            }
            rest -= lasts[i] - firsts[i] + 1;
        }
        return -1;
    }

    private long indexOf(int code) {
        long index = 0;
        int i = 0;
        for (; code > lasts[i]; i++) {
            index += lasts[i] - firsts[i] + 1;
        }
        return index + code - firsts[i];
    }
}
