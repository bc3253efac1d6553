package dev.aircodec.benchmarks;

import com.ericsson.mts.asn1.factory.FormatWriter;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The cheapest output that mts-asn1 can be given: it builds nothing. */
final class CountingWriter implements FormatWriter {
    long events;

    @Override
    public void enterObject(String name) {
        events++;
    }

    @Override
    public void leaveObject(String name) {
        events++;
    }

    @Override
    public void enterArray(String name) {
        events++;
    }

    @Override
    public void leaveArray(String name) {
        events++;
    }

    @Override
    public void stringValue(String name, String value) {
        events++;
    }

    @Override
    public void booleanValue(String name, boolean value) {
        events++;
    }

    @Override
    public void realValue(String name, BigDecimal value) {
        events++;
    }

    @Override
    public void bytesValue(String name, byte[] value) {
        events++;
    }

    @Override
    public void intValue(String name, BigInteger value, String namedValue) {
        events++;
    }

    @Override
    public void nullValue(String name) {
        events++;
    }

    @Override
    public void bitsValue(String name, String value) {
        events++;
    }
}
