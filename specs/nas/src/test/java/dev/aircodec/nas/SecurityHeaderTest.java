package dev.aircodec.nas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.aircodec.nas.fivegs.FiveGsUplink;
import dev.aircodec.nas.fivegs.PlainUplink;
import dev.aircodec.nas.fivegs.SecurityProtectedNasMessageUplink;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.testkit.Allocation;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityHeaderTest {
    private static final HexFormat HEX = HexFormat.of();

    private final GsmCodec codec = new GsmCodec();
    private final SecurityHeader header = new SecurityHeader();

    @ParameterizedTest
    @CsvSource({
        "7e02a1b2c3d4090102, 2, true, 9, 090102, 0102",
        "7e03a1b2c3d4ff7e0043, 3, false, 255, ff7e0043, 7e0043",
        "47a1b2c3d4000102, 4, true, 0, 000102, 0102",
        "57a1b2c3d407074d, 5, false, 7, 07074d, 074d",
        "b7a1b2c3d407, 11, false, 7, 07, ''",
        "c7e5c3d4, 12, false, 5, c7e5, ''",
        "f725c3d4, 15, false, 5, f725, ''"
    })
    void findsThePartsInAnArrayAndInABuffer(
            String hex, int type, boolean ciphered, int number, String covered, String body) {
        byte[] padded = HEX.parseHex("eeeeee" + hex + "ee");
        ByteBuffer direct = ByteBuffer.allocateDirect(padded.length).put(0, padded);
        for (int turn = 0; turn < 2; turn++) {
            assertThat(turn == 0 ? header.wrap(direct, 3, hex.length() / 2) : header.wrap(padded, 3, hex.length() / 2))
                    .isTrue();
            assertThat(header.getType()).isEqualTo(type);
            assertThat(header.isCiphered()).isEqualTo(ciphered);
            assertThat(header.getSequenceNumber()).isEqualTo(number);
            assertThat(part(padded, header.getIntegrityOffset(), header.getIntegrityLength()))
                    .isEqualTo(covered);
            assertThat(part(padded, header.getBodyOffset(), header.getBodyLength()))
                    .isEqualTo(body);
            assertThat(header.hasMac(0xa1b2c3d4)).isTrue();
            assertThat(header.hasMac(0xa1b2c3d5)).isFalse();
            header.setMac(0x11223344);
        }

        assertThat(HEX.formatHex(padded))
                .isEqualTo("eeeeee" + hex.replace("a1b2", "1122").replace("c3d4", "3344") + "ee");
        assertThat(direct).isEqualTo(ByteBuffer.wrap(padded));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "7e",
                "7e0043",
                "074e0900000000",
                "c201d911000000",
                "2e0101c1ffff91",
                "7e02a1b2c3d4",
                "27a1b2c3d4",
                "c7e5c3",
                "7e0ca1b2c3d40901",
                "67a1b2c3d40901"
            })
    void aPlainOrCutMessageOrAReservedTypeHasNone(String hex) {
        assertThat(header.wrap(HEX.parseHex(hex), 0, hex.length() / 2)).isFalse();
        assertThatIllegalStateException().isThrownBy(header::getBodyOffset).withMessageContaining("no security header");
    }

    @Test
    void aStackProtectsAndOpensInPlace() {
        var message = new SecurityProtectedNasMessageUplink();
        message.setSecurityHeaderType(2).setSequenceNumber(7).setMessageAuthenticationCode(0);
        message.getMutableBody().getMutablePlain().getMutableRegistrationComplete();
        byte[] pdu = new byte[64];
        var plain = new PlainUplink();

        int length = send(message, pdu);
        var received = new FiveGsUplink();
        codec.decode(pdu, 0, length, received);
        assertThat(HEX.formatHex(pdu, 0, length)).isEqualTo("7e0207245a1907245a19");
        assertThat(received.toString()).contains("Ciphered");

        receive(pdu, length, plain);
        assertThat(plain.hasRegistrationComplete()).isTrue();
        assertThat(Allocation.whenWarm(() -> receive(pdu, send(message, pdu), plain)))
                .isZero();
    }

    private int send(SecurityProtectedNasMessageUplink message, byte[] pdu) {
        int length = codec.encode(message, pdu, 0);
        header.wrap(pdu, 0, length);
        cipher(pdu, header.getBodyOffset(), header.getBodyLength());
        header.setMac(mac(pdu, header.getIntegrityOffset(), header.getIntegrityLength()));
        return length;
    }

    private void receive(byte[] pdu, int length, PlainUplink plain) {
        if (header.wrap(pdu, 0, length)
                && header.hasMac(mac(pdu, header.getIntegrityOffset(), header.getIntegrityLength()))) {
            if (header.isCiphered()) {
                cipher(pdu, header.getBodyOffset(), header.getBodyLength());
            }
            codec.decode(pdu, header.getBodyOffset(), header.getBodyLength(), plain);
        }
    }

    private static void cipher(byte[] octets, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            octets[i] ^= 0x5a;
        }
    }

    private static int mac(byte[] octets, int offset, int length) {
        int last = 0;
        for (int i = offset; i < offset + length; i++) {
            last = last << 8 | octets[i] & 0xff;
        }
        return last;
    }

    private static String part(byte[] octets, int offset, int length) {
        return HEX.formatHex(octets, offset, offset + length);
    }
}
