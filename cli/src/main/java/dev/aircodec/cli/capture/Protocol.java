package dev.aircodec.cli.capture;

import java.util.List;

/** Whose type a message in a capture is. LTE and UMTS give different types the same names, which their modules tell apart. */
public enum Protocol {
    LAYER_3("", 0, ""),
    RLC_MAC("a spec of RLC/MAC", 0, ""),
    UMTS_RRC("the spec of UMTS RRC", 12, """
            DL-DCCH-Message UL-DCCH-Message DL-CCCH-Message UL-CCCH-Message PCCH-Message DL-SHCCH-Message UL-SHCCH-Message
            BCCH-FACH-Message BCCH-BCH-Message MCCH-Message MSCH-Message HandoverToUTRANCommand InterRATHandoverInfo
            SystemInformation-BCH System-Information-Container UE-RadioAccessCapabilityInfo MasterInformationBlock
            #1 #2 #3 #4 #5 #5bis #6 #7 #8 #9 #10 #11 #11bis #12 #13 #13-1 #13-2 #13-3 #13-4 #14 #15 #15bis #15-1 #15-1bis
            #15-2 #15-2bis #15-2ter #15-3 #15-3bis #15-4 #15-5 #15-6 #15-7 #15-8 #16 #17 #18 #19 #20 #21 #22 #SB1 #SB2
            ToTargetRNC-Container TargetRNC-ToSourceRNC-Container""".replace("#", "SysInfoType")),
    LTE_RRC("the spec of LTE RRC", 13, """
            DL-CCCH-Message DL-DCCH-Message UL-CCCH-Message UL-DCCH-Message BCCH-BCH-Message BCCH-DL-SCH-Message PCCH-Message
            MCCH-Message BCCH-BCH-Message-MBMS BCCH-DL-SCH-Message-BR BCCH-DL-SCH-Message-MBMS SC-MCCH-Message-r13
            SBCCH-SL-BCH-Message SBCCH-SL-BCH-Message-V2X-r14 DL-CCCH-Message-NB DL-DCCH-Message-NB UL-CCCH-Message-NB
            UL-DCCH-Message-NB BCCH-BCH-Message-NB BCCH-BCH-Message-TDD-NB BCCH-DL-SCH-Message-NB PCCH-Message-NB
            SC-MCCH-Message-NB""");

    private final String spec;

    /** GSMTAP's type, and the name of each of its subtypes. */
    final int gsmtapType;

    @SuppressWarnings("ImmutableEnumChecker") // it is unmodifiable
    final List<String> subtypes;

    Protocol(String spec, int gsmtapType, String subtypes) {
        this.spec = spec;
        this.gsmtapType = gsmtapType;
        this.subtypes = List.of(subtypes.split("\\s+"));
    }

    /** Says what a user must give for these messages to be decoded. */
    public String spec() {
        return spec;
    }

    public boolean owns(String module) {
        boolean lte = module.matches("(?i).*(EUTRA|NBIOT|LTE).*");
        return this == LTE_RRC
                ? lte || module.startsWith("PC5")
                : this != UMTS_RRC || !(lte || module.matches("(NR|PC5)-.*"));
    }
}
