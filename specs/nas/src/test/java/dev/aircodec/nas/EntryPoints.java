package dev.aircodec.nas;

import dev.aircodec.nas.eps.EpsDownlink;
import dev.aircodec.nas.eps.EpsUplink;
import dev.aircodec.nas.fivegs.FiveGsDownlink;
import dev.aircodec.nas.fivegs.FiveGsUplink;
import dev.aircodec.nas.sms.SmsDownlink;
import dev.aircodec.nas.sms.SmsUplink;
import dev.aircodec.runtime.GsmMessage;
import java.util.stream.Stream;

final class EntryPoints {
    private EntryPoints() {}

    static Stream<GsmMessage> all() {
        return Stream.of(
                new EpsUplink(),
                new EpsDownlink(),
                new FiveGsUplink(),
                new FiveGsDownlink(),
                new SmsUplink(),
                new SmsDownlink());
    }
}
