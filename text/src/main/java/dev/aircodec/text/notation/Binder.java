package dev.aircodec.text.notation;

import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OpenValue;
import dev.aircodec.runtime.Reflection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives terms their meaning as shapes of a type. */
final class Binder {
    /** Templates that use one another can come to far more than their text. */
    private static final int MAX_SHAPES = 1 << 22;

    private static final int MAX_MISSING_SHOWN = 30;

    private final List<Missing> missing = new ArrayList<>();
    private int depth;
    private int shapes;

    /** Whether the message took an error branch, after which even mandatory members are absent. */
    private boolean cutShort;

    /** Where a shape stands: at a slot of a type, or with a slot of -1, as a whole message of it. */
    private record Site(Descriptor owner, int slot, String path) {
        Descriptor type() {
            return slot < 0 ? owner : owner.memberAt(slot).type();
        }

        /** Returns the type, or for a holder that of what it holds. */
        Descriptor heldType() {
            return type().kind() == Kind.HOLDER ? type().memberAt(0).type() : type();
        }

        Site child(int index) {
            return new Site(type(), index, Names.path(path, type(), index));
        }
    }

    /** A mandatory member that is not given. They are gathered, so that one error names them all. */
    private record Missing(Member member, Site site, Place place) {}

    static Shape bind(Term term, Scope scope, Descriptor type) {
        return new Binder().whole(term, scope, new Site(type, -1, ""));
    }

    /** Finds any fault but a missing member, which spoils only what uses the term. */
    static void check(Term term, Scope scope, Descriptor type) {
        new Binder().shape(term, scope, new Site(type, -1, ""), null);
    }

    private Shape whole(Term term, Scope scope, Site site) {
        Shape shape = shape(term, scope, site, null);
        if (!missing.isEmpty()) {
            Missing first = missing.get(0);
            String others = missing.stream()
                    .skip(1)
                    .limit(MAX_MISSING_SHOWN)
                    .map(one -> Names.path(
                            one.site().path(), one.site().type(), one.member().slot()))
                    .collect(Collectors.joining(", "));
            throw first.place()
                    .error(
                            "expected the mandatory member '" + first.member().name() + "' in here"
                                    + (others.isEmpty() ? "" : "; also missing: " + others),
                            first.site().path());
        }
        return shape;
    }

    /** Takes the shape that the term modifies, if there is one. */
    private Shape shape(Term term, Scope scope, Site site, @Nullable Shape base) {
        if (++depth > Parser.MAX_DEPTH || ++shapes > MAX_SHAPES) {
            throw term.place().error("this is too large or nested too deep; does a template use itself?", "");
        }
        Optional<Scope.Closure> named = scope.argument(term)
                .or(() -> scope.template(term, site.path())
                        .filter(found -> term.as(Lexer.Kind.WORD)
                                .filter(new Literals(site.heldType(), "")::knows)
                                .isEmpty()));
        Shape shape = named.isEmpty()
                ? written(term, scope, site, base)
                : expand(named.get(), site, scope.argument(term).isPresent() ? base : null);
        depth--;
        return shape;
    }

    private Shape expand(Scope.Closure closure, Site site, @Nullable Shape base) {
        return shape(
                closure.term(),
                closure.scope(),
                site,
                closure.base().isPresent() ? shape(closure.base().get(), closure.scope(), site, null) : base);
    }

    private Shape written(Term term, Scope scope, Site site, @Nullable Shape base) {
        cutShort |= term instanceof Term.Braces braces
                && braces.items().stream()
                        .anyMatch(item -> item.size() == 2 && item.get(0).is("$errorBranch"));
        Descriptor type = site.type();
        Place place = term.place();
        if (term.is("?") || term.is("*")) {
            return new Shape.Any(term.is("*"), place);
        }
        if (term.is("OMIT") || (term.is("omit") && !site.heldType().items().contains("omit"))) {
            if (site.slot() < 0
                    || site.owner().kind() != Kind.RECORD
                    || isMandatory(site.owner().memberAt(site.slot()))) {
                throw place.error("this is mandatory, and cannot be omitted", site.path());
            }
            return new Shape.Absent(place);
        }
        if (term instanceof Term.Options list && !list.terms().isEmpty()) {
            List<Shape> options = list.terms().stream()
                    .map(option -> shape(option, scope, site, base))
                    .toList();
            return options.size() == 1 ? options.get(0) : new Shape.OneOf(options, place);
        }
        return switch (type.kind()) {
            case HOLDER ->
                new Shape.Members(new TreeMap<>(Map.of(0, shape(term, scope, site.child(0), at(base, 0)))), "", place);
            case RECORD -> record(braces(term, site), scope, site, base);
            case CHOICE ->
                type.newMessage() instanceof OpenValue ? open(term, scope, site) : choice(term, scope, site, base);
            case LIST -> list(braces(term, site), scope, site);
            default -> leaf(term, scope, site);
        };
    }

    private Shape record(Term.Braces term, Scope scope, Site site, @Nullable Shape base) {
        Descriptor type = site.type();
        SortedMap<Integer, Shape> slots = new TreeMap<>();
        Map<String, Term> unknown = new LinkedHashMap<>();
        boolean open = base instanceof Shape.Any;
        for (List<Term> item : term.items()) {
            if (item.size() == 1 && item.get(0).is("...")) {
                open = true;
                continue;
            }
            Term.Chosen named = named(item, site);
            if (Unknowns.KEYS.contains(named.name().text())) {
                unknown.put(named.name().text(), named.value());
                continue;
            }
            int slot = member(named.name(), site).slot();
            if (slots.put(slot, shape(named.value(), scope, site.child(slot), at(base, slot))) != null) {
                throw named.name().place().error("this member is given twice", site.path());
            }
        }
        for (Member member : type.members()) {
            Shape inherited = at(base, member.slot());
            if (!slots.containsKey(member.slot())) {
                if (inherited == null && !open && isMandatory(member) && !member.hasFallback() && !cutShort) {
                    missing.add(new Missing(member, site, term.place()));
                }
                slots.put(
                        member.slot(),
                        inherited != null
                                ? inherited
                                : open
                                        ? new Shape.Any(!isMandatory(member), term.place())
                                        : new Shape.Absent(term.place()));
            }
        }
        return new Shape.Members(slots, Unknowns.toJson(unknown, type, site.path()), term.place());
    }

    /** A choice that has something unknown beside its alternative is written in braces. */
    private Shape choice(Term term, Scope scope, Site site, @Nullable Shape base) {
        SortedMap<Integer, Shape> slots = new TreeMap<>();
        Map<String, Term> unknown = new LinkedHashMap<>();
        for (List<Term> item : term instanceof Term.Braces braces ? braces.items() : List.of(List.of(term))) {
            if (item.size() == 1 && !(item.get(0) instanceof Term.Chosen)) {
                throw item.get(0)
                        .place()
                        .expected(
                                "'alternative : value', with one of " + Names.some(Names.of(site.type())), site.path());
            }
            Term.Chosen named = named(item, site);
            if (Unknowns.KEYS.contains(named.name().text())) {
                unknown.put(named.name().text(), named.value());
            } else {
                int slot = member(named.name(), site).slot();
                if (slots.put(slot, shape(named.value(), scope, site.child(slot), at(base, slot))) != null) {
                    throw term.place().expected("one alternative", site.path());
                }
            }
        }
        if (slots.size() != (unknown.containsKey("$unknown") ? 0 : 1)) {
            throw term.place().expected("one alternative", site.path());
        }
        return new Shape.Members(slots, Unknowns.toJson(unknown, site.type(), site.path()), term.place());
    }

    /** X.681 14.6 puts the type before the value. The key already says which it is, so that may be left out. */
    private Shape open(Term term, Scope scope, Site site) {
        return new Shape.Open(
                slot -> {
                    Site inner = site.child(slot);
                    if (term instanceof Term.Chosen chosen && namesLaterType(chosen, site, slot)) {
                        throw term.place().error("this is a value of another type", site.path());
                    }
                    boolean typed = term instanceof Term.Chosen chosen
                            && (chosen.name()
                                            .text()
                                            .equals(site.type().memberAt(slot).name())
                                    || chosen.name().text().matches("[A-Z].*"))
                            && (chosen.value() instanceof Term.Chosen
                                    || inner.type().kind() != Kind.CHOICE
                                    || inner.type().member(chosen.name().text()).isEmpty());
                    return new Binder().whole(typed ? ((Term.Chosen) term).value() : term, scope, inner);
                },
                Literals.bitsOf(term).filter(bits -> bits.matches("[01]*+")),
                term.place());
    }

    /** Tells whether a value names one of the further types that a slot's key has. */
    private static boolean namesLaterType(Term.Chosen value, Site site, int slot) {
        OpenValue open = (OpenValue) site.type().newMessage();
        return IntStream.iterate(
                        open.nextWithKeyOf(slot),
                        next -> next < site.type().members().size(),
                        open::nextWithKeyOf)
                .anyMatch(next ->
                        site.type().memberAt(next).name().equals(value.name().text()));
    }

    private Shape list(Term.Braces term, Scope scope, Site site) {
        List<Shape> items = new ArrayList<>();
        for (List<Term> item : term.items()) {
            // X.680 26.3 lets an item repeat the name that the type gives it.
            if (item.size() > 2
                    || (item.size() == 2 && item.get(0).as(Lexer.Kind.WORD).isEmpty())) {
                throw item.get(1).place().expected("',' or '}'", site.path());
            }
            items.add(shape(item.get(item.size() - 1), scope, site.child(items.size()), null));
        }
        return new Shape.Items(items, term.place());
    }

    private Shape leaf(Term term, Scope scope, Site site) {
        Descriptor type = site.type();
        Literals literals = new Literals(type, site.path());
        boolean number = type.kind() == Kind.INTEGER || type.kind() == Kind.LARGE_INTEGER;
        if (term instanceof Term.Range range && number) {
            Shape.Range bounds = new Shape.Range(
                    bound(range.low(), scope, literals), bound(range.high(), scope, literals), term.place());
            if (bounds.low().compareTo(bounds.high()) > 0) {
                throw term.place().error("the range is empty", site.path());
            }
            return bounds;
        }
        Optional<String> pattern = Literals.bitsOf(term).filter(bits -> !bits.matches("[01]*+"));
        if (pattern.isPresent()) {
            if (!Set.of(Kind.INTEGER, Kind.BIT_FIELD, Kind.BITS, Kind.OCTETS).contains(type.kind())) {
                throw term.place().error("this is no string of bits", site.path());
            }
            return new Shape.Bits(pattern.get(), term.place());
        }
        Message holder = site.owner().newMessage();
        int slot = site.owner().kind() == Kind.LIST ? 0 : site.slot();
        if (term instanceof Term.Containing containing
                && !type.kind().isScalar()
                && Reflection.initPart(holder, slot) instanceof Container<?> container) {
            return new Shape.Contained(
                    shape(
                            containing.value(),
                            scope,
                            new Site(container.newContents().descriptor(), -1, site.path()),
                            null),
                    term.place());
        }
        literals.store(term, holder, slot);
        return new Shape.Exact(holder, slot, term.place());
    }

    private static BigInteger bound(Term term, Scope scope, Literals literals) {
        Optional<Scope.Closure> argument = scope.argument(term);
        BigInteger far = BigInteger.ONE.shiftLeft(256);
        return argument.isPresent()
                ? bound(argument.get().term(), argument.get().scope(), literals)
                : term.is("MIN") ? far.negate() : term.is("MAX") ? far : literals.integer(term);
    }

    /** Reads {@code name value}, and {@code name (a, b)}, which the parser took for a call. */
    private static Term.Chosen named(List<Term> item, Site site) {
        Term first = item.get(0);
        if (item.size() > (first instanceof Term.Atom ? 2 : 1)) {
            throw item.get(first instanceof Term.Atom ? 2 : 1).place().expected("',' or '}'", site.path());
        }
        if (first instanceof Term.Chosen chosen) {
            return chosen;
        }
        if (first instanceof Term.Call call) {
            return new Term.Chosen(call.name(), call.arguments(), call.place());
        }
        if (first instanceof Term.Atom name && item.size() == 2) {
            return new Term.Chosen(name, item.get(1), name.place());
        }
        throw first.place().expected("the name of a member and its value", site.path());
    }

    private static Member member(Term.Atom name, Site site) {
        return Names.member(name.text(), site.type())
                .orElseThrow(() -> name.place().expected("one of " + Names.some(Names.of(site.type())), site.path()));
    }

    private static Term.Braces braces(Term term, Site site) {
        if (term instanceof Term.Braces braces) {
            return braces;
        }
        throw term.place().expected("'{'", site.path());
    }

    private static @Nullable Shape at(@Nullable Shape base, int slot) {
        return base instanceof Shape.Members members ? members.slots().get(slot) : null;
    }

    private static boolean isMandatory(Member member) {
        return !member.isOptional() && member.addition() < 0;
    }
}
