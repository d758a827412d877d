package org.calcert.solver.frontend.derivation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.export.ProofWriter;
import org.calcert.solver.frontend.export.Refutation;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.search.engine.Outcome;

/** Writes a statement as a script that stands alone, with its certificate. */
final class StatementWriter {
    /** The keyword under which a script of queries lists the names of its results. */
    private static final String RESULTS = ":calcert-results";

    private interface Entries {
        void writeTo(ProofWriter writer) throws IOException;
    }

    private final Statement statement;
    private final List<Term> terms;
    private final IdentityHashMap<Given, String> names;
    private final StringBuilder out = new StringBuilder();

    StatementWriter(Statement statement) {
        this.statement = statement;
        this.terms = statement.givens().stream().map(Given::term).toList();
        this.names = names(
                terms,
                Stream.concat(statement.givens().stream(), statement.namedResults().stream())
                        .toList());
    }

    Attestation asCommand(List<String> results, List<Refutation> refutations) {
        givens(statement.isAsserted());
        for (Object word : statement.command()) {
            out.append(word instanceof Given given ? symbol(given) : word);
        }
        return new Attestation(out + "\n", certificate(writer -> writer.writeDerived(results, refutations)));
    }

    /** A result is spelled out in its own definition, so that its symbols can be read from there. */
    Attestation asQueries(List<Refutation> refutations) {
        out.append("; If every query is unsat, ").append(statement.claim()).append(".\n");
        givens(false);
        StringJoiner listed = new StringJoiner(" ", "(set-info " + RESULTS + " (", "))\n");
        Set<String> taken = new HashSet<>(names.values());
        new Inventory(terms).constants().forEach(constant -> taken.add(constant.name()));
        for (Given result : statement.namedResults()) {
            define(result);
            out.append(Printer.text(result.term(), taken)).append(")\n");
            listed.add(symbol(result));
        }
        out.append(listed);
        for (List<Statement.Use> query : statement.obligations()) {
            StringJoiner uses = new StringJoiner(" ", "(check-sat-assuming (", "))\n");
            for (Statement.Use use : query) {
                Given equal = use.equal();
                String formula = equal == null
                        ? symbol(use.formula())
                        : "(= " + symbol(use.formula()) + " " + symbol(equal) + ")";
                uses.add(use.negated() ? "(not " + formula + ")" : formula);
            }
            out.append(uses);
        }
        return new Attestation(out.toString(), certificate(writer -> {
            writer.requireVersion(terms.stream().allMatch(Term::isStandard) ? 1 : 2);
            writer.requireVersion(
                    refutations.stream().allMatch(proof -> proof.formulas().isRealArithmetic()) ? 1 : 3);
            for (Refutation refutation : refutations) {
                writer.write(refutation.formulas(), new Outcome.Unsat(refutation.step()));
            }
        }));
    }

    private void givens(boolean asserted) {
        boolean quantified = terms.stream().anyMatch(term -> term.quantifierDepth() > 0);
        boolean real = terms.stream().noneMatch(Term::hasIntegers);
        out.append("(set-logic ")
                .append(!real ? "ALL" : quantified ? "NRA" : "QF_NRA")
                .append(")\n");
        Printer printer = new Printer(terms, names.values(), out);
        printer.printPreamble();
        for (Given given : statement.givens()) {
            if (asserted) {
                printer.printAssertion(given.term(), names.get(given));
            } else {
                define(given);
                printer.print(given.term());
                out.append(")\n");
            }
        }
    }

    private void define(Given given) {
        Term term = given.term();
        // Without Int variables all numbers are printed as decimals.
        Sort sort = term.sort() == Sort.INT && !term.hasIntegers() ? Sort.REAL : term.sort();
        out.append("(define-fun " + symbol(given) + " () " + Syntax.sort(sort) + " ");
    }

    private static String certificate(Entries entries) {
        ByteArrayOutputStream certificate = new ByteArrayOutputStream();
        try (ProofWriter writer = new ProofWriter(certificate)) {
            entries.writeTo(writer);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return certificate.toString(StandardCharsets.UTF_8);
    }

    /** A name that is taken, or is that of a function of some dialect, gets a number. */
    private static IdentityHashMap<Given, String> names(List<Term> terms, List<Given> formulas) {
        Set<String> taken = new HashSet<>(List.of("sqrt", "^", "pow", "div", "mod", "to_int", "is_int", "root-obj"));
        new Inventory(terms).constants().forEach(constant -> taken.add(constant.name()));
        IdentityHashMap<Given, String> names = new IdentityHashMap<>();
        for (Given formula : formulas) {
            String name = formula.name();
            for (int number = 2; Operator.named(name) != null || !taken.add(name); number++) {
                name = formula.name() + "_" + number;
            }
            names.put(formula, name);
        }
        return names;
    }

    private String symbol(Given formula) {
        return Syntax.symbol(Objects.requireNonNull(names.get(formula)));
    }
}
