package dev.aircodec.nas.eps;

import static dev.aircodec.nas.Hex.decoded;
import static dev.aircodec.nas.Hex.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The IEs of EMM, with octets that were worked out from TS 24.301. */
class EmmValuesTest {
    private final GsmCodec codec = new GsmCodec();

    private static GsmMessage message(String type) {
        return (GsmMessage) new SpecCatalog().newMessage(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EPS mobile identity | f6 62f220 8001 02 c0000003 | {"MCC":"262","MNC":"02","MME group ID":32769,"MME code":2,"M-TMSI":3221225475}
            EPS mobile identity | 09 10 10 10 32 54 76 98    | {"IMSI":"001010123456789"}
            EPS mobile identity | 01 10 10 10 32 54 76 f8    | {"IMSI":"00101012345678"}
            EPS mobile identity | 1b 32 54 76 98 10 32 04    | {"IMEI":"123456789012340"}
            Tracking area identity list | 01 00f110 0001 0100        | {"One PLMN":{"MCC":"001","MNC":"01","TACs":[1,256]}}
            Tracking area identity list | 22 130014 0005             | {"Count":3,"MCC":"310","MNC":"410","First TAC":5}
            Tracking area identity list | 3f 00f110 0005             | "Count":16,
            Tracking area identity list | 41 00f110 0001 62f220 0002 | "TAC":1},{"MCC":"262","MNC":"02","TAC":2}]
            Tracking area identity list | 00 00f110 0001 20 00f110 0009 | "TACs":[1]}},{"Consecutive":{"Count":1,
            EPS bearer context status   | 6081                       | [5,6,8,15]
            EPS bearer context status   | 2100                       | [0,5]
            Paging restriction          | 03 2001                    | {"Type":3,"Unrestricted bearers":[5,8]}
            Paging restriction          | 02                         | {"Type":2}
            UE radio capability ID      | 21 a3 fb                   | "123ab"
            UE radio capability ID      | 01 02 00 00 00 5a fc       | "1020000000a5cf"
            Extended emergency number list | 01 0211f2 03e7f01c 0111 00 | true,"Numbers":[{"Digits":"112","Sub-services":"gas"},{"Digits":"11","Sub-services":""}]
            Extended emergency number list | 00 0111 07 61f1985c369f1b  | "Sub-services":"abcdefg"}
            Extended emergency number list | 00 0111 03 e7f0fc          | "Sub-services":"gas",
            Unavailability information     | 19 00003c 000100           | {"Type":1,"Duration":60,"Start":256}
            Unavailability information     | 10 000100                  | {"Type":0,"Start":256}
            Unavailability configuration   | 03 00003c                  | {"End report not needed":true,"Duration":60}
            S&F satellite operation parameters | 0b 0010 000020 02 0708 | "Wait time":16,"Uplink delivery time":32,"Monitoring list":[7,8]
            S&F satellite operation parameters | 04                     | {"Monitoring list indication":1}
            Registration wait range            | 05 22                  | {"Minimum":10,"Maximum":120}
            Access technology utilization control | 01 04               | "NG-RAN restricted":false,"E-UTRAN restricted":true
            NAS security parameters to E-UTRA  | 00000001 12 0b         | {"Ciphering":1,"Integrity":2},"NAS key set identifier":{"Mapped":true,"KSI":3}
            Ciphering key data | 0001 000102030405060708090a0b0c0d0e0f 01aa 00000020 6210130300 003c 00 | "Type 3-1":true
            Ciphering key data | 0001 000102030405060708090a0b0c0d0e0f 00 80000000 6210130300 003c 06 0000f1100007 | "TACs":[7]
            EPS-Downlink | 0764 01 6004 912143f5 6121 6201 | "Digits":"12345"},"SS Code":33,"LCS indicator":1
            EPS-Downlink | 074e 16 1d06 0000f1100007       | "TACs":[7]
            """)
    void isReadAndSentAgain(String type, String hex, String members) {
        String json = Json.write(decoded(hex, message(type)));

        assertThat(json).contains(members).doesNotContain("$ies", "$tail");
        assertThat(codec.encode(Json.read(json, message(type)))).isEqualTo(octets(hex));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UE network capability             | {"EEA0":true,"EIA2":true}                    | 8020
            UE network capability             | {"EPS-UPIP":true,"N1 mode":true}             | 0001 0000 0000 20
            UE network capability             | {"UCS2":true,"RACS":true,"MINT":true}        | 0000 0080 0000 00 01 80
            UE security capability            | {"EEA1":true,"GEA3":true}                    | 4000 0000 10
            UE additional security capability | {"EA1":true,"EA15":true,"IA2":true}          | 4001 2000
            EPS network feature support       | {"IMS voice over PS":true,"CS-LCS":2}        | 11
            EPS network feature support       | {"Extended PCO":true,"Paging restriction":true} | 00 08 08
            Tracking area identity list       | [{"One PLMN":{"MCC":"001","MNC":"01","TACs":[1,2,3]}}] | 02 00f110 0001 0002 0003
            """)
    void onlyWhatMattersIsSet(String type, String json, String hex) {
        String whole = json.startsWith("[") ? "{\"Partial lists\":" + json + "}" : json;

        assertThat(codec.encode(Json.read(whole, message(type)))).isEqualTo(octets(hex));
    }

    @Test
    void whatNoIeCanHoldIsRefused() {
        var tacs =
                new ConsecutiveTacs().setMcc("001").setMnc("01").setFirstTac(1).setCount(17);
        var complete = new SecurityModeComplete().setUeRadioCapabilityId("12g4");
        var number = new ExtendedEmergencyNumber().setDigits("112").setSubServices("\u4e2d");
        var accept = new ServiceAccept();
        accept.getMutableEpsBearerContextStatus().getMutableActiveBearers().add(16);

        assertThatThrownBy(() -> codec.encode(tacs)).isInstanceOf(EncodeException.class);
        assertThatThrownBy(() -> codec.encode(complete)).hasMessageContaining("no hexadecimal digit");
        assertThatThrownBy(() -> codec.encode(number)).hasMessageContaining("character U+4E2D");
        assertThatThrownBy(() -> codec.encode(accept)).isInstanceOf(EncodeException.class);
    }

    @Test
    void timersAreSeconds() {
        var accept = decoded("0749 00 5a49 17e0 5e0121 6a0105", new TrackingAreaUpdateAccept());

        assertThat(accept.getT3412Value()).isEqualTo(54 * 60);
        assertThat(accept.getT3402Value()).isEqualTo(-1);
        assertThat(accept.getT3412ExtendedValue().getSeconds()).isEqualTo(3600);
        assertThat(accept.getT3324Value().getSeconds()).isEqualTo(10);
    }

    @Test
    void codesHaveTheirMeanings() {
        var drx = decoded("35", new ExtendedDrxParameters());
        var place = decoded("c00000 c00000", new UeCoarseLocationInformation());
        var information = decoded("0761 46 8a 47 62101321430040", new EmmInformation());

        assertThat(drx.getPagingTimeWindowInSeconds()).isEqualTo(5.12);
        assertThat(drx.getCycleInSeconds()).isEqualTo(81.92);
        assertThat(decoded("03", new NbS1DrxParameter()).getCycleInFrames()).isEqualTo(128);
        assertThat(place.getLatitudeInDegrees()).isEqualTo(-45);
        assertThat(place.getLongitudeInDegrees()).isEqualTo(90);
        assertThat(decoded("0764 01 6121", new CsServiceNotification()).getSsCode())
                .isEqualTo(CsServiceNotification.SS_CODE_FORWARDING_UNCONDITIONAL);
        assertThat(information.getLocalTimeZoneInMinutes()).isEqualTo(-7 * 60);
        assertThat(information.getUniversalTimeText()).isEqualTo("2026-01-31 12:34:00 UTC");
    }
}
