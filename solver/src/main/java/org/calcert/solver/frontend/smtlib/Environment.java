package org.calcert.solver.frontend.smtlib;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Preference;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/** A session with the names that are in scope on it. A script and a program can both build it up. */
public final class Environment {
    private record Text(String text, int level) {}

    /** An assertion with the first format version that reads it, and the highest of those up to it. */
    private record Written(Term term, int level, int version, int highest) {}

    final Numerals numerals = new Numerals();
    final Names<Symbol> symbols = new Names<>();
    final Names<SortReader.Alias> sorts = new Names<>();

    private final Session session;
    private final List<Text> assertionTexts = new ArrayList<>();

    /** The active assertions that are not written in standard QF_NRA. */
    private final List<Written> inDialect = new ArrayList<>();

    private boolean global;

    public Environment(Session session) {
        this.session = session;
    }

    public Session session() {
        return session;
    }

    /** Whether the names given from now on outlast their scope. */
    void setGlobal(boolean global) {
        this.global = global;
    }

    /** Drops all that was made above this level; with −1, everything but global names. */
    public void popTo(int level) {
        session.popTo(level);
        symbols.dropAbove(level);
        sorts.dropAbove(level);
        while (!assertionTexts.isEmpty() && assertionTexts.get(assertionTexts.size() - 1).level > level) {
            assertionTexts.remove(assertionTexts.size() - 1);
        }
        while (!inDialect.isEmpty() && inDialect.get(inDialect.size() - 1).level > level) {
            inDialect.remove(inDialect.size() - 1);
        }
    }

    void reset() {
        popTo(-1);
        symbols.all().clear();
        sorts.all().clear();
        global = false;
    }

    boolean isTaken(String name) {
        return symbols.get(name) != null || Operator.named(name) != null;
    }

    /** Whether the name alone is a Bool term. */
    boolean namesFormula(String name) {
        return symbols.get(name) instanceof Symbol.Value value
                ? value.term().sort() == Sort.BOOL
                : name.equals("true") || name.equals("false");
    }

    void define(String name, Symbol symbol) {
        symbols.add(name, symbol, global ? Names.GLOBAL : session.level());
    }

    void defineSort(String name, SortReader.Alias alias) {
        sorts.add(name, alias, global ? Names.GLOBAL : session.level());
    }

    void keepAssertionText(String text) {
        assertionTexts.add(new Text(text, session.level()));
    }

    void noteVersion(Term assertion, int version) {
        if (version > 1) {
            inDialect.add(new Written(assertion, session.level(), version, Math.max(version, highestVersion())));
        }
    }

    private int highestVersion() {
        return inDialect.isEmpty() ? 1 : inDialect.get(inDialect.size() - 1).highest;
    }

    /** The format version whose reading of the assertions confirms the latest answer, or the known one if higher. */
    int versionFor(Answer answer, int known) {
        if (highestVersion() <= known || answer.outcome() instanceof Outcome.Unknown) {
            return known;
        } else if (!(answer.outcome() instanceof Outcome.Unsat)) {
            return highestVersion();
        }
        Set<Term> core = Collections.newSetFromMap(new IdentityHashMap<>());
        answer.core().forEach(assertion -> core.add(assertion.term()));
        int version = known;
        for (Written assertion : inDialect) {
            version = core.contains(assertion.term) ? Math.max(version, assertion.version) : version;
        }
        return version;
    }

    List<String> assertionTexts() {
        return assertionTexts.stream().map(Text::text).toList();
    }

    /** The constant of this name, declared now if it is new. Throws if the name means something else. */
    public Term constant(String name, Sort sort) {
        Term constant = declared(name, sort);
        if (constant == null) {
            constant = Term.constant(name, sort);
            define(name, new Symbol.Value(constant, Symbol.Origin.DECLARED));
            session.declare(constant);
        }
        return constant;
    }

    private @Nullable Term declared(String name, Sort sort) {
        if (symbols.get(name) instanceof Symbol.Value value
                && value.origin() == Symbol.Origin.DECLARED
                && value.term().sort().equals(sort)) {
            return value.term();
        } else if (isTaken(name)) {
            throw new IllegalArgumentException(name + " is already in use, and not as a " + sort + " constant");
        }
        return null;
    }

    /** Declares a sort and its constructors. Their names must be free. */
    void declare(Sort sort) {
        defineSort(sort.symbol(), aliasOf(sort));
        for (int i = 0; i < sort.constructors().size(); i++) {
            define(sort.constructors().get(i), new Symbol.Value(Term.constructor(sort, i), Symbol.Origin.CONSTRUCTOR));
        }
    }

    private static SortReader.Alias aliasOf(Sort sort) {
        return SortReader.Alias.of(
                Sort.declared(sort.symbol(), sort.constructors()),
                sort.arguments().size());
    }

    /** Throws if a name of the sort is in other use. */
    private void requireRoomFor(Sort sort) {
        SortReader.Alias alias = sorts.get(sort.symbol());
        if (alias == null
                ? SortReader.isBuiltIn(sort.name())
                        || sort.constructors().stream().anyMatch(this::isTaken)
                : !aliasOf(sort).equals(alias)) {
            throw new IllegalArgumentException("a name of the sort " + sort + " is already in use");
        }
    }

    /** Declares those sorts, functions and constants of the terms that are new. Throws, and declares none, if a name is in other use. */
    public void declareConstantsOf(List<Term> terms) {
        Inventory inventory = new Inventory(terms);
        inventory.sorts().forEach(this::requireRoomFor);
        if (Set.copyOf(inventory.names()).size() < inventory.names().size()
                || inventory.sorts().stream().map(Sort::name).distinct().count()
                        < inventory.sorts().size()) {
            throw new IllegalArgumentException("a name is used with two meanings");
        }
        for (FunctionSymbol function : inventory.functions()) {
            if (isTaken(function.name()) && !new Symbol.Uninterpreted(function).equals(symbols.get(function.name()))) {
                throw new IllegalArgumentException(
                        function.name() + " is already in use, and not as a function of this signature");
            }
        }
        for (Term constant : inventory.constants()) {
            declared(constant.name(), constant.sort());
        }
        inventory.sorts().forEach(this::declare);
        inventory.functions().forEach(function -> define(function.name(), new Symbol.Uninterpreted(function)));
        for (Term constant : inventory.constants()) {
            constant(constant.name(), constant.sort());
        }
    }

    /** Asserts a term that a program built. Throws, and asserts nothing, if a name is in other use. */
    public void add(Term term, @Nullable String name) {
        declareConstantsOf(List.of(term));
        if (name != null && isTaken(name)) {
            throw new IllegalArgumentException(name + " is already in use");
        }
        session.add(term, name);
        if (name != null) {
            define(name, new Symbol.Value(term.shared(), Symbol.Origin.NAMED));
        }
    }

    /** Adds a preference that a program built. Throws, and adds nothing, if a name is in other use. */
    public void add(Preference preference) {
        declareConstantsOf(List.of(preference.term()));
        session.add(preference);
    }

    /** Reads one term over the names in scope. Throws {@link Fault}. */
    public Term parse(String text, Sort sort) {
        Lexer lexer = new Lexer(new StringReader(text));
        lexer.advance();
        Term term = termReader(lexer).read(sort);
        lexer.expect(Token.END, "the end of the text");
        return term;
    }

    TermReader termReader(Lexer lexer) {
        return new TermReader(lexer, symbols, new SortReader(lexer, sorts), numerals);
    }

    /**
     * Carries out a script's declarations, definitions, assertions and objectives, up to its first {@link Fault}. Commands that only
     * ask or set something are passed over; those that change scopes are faults.
     */
    public void load(Reader script) {
        Lexer lexer = new Lexer(script);
        Declarations declarations = new Declarations(lexer, this);
        while (lexer.advance() != Token.END) {
            if (lexer.token() != Token.OPEN) {
                throw lexer.expected("a command");
            }
            long place = lexer.place();
            String command = lexer.commandName();
            Preference.Kind preference = PreferenceReader.kindOf(command);
            if (command.equals("exit")) {
                return;
            } else if (preference != null) {
                PreferenceReader.execute(preference, place, lexer, this);
            } else if (command.matches("echo|eval|apply|simplify|(get|set)-.*|check-sat(-assuming(-model)?|-using)?")) {
                if (!lexer.skipTo(0)) {
                    throw lexer.expected(")");
                }
            } else if (!declarations.execute(command, place, false)) {
                throw new Fault(place, command + " is no declaration, definition or assertion", false);
            }
        }
    }
}
