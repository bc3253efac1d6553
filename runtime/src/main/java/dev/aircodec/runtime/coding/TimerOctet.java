package dev.aircodec.runtime.coding;

/** A timer of one octet, as seconds. It is sent in the finest unit that gives them exactly. */
public final class TimerOctet implements Coding<NumberValue> {
    private final int[] units;
    private final int width;

    /** Takes the seconds of each unit, or -1 for one that deactivates the timer. One unit has eight bits of value, and eight units have five. */
    public TimerOctet(int... units) {
        this.units = units.clone();
        this.width = units.length == 1 ? 8 : 5;
    }

    @Override
    public void decode(CodingInput in, NumberValue target) {
        int octet = (int) in.read(8);
        if (units.length > 1 && octetOf(secondsOf(octet)) != octet) {
            in.markUnusual();
        }
        target.set(secondsOf(octet));
    }

    @Override
    public void encode(CodingOutput out, NumberValue value) {
        int octet = octetOf(Math.toIntExact(value.get()));
        if (octet < 0) {
            throw out.fail("no unit of this timer gives exactly %d seconds", value.get());
        }
        out.write(octet, 8);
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
