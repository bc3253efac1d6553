package dev.aircodec.runtime;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a spec says about a type. Descriptors are immutable, and built when first asked for. */
public final class Descriptor {
    private final String name;
    private final Kind kind;
    private final Map<String, String> attributes;
    private final List<Member> members;
    private final Map<String, Member> membersByName = new HashMap<>();
    private final Ranges root;
    private final Ranges permitted;
    private final List<String> items;
    private final int additionCount;
    private final boolean extensible;
    private final boolean namedBits;
    private final boolean unordered;
    private final @Nullable AbstractMessage prototype;

    Descriptor(
            String name,
            Kind kind,
            Map<String, String> attributes,
            List<Member> members,
            @Nullable AbstractMessage prototype) {
        this.name = name;
        this.kind = kind;
        this.attributes = attributes;
        this.members = members;
        this.prototype = prototype;
        this.extensible = attributes.containsKey("extensible");
        this.root = ranges("root", Ranges.ALL);
        this.permitted = ranges("permitted", extensible ? Ranges.ALL : root);
        this.items = DescriptorParser.list(attributes.getOrDefault("items", ""));
        this.namedBits = kind == Kind.BITS && attributes.containsKey("names");
        this.unordered = attributes.containsKey("unordered");
        this.additionCount = members.stream().mapToInt(Member::addition).max().orElse(-1) + 1;
        members.forEach(member -> {
            membersByName.put(member.name(), member);
            member.secondName().ifPresent(second -> membersByName.put(second, member));
        });
    }

    /** Returns the type's name in the spec. A type without one has its member's name. */
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** Tells whether the type, or the constraint on its value or size, has an extension marker. */
    public boolean isExtensible() {
        return extensible;
    }

    /** Returns a record's members or a choice's alternatives. A list and a holder have one member: what they hold. */
    public List<Member> members() {
        return members;
    }

    /** Finds a member by its name or its second name. */
    public Optional<Member> member(String memberName) {
        return Optional.ofNullable(membersByName.get(memberName));
    }

    /** Returns the member that describes a slot. */
    public Member memberAt(int slot) {
        return members.get(kind == Kind.LIST ? 0 : slot);
    }

    /** Returns how many extension additions a record or choice has; a record's group counts as one. */
    public int additionCount() {
        return additionCount;
    }

    /** Returns the extension root: an integer's values, an enumeration's indexes, or a string's or list's sizes. */
    public Ranges root() {
        return root;
    }

    /** Returns the values or sizes that may be encoded: {@link #root}, and more if the type is extensible. */
    public Ranges permitted() {
        return permitted;
    }

    /** Returns the code points that a text may hold. */
    public Ranges alphabet() {
        return ranges("alphabet", Ranges.ALL);
    }

    /** Returns the ASN.1 type of a text, such as {@code IA5String} or {@code DATE}. */
    public String textType() {
        return DescriptorParser.unescape(attributes.getOrDefault("type", ""));
    }

    /** Returns the values that the binding of a coding gives as examples of its text, if it gives any. */
    public List<String> examples() {
        return DescriptorParser.list(attributes.getOrDefault("examples", ""));
    }

    /** Returns an enumeration's items by index: the root in the order of their numbers, then the additions. */
    public List<String> items() {
        return items;
    }

    /** Returns an integer's named numbers, or a bit string's named bits. */
    public Map<String, BigInteger> names() {
        Map<String, BigInteger> names = new LinkedHashMap<>();
        for (String entry : DescriptorParser.list(attributes.getOrDefault("names", ""))) {
            int colon = entry.lastIndexOf(':');
            names.put(entry.substring(0, colon), new BigInteger(entry.substring(colon + 1)));
        }
        return names;
    }

    /** Tells whether this is a bit string with named bits, whose trailing zeros mean nothing (X.680 22.7). */
    public boolean hasNamedBits() {
        return namedBits;
    }

    /** Tells whether this is a list that stands for a set of numbers, and so is decoded in ascending order. */
    public boolean isAscending() {
        return attributes.containsKey("ascending");
    }

    /** Tells whether this is a SET OF, whose values are equal in any order. */
    public boolean isUnordered() {
        return unordered;
    }

    /** Returns the size of a bit string that has just one, and no extension marker. */
    public OptionalInt fixedSize() {
        BigInteger size = root.ranges().size() == 1 ? root.ranges().get(0).min() : null;
        return !extensible && size != null && size.equals(root.ranges().get(0).max())
                ? OptionalInt.of(size.intValue())
                : OptionalInt.empty();
    }

    /**
     * Returns a new, empty message of this type.
     *
     * @throws IllegalStateException if this is a scalar or a string
     */
    public Message newMessage() {
        if (prototype == null) {
            throw new IllegalStateException(name + " is not a message");
        }
        return prototype.newMessage();
    }

    @Override
    public String toString() {
        return name;
    }

    /** Tells whether this is an open type without an object set, whose octets are the encoding of some value. */
    public boolean isEncoding() {
        return attributes.containsKey("encoding");
    }

    int keyLevel() {
        return Integer.parseInt(attributes.getOrDefault("level", "0"));
    }

    /** Tells whether a value of this type can lie inside another. */
    boolean isRecursive() {
        return attributes.containsKey("recursive");
    }

    private Ranges ranges(String attribute, Ranges otherwise) {
        String text = attributes.get(attribute);
        return text == null ? otherwise : Ranges.parse(text);
    }
}
