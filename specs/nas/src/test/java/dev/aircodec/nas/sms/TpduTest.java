package dev.aircodec.nas.sms;

import static dev.aircodec.nas.sms.Tpdus.TIME;
import static dev.aircodec.nas.sms.Tpdus.assertEncodes;
import static dev.aircodec.nas.sms.Tpdus.downlink;
import static dev.aircodec.nas.sms.Tpdus.submit;
import static dev.aircodec.nas.sms.Tpdus.uplink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.GsmCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields of TS 23.040 9.2.2 around the user data. */
class TpduTest {
    private static final String STATUS = "06 2a 03 81 21f3" + TIME + TIME + "46";

    private final GsmCodec codec = new GsmCodec();

    @ParameterizedTest
    @CsvSource(textBlock = """
            00 81,             '',      true
            04 91 2143,        1234,    true
            05 81 1a00fb,      *100#,   true
            03 81 2103,        123,     false
            04 81 21f3,        123,     false
            04 81 f132,        123,     false
            07 d0 c2b07b0d,    Bank,    true
            08 d0 c2b07b0d,    Bank,    false
            0d d0 31d98c56b3dd00, 1234567, true
            16 81 1111111111111111111111, 1111111111111111111111, false
            """)
    void anAddressIsCountedInHalfOctets(String hex, String value, boolean usual) {
        Address address =
                downlink("04" + hex + "00 00" + TIME + "00").getSmsDeliver().getOriginatingAddress();

        assertThat(address.hasText() ? address.getText() : address.getDigits()).hasToString(value);
        assertThat(address.hasTextCoding() || address.hasDigitsCoding()).isNotEqualTo(usual);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            +123,                  make its type of number international
            12x,                   U+0078 is no digit
            123456789012345678901, there is room for 20
            """)
    void badDigitsAreRefused(String digits, String error) {
        SmsSubmit submit = submit();
        submit.getMutableDestinationAddress().setDigits(digits);

        assertThatThrownBy(() -> codec.encode(submit)).hasMessageContaining(error);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            42 20 92 31 50 90 40, 2024-02-29 13:05:09 +01:00, 60
            99 21 13 32 95 95 49, 2099-12-31 23:59:59 -03:30, -210
            42 20 92 f1 5a 90 08, 2024-02-29 10:05:09 +00:00, 0
            """)
    void aTimeStampHasItsDigitsSwapped(String hex, String text, int zone) {
        SmsDeliver deliver = downlink("04 00 81 00 00" + hex + "00").getSmsDeliver();

        assertThat(deliver.getServiceCentreTimeStampText()).isEqualTo(text);
        assertThat(deliver.getServiceCentreTimeStamp().getTimeZone()).isEqualTo(zone);
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "143, 720", "144, 750", "167, 1440", "168, 2880", "196, 43200", "197, 50400", "255, 635040"})
    void aRelativeValidityPeriodHasFourScales(int period, long minutes) {
        assertThat(submit().setRelativeValidityPeriod(period).getRelativeValidityPeriodInMinutes())
                .isEqualTo(minutes);
    }

    @Test
    void aValidityPeriodSetsItsFormat() {
        SmsSubmit submit = submit().setRelativeValidityPeriod(167);
        assertEncodes(submit, "11 01 038121f3 00 00 a7 00");

        submit.getMutableAbsoluteValidityPeriod()
                .setYear(24)
                .setMonth(2)
                .setDay(29)
                .setHour(13)
                .setMinute(5)
                .setSecond(9)
                .setTimeZone(60);
        assertThatThrownBy(() -> codec.encode(submit))
                .hasMessageContaining("different values of 'Validity period format'");
        submit.clearRelativeValidityPeriod();
        assertEncodes(submit, "19 01 038121f3 00 00" + TIME + "00");

        submit.clearAbsoluteValidityPeriod();
        submit.getMutableEnhancedValidityPeriod().setSingleShot(true).setSeconds(30);
        assertEncodes(submit, "09 01 038121f3 00 00 421e0000000000 00");
    }

    @Test
    void anEnhancedValidityPeriodHasItsOwnFormats() {
        assertThat(enhanced("00 000000000000")).isEqualTo(new EnhancedValidityPeriod());
        assertThat(enhanced("01 0b0000000000").getRelativeValidityPeriodInMinutes())
                .isEqualTo(60);
        assertThat(enhanced("03 100351000000").getDurationInSeconds()).isEqualTo(5415);
        assertThat(enhanced("82 001e00000000").getExtended().toHex()).isEqualTo("001e00000000");
        assertThat(enhanced("05 010203040506").getStrayPeriodFormat()).isEqualTo(5);
    }

    @Test
    void aReportSetsItsParameterIndicator() {
        SmsDeliverReport report = new SmsDeliverReport();
        assertEncodes(report, "00 00");
        assertEncodes(report.setFailureCause(SmsDeliverReport.FAILURE_CAUSE_MEMORY_CAPACITY_EXCEEDED), "00 d3 00");

        report.getMutableUserData().setText("Hi");
        assertEncodes(report, "00 d3 04 02 c834");
        assertEncodes(report.setProtocolIdentifier(0x7f).setDataCodingScheme(0), "00 d3 07 7f 00 02 c834");
        assertThat(uplink("00 d3 07 7f 00 02 c834").getSmsDeliverReport()).isEqualTo(report);
    }

    @Test
    void aReportKeepsBitsThatAnnounceNothing() {
        SmsSubmitReport report = downlink("41 c5 92 8100" + TIME + "08 abcd").getSmsSubmitReport();

        assertThat(report.getFailureCause()).isEqualTo(SmsSubmitReport.FAILURE_CAUSE_DUPLICATE);
        assertThat(report.getStrayHeaderIndicator()).isEqualTo(1);
        assertThat(report.getStrayParameterIndicator()).isEqualTo(0x10);
        assertThat(report.getDataCodingScheme()).isEqualTo(8);
    }

    @Test
    void aStatusReportMayEndBeforeItsParameters() {
        SmsStatusReport report = downlink(STATUS).getSmsStatusReport();

        assertThat(report.getStatus()).isEqualTo(SmsStatusReport.STATUS_VALIDITY_PERIOD_EXPIRED);
        assertThat(report.hasParameters()).isFalse();
        assertThat(downlink(STATUS + "00").getSmsStatusReport().hasParameters()).isTrue();
        assertThat(downlink(STATUS + "04 02 c834")
                        .getSmsStatusReport()
                        .getParameters()
                        .getUserData()
                        .getText())
                .hasToString("Hi");
        // A SIM's record is filled with ones.
        assertThat(downlink(STATUS + "ffffff").getSmsStatusReport().hasParameters())
                .isFalse();
    }

    @Test
    void aCommandHasDataWithAHeader() {
        SmsCommand command = uplink("62 05 00 02 2a 038121f3 06 04 0402f0f1 aa").getSmsCommand();

        assertThat(command.getCommandType()).isEqualTo(SmsCommand.COMMAND_TYPE_DELETE);
        assertThat(command.getMessageNumber()).isEqualTo(42);
        assertThat(command.getCommandData().getHeader().get(0).hasPorts()).isTrue();
        assertThat(command.getCommandData().getOctets().toHex()).isEqualTo("aa");
    }

    @Test
    void theReservedTypeIsAnError() {
        assertThatThrownBy(() -> downlink("03 00 81 00 00" + TIME + "00")).isInstanceOf(DecodeException.class);
    }

    private static EnhancedValidityPeriod enhanced(String hex) {
        return uplink("09 01 0081 00 00" + hex + "00").getSmsSubmit().getEnhancedValidityPeriod();
    }
}
