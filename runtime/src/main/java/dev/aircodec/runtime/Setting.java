package dev.aircodec.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The value that an information object gives a component: a path of slots, {@code >}, and a value as DEFAULTs are written. */
final class Setting {
    private final int[] path;
    private final String text;
    private final long scalar;
    private volatile @Nullable Part part;

    Setting(String written) {
        int arrow = written.indexOf('>');
        this.path = Arrays.stream(written.substring(0, arrow).split("\\."))
                .mapToInt(Integer::parseInt)
                .toArray();
        this.text = written.substring(arrow + 1);
        this.scalar = text.startsWith("x") || text.startsWith("{") ? 0 : Long.parseLong(text);
    }

    boolean hasValueIn(AbstractMessage root) {
        AbstractMessage owner = ownerIn(root);
        return owner != null && owner.holds(slot());
    }

    boolean isSetIn(AbstractMessage root) {
        AbstractMessage owner = ownerIn(root);
        if (owner == null) {
            return false;
        }
        Member member = owner.descriptor().memberAt(slot());
        boolean held = owner.holds(slot());
        if (!held && !member.hasDefault()) {
            return false;
        }
        return member.type().kind().isScalar()
                ? scalar == (held ? owner.scalar(slot()) : member.defaultScalar())
                : Equality.equal(held ? owner.part(slot()) : member.defaultPart(), part(owner), member.type());
    }

    boolean isSameAs(Setting other) {
        return text.equals(other.text);
    }

    void setIn(AbstractMessage root) {
        AbstractMessage owner = root;
        for (int i = 0; i < path.length - 1; i++) {
            owner = (AbstractMessage)
                    (owner.holds(path[i]) ? owner.part(path[i]) : Reflection.initPart(owner, path[i]));
        }
        owner.occupy(slot());
        if (owner.descriptor().memberAt(slot()).type().kind().isScalar()) {
            owner.scalar(slot(), scalar);
        } else {
            Copier.copy(part(owner), owner.part(slot()));
        }
    }

    private int slot() {
        return path[path.length - 1];
    }

    private @Nullable AbstractMessage ownerIn(AbstractMessage root) {
        AbstractMessage owner = root;
        for (int i = 0; i < path.length - 1; i++) {
            if (!owner.holds(path[i])) {
                return null;
            }
            owner = (AbstractMessage) owner.part(path[i]);
        }
        return owner;
    }

    private Part part(AbstractMessage owner) {
        Part known = part;
        if (known == null) {
            known = owner.newMessage().part(slot());
            DefaultParser.parse(text, known);
            part = known;
        }
        return known;
    }
}
