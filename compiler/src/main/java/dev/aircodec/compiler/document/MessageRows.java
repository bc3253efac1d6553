package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import dev.aircodec.compiler.table.TableText.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the rows of a printed table fit for a table file: typed where the library can, and rid of their slips. */
final class MessageRows {
    private static final int MAX_SHORT = 2 * 255;
    private static final int MAX_LONG = 2 * 65535;

    private final IeTypes types;
    private final List<Element> known;
    private final Set<String> directions;
    private final Slips slips;
    private final List<Row> rows = new ArrayList<>();

    /** A row, and a remark on how it differs from the printed one, or nothing. */
    record Row(Element element, String remark, PrintedMessage.Row printed) {}

    /** Takes the rows that the library has for the message. */
    MessageRows(IeTypes types, List<Element> known, Set<String> directions, Slips slips) {
        this.types = types;
        this.known = known;
        this.directions = directions;
        this.slips = slips;
    }

    /** Returns nothing if a slip leaves it open where the IEs without an IEI lie. */
    Optional<List<Row>> of(List<PrintedMessage.Row> printed) {
        for (PrintedMessage.Row row : printed) {
            Optional<Element> twin = IeTypes.twinOf(row, known);
            try {
                rows.add(typed(read(row, twin), row, twin));
            } catch (SpecError fault) {
                boolean dispensable =
                        row.cell(3).matches("(?i)[OC].*") || !row.cell(0).isEmpty() || hasIei();
                slips.add(
                        row.line(),
                        fault.getMessage()
                                + (twin.isPresent()
                                        ? "; the library's row is taken"
                                        : dispensable ? "; the row is left out" : ""));
                if (twin.isEmpty() && !dispensable) {
                    return Optional.empty();
                }
                twin.ifPresent(one -> rows.add(new Row(one, asPrinted(row), row)));
            }
        }
        separateIeis();
        return Optional.of(rows).filter(all -> isLaidOut());
    }

    private boolean hasIei() {
        return rows.stream().anyMatch(row -> !row.element.iei().isEmpty());
    }

    private Element read(PrintedMessage.Row row, Optional<Element> twin) {
        if (row.cells().size() != PrintedMessage.Row.COLUMNS) {
            throw fault(row, "a row has six cells, and this has " + row.cells().size());
        }
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(1, Spelling.looseKey(row.name()).isEmpty() ? row.type() : row.name());
        if (Spelling.looseKey(cells.get(1)).isEmpty()) {
            throw fault(row, "the IE has no name");
        }
        if (row.cell(0).matches("\\p{XDigit}{2}")
                && row.cell(4).matches("LV(-E)?")
                && !row.cell(3).equals("M")) {
            cells.set(4, "T" + row.cell(4));
            slips.add(row.line(), "an IE of format " + row.cell(4) + " has no IEI; it is read as " + cells.get(4));
        }
        Element element = Element.of(cells);
        if (element.format().endsWith("LV")
                && element.max() - element.overhead() > MAX_SHORT
                && twin.map(one -> one.format().endsWith("-E")).orElse(element.max() >= MAX_LONG)) {
            cells.set(4, element.format() + "-E");
            slips.add(row.line(), "one octet cannot hold this length; the IE is read as " + cells.get(4));
            element = Element.of(cells);
        }
        int value = element.min() - element.overhead();
        if (element.format().contains("L")
                ? value > (element.format().endsWith("-E") ? MAX_LONG : MAX_SHORT)
                : value == 0 && !element.format().equals("T")) {
            throw fault(row, "an IE of format " + element.format() + " cannot have this length");
        }
        if (element.iei().isEmpty() && hasIei()) {
            throw fault(row, "an IE without an IEI must come before those with one");
        }
        return element;
    }

    private Row typed(Element stated, PrintedMessage.Row row, Optional<Element> twin) {
        if (twin.isPresent() && !twin.get().format().equals(stated.format())) {
            slips.add(row.line(), "the library has the format " + twin.get().format() + " here; this one is taken");
        }
        Optional<String> own = types.ofTheUser(row);
        if (own.isPresent() && twin.isEmpty()) {
            return new Row(stated.with(own.get(), stated.min(), stated.max()), "", row);
        }
        if (twin.isPresent() && !types.differs(row, twin.get()) && isAlike(stated, twin.get())) {
            return likeItsTwin(stated, row, twin.get());
        }
        if (stated.type().matches("(?i)spare half octet") && stated.min() == 1) {
            return new Row(stated, "", row);
        }
        Optional<String> type = types.of(row, directions);
        if (type.isEmpty() || stated.format().equals("T")) {
            return opaque(stated, row);
        }
        if (!types.fits(type.get(), stated)) {
            slips.add(
                    row.line(),
                    "the library has no '" + type.get() + "' of this format and length; the IE is left undecoded");
            return opaque(stated, row);
        }
        return widened(stated.with(type.get(), stated.min(), stated.max()), types.usesOf(type.get()), row);
    }

    /** An IE that has gained or lost its length octet is no longer the library's row, though it may be its type. */
    private static boolean isAlike(Element stated, Element twin) {
        return stated.format().contains("L") == twin.format().contains("L");
    }

    /** A fixed length cannot change from one release to the next, so one that differs is a slip. */
    private Row likeItsTwin(Element stated, PrintedMessage.Row row, Element twin) {
        Element element = new Element(
                stated.iei(), twin.name(), twin.type(), stated.presence(), stated.format(), stated.min(), stated.max());
        if (stated.format().contains("L")) {
            return widened(element, List.of(twin), row);
        }
        if (stated.min() - stated.overhead() != twin.min() - twin.overhead()
                || (stated.min() == stated.max()) != (twin.min() == twin.max())) {
            throw fault(row, "the library's '" + twin.type() + "' has the length " + twin.length());
        }
        return new Row(element, "", row);
    }

    /** What the library takes and sends of an IE is valid, whatever range this release prints. */
    private static Row widened(Element stated, List<Element> uses, PrintedMessage.Row row) {
        int min = stated.min();
        int max = stated.max();
        for (Element use : stated.format().contains("L") ? uses : List.<Element>of()) {
            int shift = stated.overhead() - use.overhead();
            min = Math.min(min, use.min() + shift);
            max = max < 0 || use.max() < 0 ? -1 : Math.max(max, use.max() + shift);
        }
        Element element = stated.with(stated.type(), min, max);
        return new Row(
                element, element.equals(stated) ? "" : "The document has the length " + stated.length() + ".", row);
    }

    private static Row opaque(Element stated, PrintedMessage.Row row) {
        int value = stated.min() - stated.overhead();
        String type = stated.format().equals("T") ? "-" : value == 1 ? "4" : "octets";
        return new Row(
                stated.with(type, stated.min(), stated.max()),
                "Not decoded: " + (row.type() + " " + row.clause()).strip() + ".",
                row);
    }

    /** Of two rows with one IEI, the one that the library has under it stays, or else the first. */
    private void separateIeis() {
        List<Row> kept = new ArrayList<>();
        for (Row row : Stream.concat(
                        rows.stream().filter(this::isConfirmed), rows.stream().filter(one -> !isConfirmed(one)))
                .toList()) {
            Optional<Row> holder = holderOf(row.element, kept);
            if (holder.isEmpty()) {
                kept.add(row);
                continue;
            }
            Optional<Row> mended = IeTypes.twinOf(row.printed, known)
                    .filter(twin ->
                            !twin.iei().isEmpty() && holderOf(twin, rows).isEmpty())
                    .map(twin -> new Row(twin, asPrinted(row.printed), row.printed));
            slips.add(
                    row.printed.line(),
                    "'" + holder.get().element.name() + "' has this IEI too; "
                            + mended.map(one -> "the library's " + one.element.iei() + " is taken")
                                    .orElse("the row is left out"));
            int index = rows.lastIndexOf(row);
            mended.ifPresentOrElse(one -> rows.set(index, one), () -> rows.remove(index));
            mended.ifPresent(kept::add);
        }
    }

    private boolean isConfirmed(Row row) {
        return IeTypes.twinOf(row.printed, known)
                .filter(twin -> twin.iei().equals(row.element.iei()))
                .isPresent();
    }

    private static Optional<Row> holderOf(Element element, List<Row> others) {
        String iei = element.iei().replace("-", "");
        return others.stream()
                .filter(other -> {
                    String its = other.element.iei().replace("-", "");
                    return !iei.isEmpty() && !its.isEmpty() && (iei.startsWith(its) || its.startsWith(iei));
                })
                .findFirst();
    }

    private boolean isLaidOut() {
        for (int i = 0; i < rows.size(); i++) {
            Element element = rows.get(i).element;
            String fault = "";
            if (element.iei().isEmpty()
                    && i > 0
                    && !rows.get(i - 1).element.iei().isEmpty()) {
                fault = "an IE without an IEI must come before those with one";
            } else if (element.format().equals("V") && element.min() != element.max() && i < rows.size() - 1) {
                fault = "only the last IE can have the format V and more than one length";
            } else if (element.min() == 1
                    && i + 1 < rows.size()
                    && rows.get(i + 1).element.min() == 1) {
                i++;
            } else if (element.min() == 1) {
                fault = "half an octet needs another after it";
            }
            if (!fault.isEmpty()) {
                slips.add(rows.get(i).printed.line(), fault);
                return false;
            }
        }
        return true;
    }

    private static String asPrinted(PrintedMessage.Row row) {
        return "The document has: " + String.join(", ", row.cells()) + ".";
    }

    private static SpecError fault(PrintedMessage.Row row, String message) {
        return new SpecError(row.line().location(), message);
    }
}
