package dev.aircodec.testkit;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Contents;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of the members and alternatives under a type have turned up, those inside CONTAINING strings too. */
public final class Coverage {
    /** The shortest way to each member and list item. */
    private final Map<Member, List<Member>> routes = new LinkedHashMap<>();

    private final Set<Member> missing = new LinkedHashSet<>();
    private final int total;

    Coverage(Descriptor root) {
        Set<Descriptor> seen = new HashSet<>(Set.of(root));
        Deque<Map.Entry<Descriptor, List<Member>>> queue = new ArrayDeque<>(List.of(Map.entry(root, List.of())));
        while (!queue.isEmpty()) {
            Descriptor type = queue.element().getKey();
            List<Member> above = queue.remove().getValue();
            for (Member member : type.members().stream()
                    .filter(one -> !one.isEncodingDetail())
                    .toList()) {
                List<Member> route =
                        Stream.concat(above.stream(), Stream.of(member)).toList();
                routes.put(member, route);
                if (type.kind() == Kind.RECORD || type.kind() == Kind.CHOICE) {
                    missing.add(member);
                }
                Descriptor inner = !member.type().kind().isScalar()
                                && Reflection.initPart(type.newMessage(), member.slot())
                                        instanceof Container<?> container
                        ? container.newContents().descriptor()
                        : member.type();
                if (seen.add(inner)) {
                    queue.add(Map.entry(inner, route));
                }
            }
        }
        total = missing.size();
    }

    public int total() {
        return total;
    }

    public int covered() {
        return total - missing.size();
    }

    /** Returns a path to each member that has not turned up. */
    public List<String> missing() {
        return missing.stream()
                .map(member -> routeTo(member).stream().map(Member::name).collect(Collectors.joining(".")))
                .toList();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d of %d members and alternatives (%.1f%%)",
                covered(),
                total,
                total == 0 ? 100 : Math.floor(1000.0 * covered() / total) / 10);
    }

    Set<Member> missingMembers() {
        return missing;
    }

    List<Member> routeTo(Member member) {
        return requireNonNull(routes.get(member));
    }

    void add(Message message) {
        for (int slot = 0; slot < Reflection.slotCount(message); slot++) {
            FieldPath field = new FieldPath(message, slot);
            if (field.isPresent()) {
                missing.remove(field.member());
                (field.type().kind().isScalar() ? Optional.<Message>empty() : inside(field.part()))
                        .ifPresent(this::add);
            }
        }
    }

    private static Optional<Message> inside(Part part) {
        try {
            return part instanceof Container<?> container
                    ? Optional.of(Contents.decode(container))
                    : part instanceof Message message ? Optional.of(message) : Optional.empty();
        } catch (DecodeException notAValue) {
            return Optional.empty();
        }
    }
}
