package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.BitString;
import org.jspecify.annotations.Nullable;

/** A timer of one octet, as seconds. It is sent in the finest unit that gives them exactly. */
public final class TimerRule {
    private final int[] units;
    private final int width;

    TimerRule(int[] units) {
        this.units = units.clone();
        this.width = units.length == 1 ? 8 : 5;
    }

    public int read(GsmReader in, String name) {
        int octet = (int) in.read(8, name);
        if (units.length > 1 && octetOf(secondsOf(octet)) != octet) {
            in.markUnusual();
        }
        return secondsOf(octet);
    }

    public void write(GsmWriter out, int seconds, String name) {
        int octet = octetOf(seconds);
        if (octet < 0) {
            throw out.fail(name, "no unit of this timer gives exactly %d seconds", seconds, "");
        }
        out.write(octet, 8);
    }

    /** Writes the octet that the timer came in, unless it has been changed since. */
    public void write(GsmWriter out, int seconds, @Nullable BitString coding, String name) {
        if (coding != null && coding.length() == 8 && secondsOf((int) coding.toLong()) == seconds) {
            out.writeString(coding);
        } else {
            write(out, seconds, name);
        }
    }

    private int secondsOf(int octet) {
        int unit = units[octet >>> width];
        return unit < 0 ? -1 : unit * (octet & (1 << width) - 1);
    }

    private int octetOf(int seconds) {
        int best = -1;
        for (int code = 0; code < units.length; code++) {
            int unit = units[code];
            boolean fits =
                    unit < 0 ? seconds == -1 : seconds >= 0 && seconds % unit == 0 && seconds / unit < 1 << width;
            best = fits && (best < 0 || unit < units[best]) ? code : best;
        }
        return best < 0 ? -1 : best << width | Math.max(0, seconds) / Math.abs(units[best]);
    }
}
