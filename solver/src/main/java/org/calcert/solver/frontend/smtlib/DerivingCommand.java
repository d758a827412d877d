package org.calcert.solver.frontend.smtlib;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.derivation.Derivation;
import org.calcert.solver.frontend.derivation.Deriver;
import org.calcert.solver.frontend.derivation.Given;
import org.calcert.solver.frontend.derivation.Partition;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Assertion;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;

/** A command that asks for formulas, once it has been read. */
record DerivingCommand(Function<ResourceLimit, Derivation> task, Function<Derivation, String> reply) {
    static final Set<String> NAMES =
            Set.of("get-qe", "get-interpolant", "get-interpolants", "get-unsat-model-interpolant", "apply", "simplify");

    private DerivingCommand(Function<ResourceLimit, Derivation> task) {
        this(task, DerivingCommand::first);
    }

    private static String first(Derivation derivation) {
        return derivation.texts().get(0);
    }

    /** Reads the rest of {@code (simplify t)}. Z3's parameters only choose among equal terms. */
    static DerivingCommand simplification(Lexer lexer, Environment environment) {
        lexer.advance();
        Term term = environment.termReader(lexer).read();
        Tactic.skipParameters(lexer);
        return new DerivingCommand(limit -> Deriver.simplify(environment.session(), limit, term, false));
    }

    /** Reads the rest of Z3's {@code (apply tactic)}, whose one goal is equivalent to the assertions. */
    static DerivingCommand application(Lexer lexer, Environment environment) {
        Tactic tactic = Tactic.read(lexer);
        Session session = environment.session();
        List<Term> assertions = session.activeTerms();
        Term all = assertions.size() == 1
                ? assertions.get(0)
                : assertions.isEmpty()
                        ? Term.TRUE
                        : Term.apply(
                                Operator.AND,
                                assertions.stream().map(Term::shared).toArray(Term[]::new));
        return new DerivingCommand(
                limit -> tactic.eliminates() && all.quantifierDepth() > 0
                        ? Deriver.eliminate(session, limit, all, true)
                        : Deriver.simplify(session, limit, all, true),
                derivation -> tactic.goals(derivation.conjuncts()));
    }

    /** Reads the rest of Yices' {@code (get-unsat-model-interpolant)}: why the assertions exclude the assumptions. */
    static DerivingCommand modelInterpolant(Lexer lexer, Environment environment, CheckCommand query) {
        lexer.expectClose();
        Partition partition = Partition.sequence(List.of(
                givens("assertion", environment.session().activeTerms()), givens("assumption", query.assumptions())));
        return new DerivingCommand(limit -> Deriver.interpolate(environment.session(), limit, partition, "I"));
    }

    private static List<Given> givens(String name, List<Term> terms) {
        return terms.stream().map(term -> new Given(name, term)).toList();
    }

    /** Reads the rest of cvc5's {@code (get-qe φ)}. */
    static DerivingCommand elimination(Lexer lexer, Environment environment) {
        lexer.advance();
        Term formula = environment.termReader(lexer).read(Sort.BOOL);
        lexer.expectClose();
        return new DerivingCommand(limit -> Deriver.eliminate(environment.session(), limit, formula, false));
    }

    /** Reads the rest of {@code get-interpolant}, which is Z3's if it starts with a formula and else cvc5's. */
    static DerivingCommand interpolant(Lexer lexer, Environment environment) {
        TermReader reader = environment.termReader(lexer);
        if (lexer.advance() == Token.SYMBOL && !environment.namesFormula(lexer.text())) {
            return ofAssertions(lexer.text(), lexer, environment);
        }
        Given first = new Given("A", reader.read(Sort.BOOL));
        lexer.advance();
        Given second = new Given("B", reader.read(Sort.BOOL));
        lexer.expectClose();
        Partition partition = Partition.sequence(List.of(List.of(first), List.of(second)));
        return new DerivingCommand(limit -> Deriver.interpolate(environment.session(), limit, partition, "I"));
    }

    /** Reads the goal of cvc5's {@code (get-interpolant I φ)}: what follows from the assertions and implies φ. */
    private static DerivingCommand ofAssertions(String name, Lexer lexer, Environment environment) {
        lexer.advance();
        Term goal = environment.termReader(lexer).read(Sort.BOOL);
        if (lexer.advance() != Token.CLOSE) {
            throw new Fault(lexer.place(), "get-interpolant takes a name and a formula, and no grammar", false);
        }
        List<Given> assertions = givens("assertion", environment.session().activeTerms());
        Partition partition =
                Partition.sequence(List.of(assertions, List.of(new Given("not-goal", Term.apply(Operator.NOT, goal)))));
        return new DerivingCommand(
                limit -> Deriver.interpolate(environment.session(), limit, partition, name),
                derivation -> "(define-fun " + Syntax.symbol(name) + " () Bool " + first(derivation) + ")");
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
        List<Integer> parents = new ArrayList<>();
        List<List<Given>> parts = tree(lexer, () -> member(lexer, named, used), parents);
        Set<Literal> inParts = unsat.query().stream()
                .filter(assertion -> used.contains(assertion.name()))
                .map(Assertion::literal)
                .collect(Collectors.toSet());
        List<Given> background = unsat.core().stream()
                .filter(assertion -> !inParts.contains(assertion.literal()))
                .map(assertion ->
                        new Given(Objects.requireNonNullElse(assertion.name(), "background"), assertion.term()))
                .toList();
        Partition partition = new Partition(parts, parents, background);
        return new DerivingCommand(
                limit -> Deriver.interpolate(environment.session(), limit, partition, "I"),
                derivation -> "(" + String.join("\n ", derivation.texts()) + ")");
    }

    /** A part becomes the parent of all since the innermost open parenthesis that have none yet. */
    private static List<List<Given>> tree(Lexer lexer, Supplier<Given> member, List<Integer> parents) {
        List<List<Given>> parts = new ArrayList<>();
        Deque<Integer> groups = new ArrayDeque<>(List.of(0));
        Deque<Integer> orphans = new ArrayDeque<>();
        for (lexer.advance(); lexer.depth() > 0; ) {
            List<Given> part = new ArrayList<>();
            if (lexer.token() == Token.CLOSE) {
                if (orphans.isEmpty()
                        || orphans.pop() < groups.element()
                        || (!orphans.isEmpty() && orphans.element() >= groups.element())) {
                    throw lexer.expected("the root of the subtree");
                }
                orphans.push(parts.size() - 1);
                groups.pop();
                lexer.advance();
                continue;
            } else if (lexer.token() != Token.OPEN) {
                part.add(member.get());
            } else if (lexer.advance() == Token.SYMBOL && lexer.is("and")) {
                while (lexer.advance() != Token.CLOSE) {
                    part.add(member.get());
                }
            } else {
                groups.push(parts.size());
                continue;
            }
            while (!orphans.isEmpty() && orphans.element() >= groups.element()) {
                parents.set(orphans.pop(), parts.size());
            }
            orphans.push(parts.size());
            parents.add(-1);
            parts.add(part);
            lexer.advance();
        }
        if (parts.size() < 2 || orphans.size() > 1) {
            throw lexer.fault("get-interpolants needs at least two parts, of which the last is the root");
        }
        return parts;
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
