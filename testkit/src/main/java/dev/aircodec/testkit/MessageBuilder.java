package dev.aircodec.testkit;

import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Contents;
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
    private int maxBudget = BUDGETS[BUDGETS.length - 1];

    /**
     * A place in the message.
     *
     * @param budget about how many values may lie under it
     * @param focus for how many more levels one member is filled whatever the budget, so that deep ones are reached
     * @param route the members, one inside the other, that must be there
     */
    private record Site(String path, int budget, int focus, List<Member> route) {
        Site child(Member member, int slot, int siblings, boolean focused) {
            boolean onRoute = leadsTo(member) && (slot == 0 || slot == member.slot());
            return new Site(
                    path + slot + "/",
                    Math.max(0, budget - 1) / Math.max(1, siblings),
                    focused ? focus - 1 : 0,
                    onRoute ? route.subList(1, route.size()) : List.of());
        }

        boolean leadsTo(Member member) {
            return !route.isEmpty() && route.get(0).equals(member);
        }

        boolean isFree() {
            return budget > 0 || focus > 0;
        }
    }

    MessageBuilder(Decisions decisions) {
        this.decisions = decisions;
        this.values = new ValueBuilder(decisions);
    }

    /** Keeps messages small, where some would otherwise be large enough for fragments. */
    MessageBuilder withBudgetUpTo(int values) {
        maxBudget = values;
        return this;
    }

    void build(Message message) {
        build(message, "", List.of());
    }

    void build(Message message, String path, List<Member> route) {
        fill(
                message,
                new Site(
                        path,
                        Math.min(maxBudget, BUDGETS[decisions.hint(BUDGETS.length)]),
                        decisions.hint(Math.min(maxBudget + 1, MAX_FOCUS)),
                        route));
    }

    /** Gives one member, alternative or item a value. */
    void build(Message owner, int slot, String path, int budget) {
        slot(owner, slot, new Site(path, budget, 0, List.of()));
    }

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
        if (keyed.add(owner) || !value.hasKey(owner)) {
            value.setKeyFor(alternative(value.descriptor(), site), owner);
        }
        int slot = value.alternativeFor(owner);
        if (slot < Reflection.slotCount(value)) {
            while (value.nextWithKeyOf(slot) < Reflection.slotCount(value)
                    && (site.route().isEmpty()
                            ? decisions.index(site.path() + "type" + slot, 2, site.isFree()) > 0
                            : !site.route().get(0).equals(value.descriptor().memberAt(slot)))) {
                slot = value.nextWithKeyOf(slot);
            }
            slot(value, slot, site.child(value.descriptor().memberAt(slot), slot, 1, true));
        } else {
            value.setUnknownAlternative(slot).setHex("0500");
        }
    }

    private int alternative(Descriptor choice, Site site) {
        if (!site.route().isEmpty() && choice.members().contains(site.route().get(0))) {
            return site.route().get(0).slot();
        }
        List<Member> alternatives = Heights.lowestFirst(choice);
        return alternatives
                .get(decisions.index(site.path() + "choice", alternatives.size(), site.isFree()))
                .slot();
    }

    private void fillMembers(Message message, Site site) {
        Descriptor type = message.descriptor();
        if (type.kind() == Kind.CHOICE) {
            int slot = alternative(type, site);
            slot(message, slot, site.child(type.memberAt(slot), slot, 1, true));
        } else if (type.kind() == Kind.LIST) {
            int reach = Math.max(site.budget(), site.isFree() ? 1 : 0);
            int size = Math.max(
                    values.size(type, site.path(), reach),
                    site.route().isEmpty() ? 0 : (int) type.permitted().ceiling(1));
            for (int i = 0; i < size; i++) {
                slot(message, i, site.child(type.memberAt(0), i, size, i == 0));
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
                // TS 24.007 11.2.3.1.2: a receiver ignores a message in which this is set.
                .filter(member -> !member.isEncodingDetail() && !member.name().equals("Skip indicator"))
                .toList();
        List<Member> nested = members.stream()
                .filter(member -> !member.type().members().isEmpty())
                .toList();
        Member focused = members.stream()
                .filter(site::leadsTo)
                .findFirst()
                .orElseGet(
                        () -> site.focus() > 0 && !nested.isEmpty() ? nested.get(decisions.hint(nested.size())) : null);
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
        present.forEach(member ->
                slot(message, member.slot(), site.child(member, member.slot(), sharing, member.equals(focused))));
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
        if (containers >= MAX_CONTAINERS && site.route().isEmpty()) {
            return false;
        }
        Message contents = container.newContents();
        containers++;
        fill(contents, new Site(site.path() + "0/", site.budget() / 2, site.focus() - 1, site.route()));
        containers--;
        return type.permitted().contains(Contents.encode(contents, container));
    }
}
