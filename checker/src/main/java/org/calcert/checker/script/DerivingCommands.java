package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Lexer.Token;

/** Reads the commands that ask for formulas. */
final class DerivingCommands {
    static final Set<String> NAMES =
            Set.of("get-qe", "get-interpolant", "get-interpolants", "get-unsat-model-interpolant", "apply", "simplify");

    private final Terms terms;
    private final Lexer in;
    private final Scopes scopes;

    /** Those of the latest query, unless the assertions have changed since. */
    private final List<Integer> assumptions;

    private final List<List<Integer>> parts = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();

    DerivingCommands(Terms terms, List<Integer> assumptions) {
        this.terms = terms;
        this.in = terms.in;
        this.scopes = terms.names.scopes;
        this.assumptions = assumptions;
    }

    /** Reads the rest of the command of this name. */
    Request read(String name) {
        Request request =
                switch (name) {
                    case "get-qe" -> new Request.Equivalent(terms.read(Sort.BOOL), true);
                    case "simplify" -> new Request.Equivalent(terms.readAny(), false);
                    case "apply" -> new Request.Equivalent(conjunction(assertions()), false);
                    case "get-interpolant" -> interpolant();
                    case "get-interpolants" -> interpolants();
                    case "get-unsat-model-interpolant" -> Request.Interpolants.between(assertions(), assumptions);
                    default -> throw Fault.outside(name);
                };
        if (name.equals("apply")) {
            Fault.require(in.token != Token.CLOSE && in.skip(), "expected a tactic");
        }
        while ((name.equals("apply") || name.equals("simplify")) && in.accept(Token.KEYWORD)) {
            Fault.require(in.token != Token.CLOSE && in.skip(), "expected a parameter's value");
        }
        in.close();
        return request;
    }

    private int formula() {
        return terms.read(Sort.BOOL).asLiteral();
    }

    /** The active assertions in their order, unless one of them may have been skipped. */
    private List<Integer> assertions() {
        if (scopes.unread != null) {
            throw Fault.doubtful(scopes.unread);
        }
        List<Integer> literals = new ArrayList<>();
        for (Asserted asserted = scopes.top; asserted != null; asserted = asserted.below) {
            Worker.spend(10);
            literals.add(asserted.literal);
        }
        Collections.reverse(literals);
        return literals;
    }

    private Value conjunction(List<Integer> literals) {
        List<Value> args = new ArrayList<>();
        literals.forEach(literal -> args.add(new Value.Truth(literal)));
        return args.isEmpty()
                ? new Value.Truth(Formulas.TRUE)
                : args.size() == 1 ? args.get(0) : terms.operators.apply("and", args);
    }

    /** Z3's command starts with a formula, and cvc5's with a name for the result. */
    private Request interpolant() {
        Meaning first = terms.names.find(in.text());
        if (in.token == Token.SYMBOL && !(first instanceof Value.Truth || first instanceof Meaning.Foreign)) {
            terms.names.rely(in.text());
            in.symbol();
            return Request.Interpolants.between(assertions(), List.of(-formula()));
        }
        return Request.Interpolants.between(List.of(formula()), List.of(formula()));
    }

    private Request interpolants() {
        subtree(0);
        Fault.require(parts.size() > 1, "expected two parts at least");
        Set<Integer> background = new LinkedHashSet<>(assertions());
        background.addAll(assumptions);
        parts.forEach(part -> part.forEach(background::remove));
        return new Request.Interpolants(parts, starts, List.copyOf(background));
    }

    /** A part is the root of all that comes before it within the same parentheses. */
    private void subtree(int depth) {
        Limit.NESTING.check(depth);
        int start = parts.size();
        boolean rooted = false;
        while (in.token != Token.CLOSE) {
            boolean list = in.accept(Token.OPEN);
            rooted = !list || in.is("and");
            if (rooted) {
                parts.add(list && in.accept(Token.SYMBOL) ? in.rest(this::member) : List.of(member()));
                starts.add(start);
            } else {
                subtree(depth + 1);
                in.close();
            }
        }
        Fault.require(rooted, "expected the root of a subtree");
    }

    private int member() {
        Fault.require(in.token == Token.SYMBOL, "expected the name of an assertion");
        int literal = formula();
        Fault.require(scopes.find(literal) != null, "a part is not an active assertion");
        return literal;
    }
}
