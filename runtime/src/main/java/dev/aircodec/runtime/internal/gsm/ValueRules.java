package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.UperMessage;

/** The conversions that IE tables name. */
public final class ValueRules {
    private ValueRules() {}

    /** A dialled number (TS 24.008 10.5.4.7). */
    public static ValueRule<Text> digits() {
        return new DigitRules.Dialled();
    }

    /** The whole of a mobile identity that is digits (TS 24.008 10.5.1.4). */
    public static ValueRule<Text> identity(int type) {
        return new DigitRules.Identity(type);
    }

    /** The first two octets of a PLMN identity, but for the digit of the MNC in them (TS 24.008 10.5.1.3). */
    public static ValueRule<Text> mcc() {
        return new DigitRules.CountryCode();
    }

    /** The third octet of a PLMN identity, and that digit. */
    public static ValueRule<Text> mnc() {
        return new DigitRules.NetworkCode();
    }

    /** An access point name (TS 23.003 9.1). */
    public static ValueRule<Text> labels() {
        return new NameRules.Labels();
    }

    /** Three bits that count the spare bits, and then the packed default alphabet (TS 24.008 10.5.3.5a). */
    public static ValueRule<Text> gsm7() {
        return new NameRules.Packed();
    }

    public static ValueRule<Text> ucs2() {
        return new NameRules.Ucs2();
    }

    public static ValueRule<Text> ipv4() {
        return new AddressRules.Ipv4();
    }

    public static ValueRule<Text> ipv6() {
        return new AddressRules.Ipv6();
    }

    /** A frequency list of so many octets, or 0 for any, from its fifth bit on (TS 44.018 10.5.2.13). */
    public static ValueRule<NumberList> arfcns(int octets) {
        return new ArfcnRule(octets);
    }

    /** One value in BER. */
    public static ValueRule<BerMessage> ber() {
        return new EmbeddedRule<>(Scratch::ber, false);
    }

    /** The contents octets of an untagged SEQUENCE or SEQUENCE OF in BER, as in the Facility IE. */
    public static ValueRule<BerMessage> berContents() {
        return new EmbeddedRule<>(Scratch::ber, true);
    }

    public static ValueRule<UperMessage> uper() {
        return new EmbeddedRule<>(Scratch::uper, false);
    }

    /** A timer with the seconds of each unit, or -1 for the one that deactivates it. */
    public static TimerRule timer(int... units) {
        return new TimerRule(units);
    }
}
