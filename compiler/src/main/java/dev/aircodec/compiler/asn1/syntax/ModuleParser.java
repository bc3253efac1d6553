package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Parses the modules of a file. After an error it goes on at the next assignment. */
public final class ModuleParser {
    private final Tokens tokens;
    private final TypeParser types;
    private final ErrorCollector errors;

    private ModuleParser(Tokens tokens, ErrorCollector errors) {
        this.tokens = tokens;
        this.types = new TypeParser(tokens);
        this.errors = errors;
    }

    /** What a file holds: modules, and between them the places of {@code amend} and {@code replace} statements. */
    public record Contents(List<ModuleNode> modules, List<Location> amendments) {}

    public static Contents parse(SourceFile file, ErrorCollector errors) {
        List<Token> lexed = Lexer.lex(file, errors);
        ModuleParser parser =
                new ModuleParser(new Tokens(file.isPublished() ? Commas.mended(lexed, errors) : lexed), errors);
        Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
        do {
            Token first = parser.tokens.peek();
            if (first.kind() == Token.Kind.LOWER && first.text().matches("amend|replace")) {
                parser.skipPast(";");
                contents.amendments().add(parser.tokens.from(first));
            } else {
                errors.attempt(parser::module).ifPresentOrElse(contents.modules()::add, () -> parser.skipPast("END"));
            }
        } while (!parser.tokens.atEnd());
        return contents;
    }

    private ModuleNode module() {
        Token name = tokens.expect(Token.Kind.UPPER, "a module's name");
        if (tokens.at("{")) {
            tokens.skipBraces();
        }
        if (tokens.at(Token.Kind.STRING)) {
            tokens.next();
        }
        tokens.expect("DEFINITIONS");
        if (tokens.peek(1).is("INSTRUCTIONS")) {
            tokens.moveTo(tokens.position() + 2);
        }
        TypeNode.TagMode tagDefault = Arrays.stream(TypeNode.TagMode.values())
                .filter(mode -> tokens.accept(mode.name(), "TAGS"))
                .findFirst()
                .orElse(TypeNode.TagMode.EXPLICIT);
        boolean implied = tokens.accept("EXTENSIBILITY", "IMPLIED");
        tokens.expect("::=");
        tokens.expect("BEGIN");
        List<ModuleNode.Extent> extents = new ArrayList<>();
        int start = tokens.position();
        Optional<List<Token>> exports = recovering(this::exports, error -> {}).flatMap(listed -> listed);
        List<SpecError> faultyImports = new ArrayList<>();
        Optional<List<ModuleNode.Import>> imports = recovering(this::imports, faultyImports::add);
        extents.add(new ModuleNode.Extent(name.text(), tokens.from(tokens.peek(start - 1 - tokens.position()))));
        List<ModuleNode.Assignment> assignments = assignments(extents);
        if (tokens.at("ENCODING-CONTROL")) {
            skipPast("END");
        } else if (!tokens.accept("END")) {
            errors.add(tokens.expected("'END' to close the module '" + name.text() + "'"));
        }
        return new ModuleNode(
                name,
                tagDefault,
                implied,
                exports,
                imports.orElse(List.of()),
                assignments,
                faultyImports.stream().findFirst(),
                extents);
    }

    private Optional<List<Token>> exports() {
        if (!tokens.accept("EXPORTS") || tokens.accept("ALL", ";")) {
            return Optional.empty();
        }
        return Optional.of(tokens.accept(";") ? List.of() : tokens.commaSeparated(";", this::symbol));
    }

    private List<ModuleNode.Import> imports() {
        List<ModuleNode.Import> imports = new ArrayList<>();
        if (tokens.accept("IMPORTS")) {
            while (!tokens.accept(";")) {
                if (!imports.isEmpty()
                        && tokens.peek().location().file().isPublished()
                        && (atAssignment() || atModuleEnd())) {
                    errors.warning(tokens.peek(-1).location(), "the IMPORTS lack their ';'");
                    break;
                }
                List<Token> symbols = tokens.commaSeparated("FROM", this::symbol);
                imports.add(new ModuleNode.Import(symbols, tokens.expect(Token.Kind.UPPER, "a module's name")));
                skipAssignedIdentifier();
            }
        }
        return imports;
    }

    /** 13.16: a value reference names the module, unless it starts the next list of symbols. */
    private void skipAssignedIdentifier() {
        Token after = tokens.peek(1);
        if (tokens.at("{")) {
            tokens.skipBraces();
        } else if (tokens.at(Token.Kind.LOWER)
                && !after.is(",")
                && !after.is("FROM")
                && !after.is("{")
                && !atAssignment()) {
            tokens.next();
        }
        if (tokens.accept("WITH")) {
            tokens.expect(Token.Kind.UPPER, "SUCCESSORS or DESCENDANTS");
        }
    }

    private Token symbol() {
        if (!tokens.peek().isName()) {
            throw tokens.expected("a name or ';'");
        }
        Token symbol = tokens.next();
        tokens.accept("{", "}");
        return symbol;
    }

    private List<ModuleNode.Assignment> assignments(List<ModuleNode.Extent> extents) {
        List<ModuleNode.Assignment> assignments = new ArrayList<>();
        while (!atModuleEnd()) {
            int start = tokens.position();
            Token first = tokens.peek();
            boolean mayStart = first.isName() && (tokens.atLineStart() || hasAssignmentSign());
            List<SpecError> error = new ArrayList<>();
            Optional<ModuleNode.Assignment> parsed = recovering(this::assignment, error::add);
            if (parsed.isEmpty() && !assignments.isEmpty() && (!mayStart || closesMore(start))) {
                // What is left over belongs to the assignment before, which was closed too soon.
                Token name = assignments.remove(assignments.size() - 1).name();
                assignments.add(new ModuleNode.FaultyAssignment(name, error.get(0)));
                extents.set(extents.size() - 1, new ModuleNode.Extent(name.text(), tokens.from(name)));
            } else if (first.isName()) {
                assignments.add(parsed.orElseGet(() -> new ModuleNode.FaultyAssignment(first, error.get(0))));
                extents.add(new ModuleNode.Extent(first.text(), tokens.from(first)));
            }
        }
        return assignments;
    }

    /** Tells whether what was passed from an index on is no assignment, and closes a brace that it did not open. */
    private boolean closesMore(int start) {
        List<Token> passed = IntStream.range(start - tokens.position(), 0)
                .mapToObj(tokens::peek)
                .toList();
        return passed.stream().noneMatch(token -> token.is("::="))
                && passed.stream()
                                .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                                .sum()
                        < 0;
    }

    private ModuleNode.Assignment assignment() {
        int start = tokens.position();
        if (!tokens.peek().isName()) {
            throw tokens.expected("a type's or value's name");
        }
        Token name = tokens.next();
        List<ModuleNode.Parameter> parameters =
                tokens.accept("{") ? tokens.commaSeparated("}", this::parameter) : List.of();
        if (name.kind() == Token.Kind.UPPER && tokens.at("::=", "CLASS") && tokens.accept("::=")) {
            return new ModuleNode.ClassAssignment(name, parameters, new ObjectParser(tokens).objectClass());
        }
        if (atClassGovernor()) {
            TypeNode governor = types.type();
            tokens.expect("::=");
            Argument body = tokens.captured(() -> {
                if (tokens.at("{")) {
                    tokens.skipBraces();
                } else if (tokens.peek(1).is("{")
                        || (tokens.at(Token.Kind.UPPER) && !tokens.peek(1).is(":"))) {
                    new ObjectParser(tokens).object();
                } else {
                    new ValueParser(tokens).value();
                }
            });
            return new ModuleNode.ObjectAssignment(name, parameters, governor, body, tokens.docFrom(start));
        }
        if (name.kind() == Token.Kind.UPPER) {
            TypeNode type = tokens.accept("::=") ? types.type() : valueSet();
            return new ModuleNode.TypeAssignment(name, parameters, type, tokens.docFrom(start));
        }
        if (tokens.at("::=")) {
            throw new SpecError(name.location(), "a type's name starts with a capital, and a value needs a type");
        }
        if (!parameters.isEmpty()) {
            throw new SpecError(name.location(), "parameterized values are not supported");
        }
        TypeNode type = types.type();
        tokens.expect("::=");
        ValueNode value = new ValueParser(tokens).value();
        return new ModuleNode.ValueAssignment(name, type, value, tokens.docFrom(start));
    }

    /** Only linking tells a class from a type whose name is in capitals. */
    private boolean atClassGovernor() {
        int ahead = tokens.peek(1).is(".") ? 2 : 0;
        Token name = tokens.peek(ahead);
        return (name.kind() == Token.Kind.UPPER || name.is("TYPE-IDENTIFIER") || name.is("ABSTRACT-SYNTAX"))
                && name.text().chars().noneMatch(Character::isLowerCase)
                && (tokens.peek(ahead + 1).is("::=") || tokens.peek(ahead + 1).is("{"));
    }

    private TypeNode valueSet() {
        int start = tokens.position();
        SpecError noAssignment = tokens.expected("'::='");
        try {
            TypeNode governor = types.type();
            if (tokens.at("::=", "{")) {
                start = -1;
                Token assigns = tokens.next();
                return new TypeNode.Constrained(governor, types.constraints().valueSet(), tokens.from(assigns));
            }
        } catch (SpecError error) {
            if (start < 0) {
                throw error;
            }
        }
        throw noAssignment;
    }

    private ModuleNode.Parameter parameter() {
        Optional<TypeNode> governor = Optional.empty();
        if (!tokens.peek(1).is(",") && !tokens.peek(1).is("}")) {
            governor = Optional.of(types.type());
            tokens.expect(":");
        }
        if (!tokens.at(Token.Kind.UPPER) && !(governor.isPresent() && tokens.at(Token.Kind.LOWER))) {
            throw tokens.expected("a parameter such as 'Item' or 'INTEGER : max'");
        }
        return new ModuleNode.Parameter(governor, tokens.next());
    }

    private <T> Optional<T> recovering(Supplier<T> step, Consumer<SpecError> failure) {
        int start = tokens.position();
        try {
            return Optional.of(step.get());
        } catch (SpecError error) {
            errors.add(error);
            failure.accept(error);
        }
        tokens.moveTo(start + 1);
        while (!atModuleEnd() && !atAssignment() && !tokens.at("IMPORTS")) {
            tokens.next();
        }
        return Optional.empty();
    }

    /** Guesses by layout: an assignment starts a line that has its "::=", or is followed by that directly. */
    private boolean atAssignment() {
        return tokens.atLineStart() && tokens.peek().isName() && hasAssignmentSign();
    }

    private boolean hasAssignmentSign() {
        int line = tokens.peek().location().line();
        for (int ahead = 1; ; ahead++) {
            Token token = tokens.peek(ahead);
            if (token.is("::=")) {
                return true;
            }
            if (token.kind() == Token.Kind.END || token.location().line() > line) {
                return false;
            }
        }
    }

    private boolean atModuleEnd() {
        return tokens.atEnd() || tokens.at("END") || tokens.at("ENCODING-CONTROL");
    }

    private void skipPast(String keyword) {
        while (!tokens.atEnd() && !tokens.accept(keyword)) {
            tokens.next();
        }
    }
}
