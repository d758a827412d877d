package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.derivation.Derivation;
import org.calcert.solver.frontend.derivation.Deriver;
import org.calcert.solver.frontend.derivation.Given;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Assertion;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;

/** A command that asks for formulas, once it has been read: {@code get-qe} or one for interpolants. */
record DerivingCommand(Function<ResourceLimit, Derivation> task, Function<List<String>, String> reply) {
    /** Reads the rest of cvc5's {@code (get-qe φ)}. */
    static DerivingCommand elimination(Lexer lexer, Environment environment) {
        lexer.advance();
        Term formula = environment.termReader(lexer).read(Sort.BOOL);
        lexer.expectClose();
        return new DerivingCommand(
                limit -> Deriver.eliminate(environment.session(), limit, formula), texts -> texts.get(0));
    }

    /** Reads the rest of cvc5's {@code (get-interpolant I φ)}: what follows from the assertions and implies φ. */
    static DerivingCommand interpolant(Lexer lexer, Environment environment) {
        String name = lexer.expect(Token.SYMBOL, "a name for the interpolant");
        lexer.advance();
        Term goal = environment.termReader(lexer).read(Sort.BOOL);
        if (lexer.advance() != Token.CLOSE) {
            throw new Fault(lexer.place(), "get-interpolant takes a name and a formula, and no grammar", false);
        }
        List<Given> assertions = environment.session().activeTerms().stream()
                .map(term -> new Given("assertion", term))
                .toList();
        List<List<Given>> parts = List.of(assertions, List.of(new Given("not-goal", Term.apply(Operator.NOT, goal))));
        return new DerivingCommand(
                limit -> Deriver.interpolate(environment.session(), limit, parts, List.of(), name),
                texts -> "(define-fun " + Syntax.symbol(name) + " () Bool " + texts.get(0) + ")");
    }

    /**
     * Reads the rest of SMTInterpol's {@code (get-interpolants A B …)}. What the refutation needs beside the named
     * assertions is, as there, a background that holds in every part.
     */
    static DerivingCommand interpolants(Lexer lexer, Environment environment, Answer unsat) {
        Map<String, Term> named = new HashMap<>();
        for (Assertion assertion : unsat.query()) {
            if (assertion.name() != null) {
                named.put(assertion.name(), assertion.term());
            }
        }
        Set<String> used = new HashSet<>();
        List<List<Given>> parts = new ArrayList<>();
        while (lexer.advance() != Token.CLOSE) {
            parts.add(part(lexer, named, used));
        }
        if (parts.size() < 2) {
            throw new Fault(lexer.place(), "get-interpolants needs at least two parts", false);
        }
        Set<Literal> inParts = unsat.query().stream()
                .filter(assertion -> used.contains(assertion.name()))
                .map(Assertion::literal)
                .collect(Collectors.toSet());
        List<Given> background = unsat.core().stream()
                .filter(assertion -> !inParts.contains(assertion.literal()))
                .map(assertion ->
                        new Given(Objects.requireNonNullElse(assertion.name(), "background"), assertion.term()))
                .toList();
        return new DerivingCommand(
                limit -> Deriver.interpolate(environment.session(), limit, parts, background, "I"),
                texts -> "(" + String.join("\n ", texts) + ")");
    }

    private static List<Given> part(Lexer lexer, Map<String, Term> named, Set<String> used) {
        if (lexer.token() != Token.OPEN) {
            return List.of(member(lexer, named, used));
        } else if (lexer.advance() != Token.SYMBOL || !lexer.is("and")) {
            throw new Fault(
                    lexer.place(), "a part is a name or an and of names; there are no tree interpolants", false);
        }
        List<Given> members = new ArrayList<>();
        while (lexer.advance() != Token.CLOSE) {
            members.add(member(lexer, named, used));
        }
        return members;
    }

    private static Given member(Lexer lexer, Map<String, Term> named, Set<String> used) {
        if (lexer.token() != Token.SYMBOL) {
            throw lexer.expected("the name of an assertion");
        }
        String name = lexer.text();
        Term term = named.get(name);
        if (term == null || !used.add(name)) {
            String fault = term == null ? " is not the name of an active assertion" : " is listed twice";
            throw new Fault(lexer.place(), Syntax.symbol(name) + fault, false);
        }
        return new Given(name, term);
    }
}
