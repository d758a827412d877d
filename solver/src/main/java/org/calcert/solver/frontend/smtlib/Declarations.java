package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Macro;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The commands that declare, define and assert. Each takes effect only after its closing parenthesis. One that is
 * outside the logic leaves a trace, so that no later {@code sat} ignores it, and is an error only if it asserts.
 */
final class Declarations {
    private final Lexer lexer;
    private final Environment environment;
    private final SortReader sorts;

    /** What the current command is about to give a meaning. */
    private final List<String> newNames = new ArrayList<>();

    private final List<String> newSorts = new ArrayList<>();
    private @Nullable TermReader terms;

    Declarations(Lexer lexer, Environment environment) {
        this.lexer = lexer;
        this.environment = environment;
        this.sorts = new SortReader(lexer, environment.sorts);
    }

    /** Reads the rest of the command and carries it out; false, with nothing read, if it is none of these. */
    boolean execute(String command, long place, boolean keepText) {
        newNames.clear();
        newSorts.clear();
        terms = null;
        try {
            switch (command) {
                case "assert" -> assertion(place, keepText);
                case "declare-const", "declare-fun" -> declare(command.equals("declare-fun"));
                case "define-const", "define-fun" -> define(command.equals("define-fun"));
                case "define-sort" -> defineSort();
                case "declare-sort" -> declareSort(place);
                case "define-fun-rec", "define-funs-rec" -> recursive(command.equals("define-funs-rec"), place);
                case "declare-datatype", "declare-datatypes" -> datatypes(command.equals("declare-datatypes"), place);
                default -> {
                    return false;
                }
            }
        } catch (Fault fault) {
            if (fault.isUnsupported()) {
                leaveTrace(command, fault);
                if (!command.equals("assert") && !fault.isPastLimit() && lexer.token() != Token.END) {
                    return true;
                }
            }
            throw fault;
        }
        return true;
    }

    private void leaveTrace(String command, Fault fault) {
        lexer.transcribe(null);
        if (terms != null) {
            newNames.addAll(terms.named().keySet());
        }
        while (lexer.depth() > 0 && lexer.token() != Token.END) {
            boolean naming = lexer.token() == Token.KEYWORD && lexer.text().equals(":named");
            if (lexer.advance() == Token.SYMBOL && naming) {
                newNames.add(lexer.text());
            }
        }
        for (String name : newNames) {
            if (!environment.isTaken(name)) {
                environment.define(name, new Symbol.Unsupported(fault.cause()));
            }
        }
        for (String name : newSorts) {
            environment.defineSort(name, SortReader.Alias.foreign(fault));
        }
        if (command.equals("assert")) {
            environment.session().skip();
        }
    }

    private void assertion(long place, boolean keepText) {
        TermReader reader = newReader();
        StringBuilder text = keepText ? new StringBuilder() : null;
        Term term;
        try {
            lexer.transcribe(text);
            lexer.advance();
            term = reader.read(Sort.BOOL);
            lexer.transcribe(null);
            lexer.expectClose();
            environment.session().add(term, reader.nameOf(term));
        } catch (Limits.Exceeded limit) {
            throw Fault.past(place, limit);
        } finally {
            lexer.transcribe(null);
        }
        keepNames(reader);
        environment.noteVersion(term, reader.version());
        if (text != null) {
            environment.keepAssertionText(text.toString());
        }
    }

    /** Defines what {@code :named} named in a command that has succeeded. */
    void keepNames(TermReader reader) {
        for (Map.Entry<String, Symbol.Value> entry : reader.named().entrySet()) {
            // A part may be standard where the whole is not, but an earlier version would have skipped its name too.
            Symbol.Value part = entry.getValue();
            environment.define(entry.getKey(), new Symbol.Value(part.term(), part.origin(), reader.version()));
        }
    }

    private TermReader newReader() {
        TermReader reader = environment.termReader(lexer);
        terms = reader;
        return reader;
    }

    private String newName() {
        String name = lexer.expect(Token.SYMBOL, "a name");
        if (environment.isTaken(name)) {
            throw lexer.fault(name + " is already declared");
        }
        newNames.add(name);
        return name;
    }

    private String newSortName() {
        String name = lexer.expect(Token.SYMBOL, "a name");
        if (SortReader.isBuiltIn(name) || environment.sorts.get(name) != null) {
            throw lexer.fault("the sort " + name + " is already declared");
        }
        newSorts.add(name);
        return name;
    }

    private void declare(boolean function) {
        String name = newName();
        if (function) {
            lexer.expect(Token.OPEN, "the sorts of the arguments");
        }
        List<SortReader.Alias> written = function ? sorts.readList() : List.of();
        SortReader.Alias sort = sorts.read();
        lexer.expectClose();
        if (written.isEmpty()) {
            environment.constant(name, sort.ofTerm());
            return;
        }
        List<Sort> parameters = written.stream().map(SortReader.Alias::ofTerm).toList();
        environment.define(name, new Symbol.Uninterpreted(new FunctionSymbol(name, parameters, sort.ofTerm())));
    }

    private void declareSort(long place) {
        String name = newSortName();
        int arity = 0;
        if (lexer.advance() != Token.CLOSE) {
            if (!lexer.isNumeral() || lexer.text().length() > 3) {
                throw Fault.outside(place, "a declared sort without a small number of parameters");
            }
            arity = Integer.parseInt(lexer.text());
            lexer.expectClose();
        }
        environment.defineSort(name, SortReader.Alias.of(Sort.declared(name, List.of()), arity));
    }

    private void define(boolean function) {
        String name = newName();
        TermReader reader = newReader();
        List<String> names = new ArrayList<>();
        List<SortReader.Alias> written = new ArrayList<>();
        if (function) {
            lexer.expect(Token.OPEN, "the parameters");
            while (lexer.advance() == Token.OPEN) {
                names.add(lexer.expect(Token.SYMBOL, "a name"));
                written.add(sorts.read());
                lexer.expectClose();
            }
            if (lexer.token() != Token.CLOSE) {
                throw lexer.expected("a parameter");
            }
        }
        Sort sort = sorts.read().ofTerm();
        List<Sort> parameters = new ArrayList<>();
        for (SortReader.Alias parameter : written) {
            parameters.add(parameter.ofTerm());
        }
        for (int i = 0; i < names.size(); i++) {
            reader.addParameter(names.get(i), parameters.get(i));
        }
        lexer.advance();
        Term body = reader.read(sort).shared();
        lexer.expectClose();
        if (reader.named().containsKey(name)) {
            throw lexer.fault(name + " is already declared");
        }
        keepNames(reader);
        if (parameters.isEmpty()) {
            environment.define(name, new Symbol.Value(body, Symbol.Origin.DEFINED, reader.version()));
            return;
        }
        environment.define(name, new Symbol.Function(new Macro(name, parameters, body), reader.version()));
    }

    private void defineSort() {
        String name = newSortName();
        List<String> parameters = new ArrayList<>();
        lexer.expect(Token.OPEN, "the parameters");
        while (lexer.advance() == Token.SYMBOL) {
            parameters.add(lexer.text());
        }
        if (lexer.token() != Token.CLOSE) {
            throw lexer.expected("a parameter");
        }
        SortReader.Alias alias = sorts.read(parameters);
        lexer.expectClose();
        environment.defineSort(name, alias.inLogic());
    }

    private void recursive(boolean several, long place) {
        if (several) {
            lexer.expect(Token.OPEN, "the functions");
            while (lexer.advance() == Token.OPEN) {
                newNames.add(lexer.expect(Token.SYMBOL, "a name"));
                lexer.skipTo(2);
            }
        } else {
            newName();
        }
        throw Fault.outside(place, "a recursive function");
    }

    private void datatypes(boolean several, long place) {
        String name = several ? null : newSortName();
        Enumerations text = new Enumerations(lexer);
        List<Sort> enumerations = name == null ? text.several(newSorts) : text.one(name);
        if (enumerations == null) {
            text.symbols().stream().filter(symbol -> !newSorts.contains(symbol)).forEach(newNames::add);
            throw Fault.outside(place, "a datatype that is no enumeration");
        }
        Set<String> given = new HashSet<>();
        for (Sort sort : enumerations) {
            if (SortReader.isBuiltIn(sort.name())
                    || environment.sorts.get(sort.name()) != null
                    || !given.add("|" + sort.name())) {
                throw new Fault(place, "the sort " + sort + " is already declared", false);
            }
            for (String constructor : sort.constructors()) {
                if (environment.isTaken(constructor) || !given.add(constructor)) {
                    throw new Fault(place, constructor + " is already declared", false);
                }
            }
        }
        enumerations.forEach(environment::declare);
    }
}
