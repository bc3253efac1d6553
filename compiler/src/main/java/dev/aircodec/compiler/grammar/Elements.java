package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Lowers windows, and the constructs that only tables have. */
final class Elements {
    private static final String CODING = "coding";

    private final Lowering lowering;

    Elements(Lowering lowering) {
        this.lowering = lowering;
    }

    static boolean isCoding(Fragment.Entry entry) {
        return entry.member().role() == Member.Role.HINT
                && entry.member().name().matches("\\$.*" + CODING);
    }

    /** Tells whether a member only says how the coded value beside it is written. */
    static boolean servesCoding(Fragment.Entry entry) {
        return isCoding(entry)
                || (entry.member().role() == Member.Role.HINT
                        && !entry.member().name().startsWith("$"));
    }

    Fragment lower(Node node) {
        if (node instanceof Node.Window window) {
            return lowering.blanks().outsideUnits(() -> window(window));
        }
        if (node instanceof Node.InUnits counted) {
            return lowering.blanks().inUnits(counted);
        }
        if (node instanceof Node.Nibbles octet) {
            Fragment high = lowering.lower(octet.high());
            Fragment low = lowering.lower(octet.low());
            return new Fragment(low.plus(high).entries(), high.plus(low).steps());
        }
        if (node instanceof Node.Conditional choice) {
            return lowering.blanks().conditional(choice);
        }
        if (node instanceof Node.Converted converted) {
            Doc doc = new Doc(
                    "",
                    "The bits that the value came in, if it may be sent in others. They are sent while it stays the same.");
            Fragment coding = converted.conversion().ambiguous()
                    ? lowering.detail(CODING, Lowering.anyBits(), doc, Step.Nested::new)
                            .with(member -> member.in(Member.Role.HINT))
                    : Fragment.NONE;
            Fragment format = converted
                    .format()
                    .map(member -> lowering.member(member.name(), member.type(), Step.Nested::new)
                            .with(any -> member))
                    .orElse(Fragment.NONE);
            Fragment value = lowering.member(
                    "value",
                    converted.type(),
                    id -> new Step.Converted(
                            id,
                            Step.membersOf(coding.steps()),
                            Step.membersOf(format.steps()),
                            converted.conversion(),
                            converted.given().map(lowering::resolve),
                            lowering.blanks().unitsOf(converted.conversion())));
            return new Fragment(value.plus(coding).plus(format).entries(), value.steps());
        }
        if (node instanceof Node.PseudoLength length) {
            Fragment counted = lowering.lower(length.counted());
            Doc doc = new Doc("L2 pseudo length", "Present only if the octet is not the one that the standard gives.");
            Fragment octet = lowering.detail(
                    "pseudoLength",
                    Lowering.unsigned(8),
                    doc,
                    id -> new Step.PseudoLength(id, length.usual(), counted.steps()));
            return new Fragment(octet.plus(counted).entries(), octet.steps());
        }
        if (node instanceof Node.Dispatch dispatch) {
            return dispatch(dispatch.messages(), dispatch.layout());
        }
        if (node instanceof Node.Keyed keyed) {
            return dispatch(keyed.messages(), patterns(keyed));
        }
        if (node instanceof Node.Guard guard) {
            return Fragment.of(new Step.Guard(lowering.resolve(guard.condition())));
        }
        return node instanceof Node.Chain chain ? chain(chain) : ies((Node.Ies) node);
    }

    private Fragment dispatch(List<Node> messages, Layout layout) {
        List<Member> members = messages.stream()
                .map(message -> lowering.lower(message).entries().get(0).member())
                .toList();
        return lowering.member(
                "message", new Type.ChoiceType(Fragment.numbered(members), false, layout), Step.Nested::new);
    }

    /** A header counts whole, and of any other definition its first two octets do. */
    private Layout patterns(Node.Keyed node) {
        List<Prefixes> all = new ArrayList<>();
        for (int i = 0; i < node.keys().size(); i++) {
            Node key = node.keys().get(i);
            Prefixes own = lowering.grammar()
                    .firstBits()
                    .fixed(key, key instanceof Node.Call ? 2 * Byte.SIZE : Step.MAX_WIDTH);
            String name = ((Node.Labelled) node.messages().get(i)).label();
            if (!(((Node.Labelled) node.messages().get(i)).content() instanceof Node.Call)
                    || own.patterns().stream()
                            .anyMatch(bits -> !bits.matches("[01.]+")
                                    || bits.replace(".", "").length() >= Integer.SIZE)) {
                throw new SpecError(
                        lowering.rule().location(),
                        "'" + name
                                + "' must have several fields, and up to 31 fixed bits of 0 and 1 in its first two octets");
            }
            for (int earlier = 0; earlier < i; earlier++) {
                if (all.get(earlier).overlaps(own)) {
                    throw new SpecError(
                            lowering.rule().location(),
                            "no fixed bit tells '" + name + "' from '"
                                    + ((Node.Labelled) node.messages().get(earlier)).label() + "'");
                }
            }
            all.add(own);
        }
        return new Layout.Patterns(all);
    }

    /** The contents are one member: a message, whose frame keeps what is left over, or something that leaves nothing. */
    private Fragment window(Node.Window node) {
        Extent extent = node.extent() instanceof Extent.Given written
                ? new Extent.Given(lowering.resolve(written.width()))
                : node.extent();
        Fragment contents = lowering.lower(node.contents());
        OptionalLong own = lowering.grammar().widthOf(node.contents());
        OptionalLong given =
                extent instanceof Extent.Given stated ? stated.width().constant() : OptionalLong.empty();
        if (own.isPresent() && own.equals(given)) {
            return contents;
        }
        if (own.isPresent() && given.isPresent()) {
            throw new SpecError(
                    lowering.rule().location(),
                    "'" + contents.lead() + "' takes " + own.getAsLong() + " bits, and is given " + given.getAsLong());
        }
        List<Step> steps = contents.steps().stream()
                .filter(step -> !(step instanceof Step.Checkpoint))
                .toList();
        boolean message = contents.only().isPresent()
                && steps.get(0) instanceof Step.Nested
                && (contents.entries().get(0).member().type() instanceof Type.Reference
                        || contents.entries().get(0).member().type() instanceof Type.ChoiceType)
                && steps.stream().skip(1).allMatch(step -> step instanceof Step.Padding);
        boolean fillsIt = steps.size() == 1
                && !(node.extent() instanceof Extent.Rest)
                && Step.requiredOf(steps).size() == 1
                && takesAll(steps.get(0), contents, node.extent());
        Fragment member = message || fillsIt || node.bare()
                ? new Fragment(contents.entries(), steps)
                : lowering.nested(contents, contents.lead(), contents.toMessage());
        if (fillsIt && node.extent() instanceof Extent.Prefixed length && steps.get(0) instanceof Step.Raw) {
            member = member.with(string -> sized(string, length));
        }
        return member.readBy(
                new Step.Window(extent, member.steps(), lowering.grammar().mayStop(node.contents())));
    }

    private static boolean takesAll(Step step, Fragment contents, Extent extent) {
        boolean octets = extent instanceof Extent.Prefixed length && length.unit() % 8 == 0 && length.base() % 8 == 0;
        boolean ofOctets = contents.entries().get(0).member().type() instanceof Type.OctetsType;
        return (step instanceof Step.Raw raw && raw.size().isEmpty() && octets && ofOctets)
                || (step instanceof Step.Converted converted
                        && converted.conversion().width() == Step.Conversion.REST);
    }

    /** A string has the sizes of its table. A longer one is a later release's, as past an extension marker. */
    private static Member sized(Member string, Extent.Prefixed length) {
        long min = length.usual().min().orElseThrow().longValue() / 8;
        long most = (length.base() + length.unit() * ((1L << length.width()) - 1)) / 8;
        long max = Math.min(
                most, length.usual().max().map(bits -> bits.longValue() / 8).orElse(most));
        Constraint sizes = new Constraint(IntSet.range(min, max), IntSet.range(min, most), max < most);
        return Member.of(string.name(), new Type.OctetsType(sizes, Optional.empty()), false, string.doc());
    }

    private Fragment chain(Node.Chain node) {
        List<Fragment> octets = node.octets().stream().map(lowering::lower).toList();
        Fragment rest = new Lists(lowering)
                .chained(node.rest().unlabelled())
                .optional()
                .with(member -> member.named(((Node.Labelled) node.rest()).label())
                        .documented(((Node.Labelled) node.rest()).doc()));
        Fragment later = Fragment.join(octets.subList(1, octets.size())).optional();
        return Fragment.join(List.of(octets.get(0), later, rest))
                .readBy(new Step.Chain(
                        octets.stream().map(Fragment::steps).toList(),
                        rest.entries().get(0).id()));
    }

    private Fragment ies(Node.Ies node) {
        List<Fragment> values = new ArrayList<>();
        List<Step.Ie> rows = new ArrayList<>();
        for (Node row : node.rows()) {
            Node.Ie ie = (Node.Ie) row;
            Fragment value = lowering.lower(ie.value());
            if (Step.requiredOf(value.steps()).isEmpty() && !value.entries().isEmpty()) {
                Node.Labelled label = (Node.Labelled) ie.value();
                value = lowering.nested(value, label.label(), value.toRecord(false))
                        .with(member -> member.documented(label.doc()));
            } else if (value.visible().isEmpty()) {
                Node.Labelled label = (Node.Labelled) ie.value();
                value = lowering.single(value, label.label()).with(member -> member.documented(label.doc()));
            }
            values.add(
                    ie.mandatory()
                            ? value
                            : value.with(member -> Member.of(member.name(), member.type(), true, member.doc())
                                    .in(member.role())));
            rows.add(new Step.Ie(ie.iei(), ie.octets(), ie.mandatory(), value.steps()));
        }
        return Fragment.join(values).readBy(new Step.Ies(rows, node.longIeis()));
    }
}
