package dev.aircodec.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.entry;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class DescriptorTest {
    @Test
    void describesTheMembersOfARecord() {
        Descriptor report = Samples.create("Report").descriptor();
        assertThat(report.kind()).isEqualTo(Kind.RECORD);
        assertThat(report.members()).extracting(Member::name).containsExactly("id", "level", "cause", "cells");
        assertThat(report.members()).extracting(Member::isOptional).containsExactly(false, true, true, true);
        assertThat(report.members()).extracting(Member::hasDefault).containsExactly(false, false, true, false);
        assertThat(report.member("other")).isEmpty();
        assertThat(type("Report", "level").root()).hasToString("-4..3");
        assertThat(type("Report", "level").names()).containsExactly(entry("weak", BigInteger.valueOf(-4)));
        assertThat(type("Report", "cause").items()).containsExactly("periodic", "event");
        assertThat(type("Report", "cells").memberAt(2).type())
                .isSameAs(Samples.create("Cell").descriptor());
        assertThat(Samples.create("Alias").descriptor()).isSameAs(report);
    }

    @Test
    void knowsEachKind() {
        assertThat(Samples.create("Kinds").descriptor().members())
                .extracting(member -> member.type().kind())
                .containsExactly(
                        Kind.BOOLEAN,
                        Kind.NULL,
                        Kind.REAL,
                        Kind.BIT_FIELD,
                        Kind.LARGE_INTEGER,
                        Kind.BITS,
                        Kind.OCTETS,
                        Kind.TEXT,
                        Kind.OID,
                        Kind.ENUMERATED);
        assertThat(type("Kinds", "field").fixedSize()).hasValue(4);
        assertThat(type("Kinds", "options").fixedSize()).isEmpty();
        assertThat(type("Kinds", "options").hasNamedBits()).isTrue();
        assertThat(type("Kinds", "name").textType()).isEqualTo("VisibleString");
        assertThat(type("Kinds", "name").alphabet()).hasToString("32..126");
        assertThat(type("Frequencies", "Value").isAscending()).isTrue();
        assertThatIllegalStateException().isThrownBy(type("Kinds", "name")::newMessage);
    }

    @Test
    void tellsTheRootFromExtensions() {
        Descriptor growing = Samples.create("Growing").descriptor();
        assertThat(growing.isExtensible()).isTrue();
        assertThat(growing.additionCount()).isEqualTo(1);
        assertThat(growing.members()).extracting(Member::addition).containsExactly(-1, 0);
        assertThat(type("Kinds", "data").root().contains(3)).isFalse();
        assertThat(type("Kinds", "data").permitted().contains(3)).isTrue();
    }

    @Test
    void namesMayHoldSeparators() {
        assertThat(DescriptorParser.list("a%2Cb,%24%7c")).containsExactly("a,b", "$|");
    }

    private static Descriptor type(String owner, String member) {
        return Samples.create(owner).descriptor().member(member).orElseThrow().type();
    }
}
