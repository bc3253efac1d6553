package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.draw;
import static dev.aircodec.testkit.Samples.factory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValueBuilderTest {
    private static List<Message> many(String type) {
        return draw(Messages.of(factory(type)), 300);
    }

    private static List<Long> scalars(List<Message> messages, int slot) {
        return messages.stream()
                .map(message -> Reflection.getScalar(message, slot))
                .toList();
    }

    private static List<String> parts(List<Message> messages, int slot) {
        return messages.stream()
                .map(message -> Reflection.getPart(message, slot).toString())
                .toList();
    }

    @Test
    void numbersReachTheirBoundsAndStayInside() {
        List<Message> numbers = many("Numbers");

        assertThat(scalars(numbers, 0)).contains(-140L, -44L).allMatch(number -> number >= -140 && number <= -44);
        assertThat(scalars(numbers, 1)).contains(-5L, 0L, 5L).allMatch(number -> Math.abs(number) <= 5);
        assertThat(scalars(numbers, 2)).containsOnly(1L, 2L, 8L);
    }

    @Test
    void numbersLeaveAnExtensionRootOnBothSidesAndPass64Bits() {
        List<Message> numbers = many("Numbers");

        assertThat(scalars(numbers, 3)).contains(-1L, 0L, 7L, 8L);
        assertThat(parts(numbers, 4)).anyMatch(number -> new BigInteger(number).bitLength() > 64);
    }

    @Test
    void stringsTakeEachSizeAndKeepToTheirAlphabet() {
        List<Message> strings = many("Strings");

        assertThat(scalars(strings, 0)).contains(0L, 15L).allMatch(bits -> bits < 16);
        assertThat(parts(strings, 1))
                .map(bits -> bits.length() - "''B".length())
                .containsOnly(1, 2, 3, 4, 5);
        assertThat(parts(strings, 2))
                .map(hex -> (hex.length() - "''H".length()) / 2)
                .containsOnly(2, 3, 4);
        assertThat(parts(strings, 3)).contains("a", "c").allMatch(text -> text.matches("[a-c]{1,3}"));
        assertThat(scalars(strings, 4)).containsOnly(0L, 1L, 2L);
    }

    @Test
    void realsIncludeTheSpecialValuesAndArcsAreLegal() {
        List<Message> others = many("Others");

        assertThat(scalars(others, 0))
                .map(Double::longBitsToDouble)
                .contains(0.0, -0.0, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        assertThat(parts(others, 1)).allMatch(oid -> oid.matches("[0-2]\\.[1-3]?\\d\\.\\d+"));
    }
}
