package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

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

    public static List<ModuleNode> parse(SourceFile file, ErrorCollector errors) {
        ModuleParser parser = new ModuleParser(new Tokens(Lexer.lex(file, errors)), errors);
        List<ModuleNode> modules = new ArrayList<>();
        do {
            errors.attempt(parser::module).ifPresentOrElse(modules::add, () -> parser.skipPast("END"));
        } while (!parser.tokens.atEnd());
        return modules;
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
        Optional<List<Token>> exports = recovering(this::exports).flatMap(listed -> listed);
        Optional<List<ModuleNode.Import>> imports = recovering(this::imports);
        List<ModuleNode.Assignment> assignments = assignments();
        if (tokens.at("ENCODING-CONTROL")) {
            skipPast("END");
        } else if (!tokens.accept("END")) {
            errors.add(tokens.expected("'END' to close the module '" + name.text() + "'"));
        }
        return new ModuleNode(
                name, tagDefault, implied, exports, imports.orElse(List.of()), assignments, imports.isPresent());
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
        } else if (tokens.at(Token.Kind.LOWER) && !after.is(",") && !after.is("FROM") && !after.is("{")) {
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

    private List<ModuleNode.Assignment> assignments() {
        List<ModuleNode.Assignment> assignments = new ArrayList<>();
        while (!atModuleEnd()) {
            Token first = tokens.peek();
            recovering(this::assignment).ifPresentOrElse(assignments::add, () -> {
                if (first.isName()) {
                    assignments.add(new ModuleNode.FaultyAssignment(first));
                }
            });
        }
        return assignments;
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
                } else if (tokens.peek(1).is("{")) {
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

    private <T> Optional<T> recovering(Supplier<T> step) {
        int start = tokens.position();
        Optional<T> result = errors.attempt(step);
        if (result.isEmpty()) {
            tokens.moveTo(start + 1);
            while (!atModuleEnd() && !atAssignment() && !tokens.at("IMPORTS")) {
                tokens.next();
            }
        }
        return result;
    }

    /** Guesses by layout: an assignment starts a line that has its "::=", or is followed by that directly. */
    private boolean atAssignment() {
        if (!tokens.atLineStart() || !tokens.peek().isName()) {
            return false;
        }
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
