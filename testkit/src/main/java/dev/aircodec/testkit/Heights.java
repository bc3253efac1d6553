package dev.aircodec.testkit;

import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Member;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** How deep the simplest value of a type is. Taking the lowest alternative ends any recursion. */
final class Heights {
    private static final Map<Descriptor, List<Member>> ALTERNATIVES = new ConcurrentHashMap<>();

    private final Map<Question, Boolean> answers = new HashMap<>();

    private record Question(Descriptor type, int height) {}

    private Heights() {}

    static List<Member> lowestFirst(Descriptor choice) {
        return ALTERNATIVES.computeIfAbsent(choice, key -> {
            Heights heights = new Heights();
            return choice.members().stream()
                    .filter(member -> !member.isEncodingDetail())
                    .sorted(Comparator.comparingInt(member -> heights.of(member.type())))
                    .toList();
        });
    }

    private int of(Descriptor type) {
        int height = 0;
        while (!fits(type, height)) {
            height++;
        }
        return height;
    }

    private boolean fits(Descriptor type, int height) {
        if (type.members().isEmpty() || height == 0) {
            return type.members().isEmpty();
        }
        Question question = new Question(type, height);
        Boolean answer = answers.get(question);
        if (answer == null) {
            Predicate<Member> lower = member -> fits(member.type(), height - 1);
            answer = switch (type.kind()) {
                case CHOICE ->
                    type.members().stream()
                            .filter(member -> !member.isEncodingDetail())
                            .anyMatch(lower);
                case LIST -> type.root().contains(0) || lower.test(type.memberAt(0));
                default ->
                    type.members().stream()
                            .filter(member -> !member.isOptional() && member.addition() < 0)
                            .allMatch(lower);
            };
            answers.put(question, answer);
        }
        return answer;
    }
}
