package dev.aircodec.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record's member, a choice's alternative, or what a list or holder holds. */
public final class Member {
    private static final Setting[] NO_SETTINGS = {};

    private final String name;
    private final Optional<String> secondName;
    private final @Nullable Meaning meaning;
    private final int slot;
    private final int presenceBit;
    private final int addition;
    private final boolean optional;
    private final boolean formal;
    private final boolean omissible;
    private final boolean hint;
    private final boolean fallback;
    private final Setting[] settings;
    private final @Nullable String defaultText;
    private final AbstractMessage owner;
    private volatile @Nullable Descriptor type;
    private volatile @Nullable Part defaultPart;

    Member(String name, int slot, Map<String, String> attributes, @Nullable Descriptor type, AbstractMessage owner) {
        this.name = name;
        this.secondName = Optional.ofNullable(attributes.get("also")).map(DescriptorParser::unescape);
        this.meaning = Optional.ofNullable(attributes.get("meaning"))
                .map(DescriptorParser::list)
                .map(Meaning::new)
                .orElse(null);
        this.slot = slot;
        this.presenceBit = Integer.parseInt(attributes.getOrDefault("bit", "0"));
        this.addition = Integer.parseInt(attributes.getOrDefault("addition", "-1"));
        this.defaultText = attributes.get("default");
        this.optional = attributes.containsKey("optional") || defaultText != null;
        this.formal = name.startsWith("$") || attributes.containsKey("error") || attributes.containsKey("hint");
        this.fallback = attributes.containsKey("fallback");
        this.hint = attributes.containsKey("hint");
        String sets = attributes.get("sets");
        this.settings = sets == null
                ? NO_SETTINGS
                : Arrays.stream(sets.split(" ")).map(Setting::new).toArray(Setting[]::new);
        this.omissible = attributes.containsKey("omissible");
        this.type = type;
        this.owner = owner;
    }

    /** Returns the name as the spec writes it. */
    public String name() {
        return name;
    }

    /** Returns the other name that a {@code rename} gave the member. Input takes it too. */
    public Optional<String> secondName() {
        return secondName;
    }

    /** Returns the number by which {@link Reflection} knows this member. */
    public int slot() {
        return slot;
    }

    public Descriptor type() {
        Descriptor known = type;
        if (known == null) {
            known = ((Message) newPart()).descriptor();
            type = known;
        }
        return known;
    }

    /** Tells whether the member is OPTIONAL or has a DEFAULT. */
    public boolean isOptional() {
        return optional;
    }

    public boolean hasDefault() {
        return defaultText != null;
    }

    /**
     * Tells whether a member of CSN.1 or a table need not be set, as it can be sent as padding, as empty or as its defaults.
     * Of a choice's alternatives, this is the one that is sent if none is chosen.
     */
    public boolean hasFallback() {
        return fallback;
    }

    /** Returns the index of the extension addition that the member is, or is part of; -1 for the root. */
    public int addition() {
        return addition;
    }

    /** Tells whether the member is absent only by the end of the message, so that padding may make it present. */
    public boolean isOmissible() {
        return omissible;
    }

    /** Tells whether the member only keeps an unusual encoding, such as spare bits that were set or an error branch. */
    public boolean isEncodingDetail() {
        return formal;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Tells whether the member only says how to encode another, and so is no part of the value. */
    boolean isHint() {
        return hint;
    }

    /** Returns what the object of an open type's alternative gives other components, its key first. */
    Setting[] settings() {
        return settings;
    }

    @Nullable
    Meaning meaning() {
        return meaning;
    }

    int presenceBit() {
        return presenceBit;
    }

    long defaultScalar() {
        return Long.parseLong(requireNonNull(defaultText));
    }

    /** Returns the shared DEFAULT, which must not be changed or handed out. */
    Part defaultPart() {
        Part known = defaultPart;
        if (known == null) {
            known = newPart();
            DefaultParser.parse(requireNonNull(defaultText), known);
            defaultPart = known;
        }
        return known;
    }

    private Part newPart() {
        return owner.newMessage().part(slot);
    }
}
