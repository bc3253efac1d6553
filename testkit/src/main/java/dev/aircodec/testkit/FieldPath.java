package dev.aircodec.testkit;

import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A member, alternative or item on the way to a field. */
record FieldPath(Message owner, int slot) {
    /** Follows the path of an error as far as the message goes. Names may hold dots, so they are matched, not split. */
    static List<FieldPath> follow(Message root, String path) {
        List<FieldPath> steps = new ArrayList<>();
        Message owner = root;
        for (String rest = path; !rest.isEmpty(); rest = rest.startsWith(".") ? rest.substring(1) : rest) {
            String remaining = rest;
            boolean item = owner.descriptor().kind() == Kind.LIST;
            Optional<Member> member = owner.descriptor().members().stream()
                    .filter(one -> remaining.equals(one.name())
                            || remaining.startsWith(one.name() + ".")
                            || remaining.startsWith(one.name() + "["))
                    .max(Comparator.comparingInt(one -> one.name().length()));
            if (item ? !rest.startsWith("[") : member.isEmpty()) {
                break;
            }
            FieldPath step = new FieldPath(
                    owner,
                    item
                            ? Integer.parseInt(rest.substring(1, rest.indexOf(']')))
                            : member.get().slot());
            steps.add(step);
            rest = rest.substring(
                    item ? rest.indexOf(']') + 1 : member.get().name().length());
            if (!step.isPresent() || step.type().kind().isScalar() || !(step.part() instanceof Message next)) {
                break;
            }
            owner = next;
        }
        return steps;
    }

    Member member() {
        return owner.descriptor().memberAt(slot);
    }

    Descriptor type() {
        return member().type();
    }

    boolean isPresent() {
        return Reflection.has(owner, slot);
    }

    Part part() {
        return Reflection.getPart(owner, slot);
    }
}
