package dev.aircodec.runtime.internal.per;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.contents.Characters;
import java.util.Arrays;

/** See {@link TextRule#knownMultiplier}. */
final class KnownMultiplierRule extends TextRule implements PerReader.Items<Text>, PerWriter.Items<Text> {
    private static final int CHARS_IN_WORD = 4;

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

    /** Whether a character is sent as its own code in at most an octet, and which of those codes are permitted. */
    private final boolean plain;

    private final boolean[] octets = new boolean[256];

    KnownMultiplierRule(
            Ranges coded, Ranges alphabet, int min, int max, boolean extensible, Ranges sizes, boolean aligned) {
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
        this.plain = !indexed && width > 0 && width <= 8;
        for (int code = 0; code < octets.length; code++) {
            octets[code] = alphabet.contains(code);
        }
    }

    @Override
    public void read(PerReader in, Text target, String name) {
        int start = in.position();
        target.clear();
        in.checkSize(in.readSized(this, target, min, max, extensible, padded, name), sizes, start, name);
    }

    @Override
    public void read(PerReader in, Text target, int from, int to, String name) {
        if (width == 0) {
            in.spendEmptyItems(to - from, name);
        } else if (from == 0 && to >= PerReader.FRAGMENT) {
            // Room for several fragments at once, which are at most the rest of the input.
            Storage.reserve(target, Character.BYTES * Math.min(in.remaining() / width, 8 * to) + 2 * Long.BYTES);
        }
        int done = from;
        if (plain) {
            done += readPlain(in, target, to - from);
        }
        for (int i = done; i < to; i++) {
            long value = in.readWide(width, name);
            long code = indexed ? codeAt(value) : value;
            if (code < 0) {
                throw in.fail(name, in.position() - width, "the alphabet has no character of index %d", value, "");
            }
            if (!permits(code)) {
                throw in.fail(name, in.position() - width, Characters.NOT_IN_ALPHABET, code, "");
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
        int done = plain ? writePlain(out, value, from, to) : from;
        int at = supplementary ? Character.offsetByCodePoints(value, 0, done) : done;
        for (int i = done; i < to; i++) {
            int code = supplementary ? Character.codePointAt(value, at) : value.charAt(at);
            at += Character.charCount(code);
            if (!permits(code)) {
                throw out.fail(name, Characters.NOT_IN_ALPHABET, code, "");
            }
            out.write(indexed ? indexOf(code) : code, width);
        }
    }

    /** Reads characters up to the first that is not permitted or not there, and returns how many. */
    private int readPlain(PerReader in, Text target, int wanted) {
        int count = Math.min(wanted, in.remaining() / width);
        int before = target.length();
        Storage.resize(target, (long) Character.SIZE * (before + count));
        int i = 0;
        int at = in.position();
        for (long mask = (1L << width) - 1;
                i + CHARS_IN_WORD <= count;
                i += CHARS_IN_WORD, at += CHARS_IN_WORD * width) {
            long codes = Words.get(in.buffer(), at >>> 3) << (at & 7) >>> -(CHARS_IN_WORD * width);
            long chars = codes >>> 3 * width << 48
                    | (codes >>> 2 * width & mask) << 32
                    | (codes >>> width & mask) << 16
                    | (codes & mask);
            if (!permitsAll(chars)) {
                break;
            }
            Words.set(Storage.array(target), 2 * (before + i), chars);
        }
        for (; i < count; i++, at += width) {
            int code = (int) (Words.get(in.buffer(), at >>> 3) << (at & 7) >>> -width);
            if (!octets[code]) {
                break;
            }
            Storage.array(target)[2 * (before + i)] = 0;
            Storage.array(target)[2 * (before + i) + 1] = (byte) code;
        }
        in.seek(in.position() + i * width);
        Storage.cut(target, Character.SIZE * (before + i));
        return i;
    }

    /** Writes characters up to the first that is not permitted, and returns its index. */
    private int writePlain(PerWriter out, Text value, int from, int to) {
        int i = from;
        for (; i + CHARS_IN_WORD <= to; i += CHARS_IN_WORD) {
            long chars = Words.get(Storage.array(value), 2 * i);
            if ((chars & 0xff00_ff00_ff00_ff00L) != 0 || !permitsAll(chars)) {
                break;
            }
            out.write(
                    chars >>> 48 << 3 * width
                            | (chars >>> 32 & 0xff) << 2 * width
                            | (chars >>> 16 & 0xff) << width
                            | (chars & 0xff),
                    CHARS_IN_WORD * width);
        }
        for (; i < to && Storage.array(value)[2 * i] == 0 && octets[Storage.array(value)[2 * i + 1] & 0xff]; i++) {
            out.write(Storage.array(value)[2 * i + 1] & 0xff, width);
        }
        return i;
    }

    /** Takes four characters whose codes are octets. */
    private boolean permitsAll(long chars) {
        return octets[(int) (chars >>> 48) & 0xff]
                && octets[(int) (chars >>> 32) & 0xff]
                && octets[(int) (chars >>> 16) & 0xff]
                && octets[(int) chars & 0xff];
    }

    private boolean permits(long code) {
        return alphabet.contains(code)
                && code <= Character.MAX_CODE_POINT
                && !(supplementary && Characters.isSurrogate(code));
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
