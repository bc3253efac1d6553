package dev.aircodec.runtime;

/** Cuts a message whose decode failed down to the fields that were read, and the groups around the fault. */
final class Salvage {
    private Salvage() {}

    static void keepWhatWasRead(AbstractMessage message, String path, FieldOffsets offsets) {
        Descriptor type = message.descriptor();
        int failed = -1;
        int end = 0;
        if (message instanceof ListMessage list) {
            list.size = 0;
            while (offsets.of(list, list.size).isPresent()) {
                list.size++;
            }
            String step = "[" + list.size + "]";
            failed = path.startsWith(step) ? list.size : -1;
            end = step.length();
        } else {
            for (Member member : type.members()) {
                if (offsets.of(message, member.slot()).isEmpty()) {
                    Reflection.remove(message, member.slot());
                }
                // Names may hold dots, so the longest that fits is taken.
                if ((path + ".").replace('[', '.').startsWith(member.name().replace('[', '.') + ".")
                        && member.name().length() > end) {
                    failed = member.slot();
                    end = member.name().length();
                }
            }
        }
        if (failed >= 0
                && !type.memberAt(failed).type().kind().isScalar()
                && message.part(failed) instanceof AbstractMessage inner) {
            message.occupy(failed);
            keepWhatWasRead(inner, path.substring(path.startsWith(".", end) ? end + 1 : end), offsets);
        }
    }
}
