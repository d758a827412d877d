package org.calcert.solver.frontend.derivation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.calcert.solver.frontend.export.ProofWriter;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Reason;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/** The claim of a derivation: some conjunctions of named formulas and their negations have no model. */
final class Statement {
    /** The keyword under which the script lists the names of its results. */
    private static final String RESULTS = ":calcert-results";

    /** A named formula or its negation. */
    record Use(Given formula, boolean negated) {
        Use not() {
            return new Use(formula, !negated);
        }

        Term term() {
            return negated ? Term.apply(Operator.NOT, formula.term()) : formula.term();
        }
    }

    private final String claim;
    private final List<Given> givens = new ArrayList<>();
    private final List<Given> results = new ArrayList<>();
    private final List<List<Use>> queries = new ArrayList<>();

    /** The claim is one line for a person. */
    Statement(String claim) {
        this.claim = claim;
    }

    Use given(Given given) {
        givens.add(given);
        return new Use(given, false);
    }

    Use result(String name, Term term) {
        results.add(new Given(name, term));
        return new Use(results.get(results.size() - 1), false);
    }

    void deny(List<Use> conjunction) {
        queries.add(conjunction);
    }

    List<Term> results() {
        return results.stream().map(Given::term).toList();
    }

    /** Null if a query has a model. Throws {@link Unfinished} if one has no answer. */
    @Nullable
    Attestation attest(Session session) {
        ByteArrayOutputStream certificate = new ByteArrayOutputStream();
        try (ProofWriter writer = new ProofWriter(certificate)) {
            if (!givens.stream().allMatch(given -> given.term().isStandard())) {
                writer.requireVersion(2);
            }
            for (List<Use> query : queries) {
                Answer answer = session.check(query.stream().map(Use::term).toList(), ResourceLimit.UNLIMITED);
                if (answer.outcome() instanceof Outcome.Unknown unknown) {
                    throw new Unfinished("the evidence", Reason.of(unknown));
                } else if (answer.outcome() instanceof Outcome.Sat) {
                    return null;
                }
                writer.write(answer.formulas(), answer.outcome());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Attestation(script(), certificate.toString(StandardCharsets.UTF_8));
    }

    /** A result is spelled out in its own definition, so that its symbols can be read from there. */
    private String script() {
        List<Term> terms = givens.stream().map(Given::term).toList();
        IdentityHashMap<Given, String> names = names(terms);
        boolean quantified = terms.stream().anyMatch(term -> term.quantifierDepth() > 0);
        StringBuilder out = new StringBuilder("; If every query is unsat, " + claim + ".\n");
        out.append("(set-logic ").append(quantified ? "NRA" : "QF_NRA").append(")\n");
        Printer printer = new Printer(terms, names.values(), out);
        printer.printPreamble();
        for (Given given : givens) {
            out.append("(define-fun ").append(symbol(names, given)).append(" () Bool ");
            printer.print(given.term());
            out.append(")\n");
        }
        StringJoiner listed = new StringJoiner(" ", "(set-info " + RESULTS + " (", "))\n");
        Set<String> taken = new HashSet<>(names.values());
        new Inventory(terms).constants().forEach(constant -> taken.add(constant.name()));
        for (Given result : results) {
            out.append("(define-fun ").append(symbol(names, result)).append(" () Bool ");
            out.append(Printer.text(result.term(), taken)).append(")\n");
            listed.add(symbol(names, result));
        }
        out.append(listed);
        for (List<Use> query : queries) {
            StringJoiner uses = new StringJoiner(" ", "(check-sat-assuming (", "))\n");
            for (Use use : query) {
                uses.add(use.negated ? "(not " + symbol(names, use.formula) + ")" : symbol(names, use.formula));
            }
            out.append(uses);
        }
        return out.toString();
    }

    /** A name that is taken, or is that of a function of some dialect, gets a number. */
    private IdentityHashMap<Given, String> names(List<Term> terms) {
        Set<String> taken = new HashSet<>(List.of("sqrt", "^", "pow", "div", "mod", "to_int", "is_int", "root-obj"));
        new Inventory(terms).constants().forEach(constant -> taken.add(constant.name()));
        IdentityHashMap<Given, String> names = new IdentityHashMap<>();
        for (Given formula : Stream.concat(givens.stream(), results.stream()).toList()) {
            String name = formula.name();
            for (int number = 2; Operator.named(name) != null || !taken.add(name); number++) {
                name = formula.name() + "_" + number;
            }
            names.put(formula, name);
        }
        return names;
    }

    private static String symbol(IdentityHashMap<Given, String> names, Given formula) {
        return Syntax.symbol(Objects.requireNonNull(names.get(formula)));
    }
}
