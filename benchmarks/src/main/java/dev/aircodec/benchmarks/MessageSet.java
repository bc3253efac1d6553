package dev.aircodec.benchmarks;

import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.UperCodec;
import java.util.List;

/** The messages that a benchmark goes through, one after the other. */
public enum MessageSet {
    LTE_REAL("lte-rrc-r8", "uper"),
    LTE_RANDOM("lte-rrc-r8", "uper"),
    NR_RRC("nr-rrc", "uper"),
    UMTS_RRC("umts-rrc", "uper"),
    S1AP("s1ap", "per"),
    /** Without the procedures that mts-asn1 fails on. It cannot read the corpus's other specs at all. */
    S1AP_FOR_MTS("s1ap", "per"),
    NGAP("ngap", "per"),
    SS_ARGUMENT("ss", "ber"),
    CSN1("csn1", "gsm"),
    SI3_REST_OCTETS("csn1", "gsm"),
    SI13_REST_OCTETS("csn1", "gsm"),
    PACKET_UPLINK_ASSIGNMENT("csn1", "gsm"),
    MS_RA_CAPABILITY("csn1", "gsm"),
    LAYER_3("", "gsm"),
    SI3("", "gsm"),
    IMMEDIATE_ASSIGNMENT("", "gsm"),
    SETUP("", "gsm"),
    ATTACH_REQUEST("", "gsm"),
    EPS_NAS("", "gsm"),
    FIVEGS_NAS("", "gsm"),
    SMS("", "gsm");

    /** The folder of the corpus's specs, or nothing for a library. */
    final String spec;

    /** The encoding, as the peers name it. */
    final String rules;

    MessageSet(String spec, String rules) {
        this.spec = spec;
        this.rules = rules;
    }

    List<Sample> samples() {
        return switch (this) {
            case LTE_REAL -> Sample.bench("lte-r8-real");
            case LTE_RANDOM -> Sample.bench("lte-r8-random");
            case NR_RRC, UMTS_RRC, CSN1 -> Sample.vectors(spec + "-real", ".*");
            case S1AP, NGAP -> Sample.vectors(spec + "-real", ".*-PDU");
            case S1AP_FOR_MTS ->
                S1AP.samples().stream()
                        .filter(sample -> !sample.hex().matches("..(00|01|03|32).*"))
                        .toList();
            case SS_ARGUMENT ->
                Sample.vectors("ss-ber", "ForwardChargeAdviceArg").stream()
                        .filter(sample -> !sample.hex().startsWith("3080"))
                        .toList();
            case SI3_REST_OCTETS -> Sample.vectors("csn1-real", "SI3 Rest Octet");
            case SI13_REST_OCTETS -> Sample.vectors("csn1-real", "SI 13 Rest Octets");
            case PACKET_UPLINK_ASSIGNMENT ->
                Sample.vectors("csn1-real", "Downlink RLC/MAC control message").stream()
                        .filter(sample -> (sample.octets()[0] & 0xfc) == 0x28)
                        .toList();
            case MS_RA_CAPABILITY -> Sample.vectors("csn1-real", "MS RA capability value part");
            case LAYER_3 -> Sample.vectors("l3-real", ".*");
            case EPS_NAS -> Sample.vectors("eps-real", ".*");
            case FIVEGS_NAS -> Sample.vectors("5gs-real", ".*");
            case SMS -> Sample.vectors("sms-real", ".*");
            case SI3 -> Sample.vectors("l3-real", "SYSTEM INFORMATION TYPE 3");
            case IMMEDIATE_ASSIGNMENT, SETUP, ATTACH_REQUEST -> Sample.vectors("l3-real", name().replace('_', ' '));
        };
    }

    Catalog catalog() throws ReflectiveOperationException {
        String name = switch (this) {
            case EPS_NAS -> "dev.aircodec.nas.eps";
            case FIVEGS_NAS -> "dev.aircodec.nas.fivegs";
            case SMS -> "dev.aircodec.nas.sms";
            default -> spec.isEmpty() ? "dev.aircodec.gsm" : "dev.aircodec.corpus." + spec.replace("-", "");
        };
        return Class.forName(name + ".SpecCatalog")
                .asSubclass(Catalog.class)
                .getConstructor()
                .newInstance();
    }

    @SuppressWarnings("unchecked") // a set's codec suits its catalog
    Codec<Message> codec() {
        Codec<?> codec = switch (rules) {
            case "uper" -> new UperCodec();
            case "per" -> new AperCodec();
            case "ber" -> new BerCodec();
            default -> new GsmCodec();
        };
        return (Codec<Message>) codec;
    }
}
