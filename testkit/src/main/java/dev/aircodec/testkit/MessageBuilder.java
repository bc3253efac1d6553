package dev.aircodec.testkit;

import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.AperMessage;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a valid message from decisions. */
final class MessageBuilder {
    private static final int[] BUDGETS = {4, 16, 64, 256};
    private static final int MAX_FOCUS = 48;
    private static final int MAX_CONTAINERS = 3;

    private final Decisions decisions;
    private final ValueBuilder values;
    private final List<Message> around = new ArrayList<>();
private final Set<Message> keyed = Collections.newSetFromMap(new IdentityHashMap<>());
private int containers;

    /**
     * A place in the message.
     *
     * @param budget about how many values may lie under it
     * @param focus for how many more levels one member is filled whatever the budget, so that deep ones are reached
     */
    private record Site(String path, int budget, int focus) {
        Site child(int slot, int siblings, boolean focused) {
            return new Site(path + slot + "/", Math.max(0, budget - 1) / Math.max(1, siblings), focused ? focus - 1 : 0);
        }

        boolean isFree() {
            return budget > 0 || focus > 0;
        }
    }

    MessageBuilder(Decisions decisions) {
        this.decisions = decisions;
        this.values = new ValueBuilder(decisions);
    }

    void build(Message message) {
        fill(message, new Site("", BUDGETS[decisions.hint(BUDGETS.length)], decisions.hint(MAX_FOCUS)));
    }

    /** Gives one member, alternative or item a value. */
void build(Message owner, int slot) { slot(owner, slot, new Site("", 0, 0)); }

private void fill(Message message, Site site) {
    if (message instanceof OpenValue value) {
        open(value, site);
    } else {
        around.add(message);
        fillMembers(message, site);
        around.remove(around.size() - 1);
    }
}

/** The first open type under a key chooses it, and any others follow. */
private void open(OpenValue value, Site site) {
    Message owner = around.get(Math.max(0, around.size() - 1 - value.keyLevel()));
    if (keyed.add(owner) || !value.hasKey(owner)) { value.setKeyFor(alternative(value.descriptor(), site), owner); }
    int slot = value.alternativeFor(owner);
    if (slot < Reflection.slotCount(value)) { slot(value, slot, site.child(slot, 1, true)); } else { value.setUnknownAlternative(slot).setHex("0500"); }
}

private int alternative(Descriptor choice, Site site) {
    List<Member> alternatives = Heights.lowestFirst(choice);
    return alternatives.get(decisions.index(site.path() + "choice", alternatives.size(), site.isFree())).slot();
}

private void fillMembers(Message message, Site site) {
Descriptor type = message.descriptor();
        if (type.kind() == Kind.CHOICE) {
            int slot = alternative(type, site);
            slot(message, slot, site.child(slot, 1, true));
        } else if (type.kind() == Kind.LIST) {
            int reach = Math.max(site.budget(), site.isFree() ? 1 : 0);
            int size = values.size(type, site.path(), reach);
            for (int i = 0; i < size; i++) {
                slot(message, i, site.child(i, size, i == 0));
}
if (type.isAscending() && message instanceof NumberList set) {
    long[] numbers = set.toLongArray();
    set.clear();
    Arrays.stream(numbers).distinct().sorted().forEach(number -> set.addInt((int) number));
}
        } else {
            record(message, site);
        }
    }

    private void record(Message message, Site site) {
        List<Member> members = message.descriptor().members().stream()
                .filter(member -> !member.isEncodingDetail())
                .toList();
        List<Member> nested = members.stream()
                .filter(member -> !member.type().members().isEmpty())
                .toList();
        Member focused = site.focus() > 0 && !nested.isEmpty() ? nested.get(decisions.hint(nested.size())) : null;
        double chance = site.isFree() ? (1 + decisions.hint(3)) / 3.0 : 0;
        List<Member> present = new ArrayList<>();
        Map<Integer, Boolean> additions = new HashMap<>(Map.of(-1, true));
        for (Member member : members) {
            boolean inFocus = focused != null && focused.addition() == member.addition();
            boolean sent = additions.computeIfAbsent(
                    member.addition(),
                    addition -> decisions.flag(site.path() + "addition" + addition, inFocus ? 1 : chance));
            if (sent
                    && (!member.isOptional()
                            || decisions.flag(
                                    site.path() + member.slot() + "/present", member.equals(focused) ? 1 : chance))) {
                present.add(member);
            }
        }
        int sharing = (int) present.stream()
                .filter(member -> !member.type().kind().isScalar())
                .count();
        present.forEach(
                member -> slot(message, member.slot(), site.child(member.slot(), sharing, member.equals(focused))));
    }

    private void slot(Message owner, int slot, Site site) {
        Descriptor type = owner.descriptor().memberAt(slot).type();
values.stayInRoot(owner instanceof GsmMessage);
        if (type.kind().isScalar()) {
            Reflection.setScalar(owner, slot, values.scalar(type, site.path()));
            return;
        }
        Part part = Reflection.initPart(owner, slot);
        if (part instanceof Message message) {
            fill(message, site);
        } else if (!(part instanceof Container<?> container && contain(container, type, site))) {
            values.fill(part, type, site.path(), site.budget());
        }
    }

    /** Gives a CONTAINING string an encoding of its type, and tells whether its size allows that one. */
    private boolean contain(Container<?> container, Descriptor type, Site site) {
        if (containers == MAX_CONTAINERS) {
            return false;
        }
        Message contents = container.newContents();
        containers++;
        fill(contents, site.child(0, 2, true));
        containers--;
        byte[] encoding = contents instanceof UperMessage unaligned ? new UperCodec().encode(unaligned)
: contents instanceof AperMessage aligned ? new AperCodec().encode(aligned) : new BerCodec().encode((BerMessage) contents);
        int size = container instanceof OctetString octets
                ? octets.set(encoding).length()
                : ((BitString) container).set(encoding, 8 * encoding.length).length();
        return type.permitted().contains(size);
    }
}
