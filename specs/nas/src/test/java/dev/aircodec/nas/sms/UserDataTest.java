package dev.aircodec.nas.sms;

import static dev.aircodec.nas.sms.Tpdus.assertEncodes;
import static dev.aircodec.nas.sms.Tpdus.submit;
import static dev.aircodec.nas.sms.Tpdus.uplink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 23.040 9.2.3.24 and TS 23.038, in an SMS-SUBMIT. */
class UserDataTest {
    /** What stands between the first octet and TP-DCS. */
    private static final String MIDDLE = "01 03 81 21f3 00";

    private final GsmCodec codec = new GsmCodec();

    @ParameterizedTest
    @CsvSource(textBlock = """
            '',        00, 00
            hello,     00, 05 e8329bfd06
            1234567,   00, 07 31d98c56b3dd00
            1234567@,  00, 08 31d98c56b3dd00
            €[,        00, 04 9bf28607
            Я😀,       08, 06 042f d83d de00
            """)
    void textIsCountedInSeptetsOrOctets(String text, String scheme, String data) {
        SmsSubmit submit = submit().setDataCodingScheme(Integer.parseInt(scheme, 16));
        submit.getMutableUserData().setText(text);

        assertEncodes(submit, "01" + MIDDLE + scheme + data);
        assertThat(uplink("01" + MIDDLE + scheme + data).getSmsSubmit()).isEqualTo(submit);
        assertThat(userData("01", scheme, data).hasTextCoding()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            7-bit,  00 0c 11 40 53 4c 80 84 a8 bf c0 cc d8 df f0 f3 f8
            octets, 04 16 44 20 24 28 3c 60 78 f4 f7 fc
            UCS2,   08 19 48 5b e0 ef
            """)
    void theCodingGroupGivesTheAlphabet(String alphabet, String schemes) {
        for (String scheme : schemes.split(" ", -1)) {
            UserData data = userData("01", scheme, "02 4121");

            assertThat(
                            data.hasText()
                                    ? data.getText().toString()
                                    : data.getOctets().toHex())
                    .as(scheme)
                    .isEqualTo(alphabet.equals("7-bit") ? "AB" : alphabet.equals("UCS2") ? "\u4121" : "4121");
        }
    }

    @Test
    void aHeaderSetsItsFlagItsLengthAndTheFillBits() {
        SmsSubmit submit = submit();
        UserData data = submit.getMutableUserData().setText("Hi");
        data.getMutableHeader()
                .add()
                .getMutableConcatenation()
                .setReference(7)
                .setTotalParts(2)
                .setPartNumber(1);
        assertEncodes(submit, "41" + MIDDLE + "00 09 05 0003070201 9069");

        data.getMutableHeader()
                .get(0)
                .getMutableConcatenation16()
                .setReference(0x1234)
                .setTotalParts(2)
                .setPartNumber(1);
        assertEncodes(submit, "41" + MIDDLE + "00 0a 06 080412340201 c834");

        data.clearHeader();
        assertEncodes(submit, "01" + MIDDLE + "00 02 c834");
    }

    @Test
    void headerElementsAreTyped() {
        UserData data = userData("41", "04", "0f 0d 05040b8423f0 0402f0f1 0901aa ff");

        assertThat(data.getHeader().get(0).getPorts16().getDestinationPort()).isEqualTo(2948);
        assertThat(data.getHeader().get(1).getPorts().getOriginatorPort()).isEqualTo(0xf1);
        assertThat(data.getHeader().get(2).getOther().getData().toHex()).isEqualTo("aa");
        assertThat(data.getOctets().toHex()).isEqualTo("ff");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ş,  07 03 240101 d8cc01
            á,  07 03 240102 d88401
            ã,  07 03 240103 d8ec01
            ı,  06 03 250101 3800
            ∞,  06 03 250103 a800
            ì,  06 03 250102 3800
            ì,  06 03 25010e 3800
            """)
    void aNationalShiftChangesTheTable(String text, String hex) {
        UserData data = userData("41", "00", hex);

        assertThat(data.getText()).hasToString(text);
        assertThat(data.hasTextCoding()).isFalse();
    }

    @Test
    void aShiftToALanguageWithoutATableGivesSeptets() {
        UserData data = userData("41", "00", "07 03 250106 a85800");

        assertThat(data.hasText()).isFalse();
        assertThat(data.getSeptets().toHex()).isEqualTo("1516");
        assertThat(userData("41", "00", "07 03 240106 a95880").getSeptets().toHex())
                .isEqualTo("1516");
        assertThat(userData("41", "08", "06 03 250106 0915").getText()).hasToString("क");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            a return in the spare septet, 01, 00, 07 31d98c56b3dd1a,          1234567
            a fill bit that is set,       41, 00, 09 05 0003070201 9169,      Hi
            an escape at the end,         01, 00, 02 c10d,                    'A '
            an unknown escape,            01, 00, 02 9b20,                    A
            two escapes,                  01, 00, 02 9b0d,                    ' '
            an odd octet of UCS2,         01, 08, 03 004100,                  A
            trailing octets,              01, 00, 01 41 ff00,                 A
            a length beyond 140 octets,   01, 08, a0 0041,                    A
            an empty header,              41, 08, 03 00 0041,                 A
            an element of a wrong length, 41, 08, 06 03 000107 0041,          A
            an element beyond its header, 41, 08, 06 03 090507 0041,          A
            a header beyond the data,     41, 00, 03 090003,                  ''
            a flag without a header,      41, 00, 00,                         ''
            a length inside the header,   41, 00, 06 05 0003070201,           ''
            """)
    void oddDataIsReadAndSentAsItCame(String what, String first, String scheme, String data, String text) {
        assertThat(userData(first, scheme, data).getText()).as(what).hasToString(text);
    }

    @Test
    void aFinalReturnAndHalfASurrogatePairAreText() {
        assertThat(userData("01", "00", "08 31d98c56b3dd1a").getText()).hasToString("1234567\r");
        assertThat(userData("01", "08", "04 0041 d83d").getText()).hasToString("A\ud83d");
    }

    @Test
    void aMalformedHeaderShows() {
        SmsUplink tpdu = uplink("41" + MIDDLE + "08 0b 08 000107 0003070201 0041");
        UserData.Header header = tpdu.getSmsSubmit().getUserData().getHeader();

        assertThat(tpdu.tookErrorBranch()).isTrue();
        assertThat(header.get(0).getInvalid().getWrongLength().getIdentifier()).isZero();
        assertThat(header.get(1).getConcatenation().getReference()).isEqualTo(7);
        assertThat(userData("41", "04", "02 0500").getInvalidHeader().toHex()).isEqualTo("0500");
    }

    @Test
    void keptBitsAreDroppedWhenTheTextOrTheHeaderChanges() {
        SmsSubmit submit = uplink("41" + MIDDLE + "00 09 05 0003070201 9169").getSmsSubmit();
        submit.getMutableUserData().clearHeader();
        assertEncodes(submit, "01" + MIDDLE + "00 02 c834");

        submit = uplink("01" + MIDDLE + "08 a0 0041").getSmsSubmit();
        submit.getMutableUserData().setText("B");
        assertEncodes(submit, "01" + MIDDLE + "08 02 0042");
    }

    @Test
    void dataThatIsCutShortIsAnError() {
        assertThatThrownBy(() -> userData("01", "00", "05 e8329b")).isInstanceOf(DecodeException.class);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0, a, 160, 'it takes 161 units of 7 bits, and there is room for 160'
            0, €, 80,  'it takes 162 units of 7 bits, and there is room for 160'
            8, Я, 70,  'it takes 142 units of 8 bits, and there is room for 140'
            """)
    void textHasALimit(int scheme, String character, int most, String error) {
        SmsSubmit submit = submit().setDataCodingScheme(scheme);
        submit.getMutableUserData().setText(character.repeat(most));
        assertThat(codec.encode(submit)).hasSize(9 + 140);

        submit.getMutableUserData().setText(character.repeat(most + 1));
        assertThatThrownBy(() -> codec.encode(submit))
                .isInstanceOf(EncodeException.class)
                .hasMessageContaining(error);
    }

    @Test
    void textMustSuitItsCodingScheme() {
        SmsSubmit submit = submit();
        submit.getMutableUserData().setText("a😀");

        assertThatThrownBy(() -> codec.encode(submit))
                .hasMessageContaining("the 7-bit alphabet has no character U+1F600");
        assertThatThrownBy(() -> codec.encode(submit.setDataCodingScheme(SmsSubmit.DATA_CODING_SCHEME_BINARY)))
                .isInstanceOf(EncodeException.class)
                .hasMessageContaining("User data.Text");
    }

    private static UserData userData(String first, String scheme, String data) {
        return uplink(first + MIDDLE + scheme + data).getSmsSubmit().getUserData();
    }
}
