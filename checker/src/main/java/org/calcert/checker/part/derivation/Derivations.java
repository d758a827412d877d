package org.calcert.checker.part.derivation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.certificate.Query;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Lemma;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Request;
import org.calcert.checker.script.ResultReader;
import org.calcert.checker.script.ResultReader.Term;
import org.calcert.checker.script.Value;

/** Builds the obligations of a deriving command from the script and the results. It has no rule for steps. */
public final class Derivations extends Part {
    private static final String RULE = "result";

    public Derivations() {
        super("derivations");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Query.Derived || record instanceof Query.Underived;
    }

    /** Returns the results only if they are right. Throws a {@link Fault} if one of them can be read in two ways. */
    public List<String> confirm(
            Request request, Query.Derived answer, ResultReader reader, Formulas formulas, Lemmas lemmas) {
        List<Term> results = new ArrayList<>();
        List<List<Integer>> obligations;
        Set<Integer> background = Set.of();
        if (request instanceof Request.Interpolants tree) {
            Violation.unless(
                    answer.results().size() == tree.parts().size() - 1,
                    RULE,
                    "expected one result less than there are parts");
            Symbols symbols = new Symbols(formulas, tree.parts(), tree.background());
            for (int i = 0; i < answer.results().size(); i++) {
                results.add(reader.read(
                        answer.results().get(i),
                        Sort.BOOL,
                        symbols.shared(tree.starts().get(i), i)));
            }
            obligations = obligations(tree, results);
            background = new HashSet<>(tree.background());
        } else {
            Request.Equivalent equivalent = (Request.Equivalent) request;
            Violation.unless(answer.results().size() == 1, RULE, "expected one result");
            results.add(equivalent(equivalent, answer.results().get(0), reader, formulas));
            obligations = obligations(equivalent.given(), results.get(0).value(), formulas);
        }
        Violation.unless(
                answer.refutations().size() == obligations.size(),
                RULE,
                "expected " + obligations.size() + " refutation(s)");
        for (int i = 0; i < obligations.size(); i++) {
            Lemma refutation = lemmas.get(answer.refutations().get(i));
            Violation.unless(
                    refutation.clause().literals().length == 0, RULE, "refutation " + (i + 1) + " is not empty");
            Set<Integer> foreign = refutation.inputs();
            obligations.get(i).forEach(foreign::remove);
            Violation.unless(
                    background.containsAll(foreign),
                    RULE,
                    "refutation " + (i + 1) + " rests on a formula that is not in its obligation");
        }
        return results.stream().map(Term::text).toList();
    }

    private static Term equivalent(Request.Equivalent request, String text, ResultReader reader, Formulas formulas) {
        if (!request.eliminating()) {
            return reader.read(text, request.given().sort(), null);
        }
        Term result = reader.read(
                text, Sort.BOOL, Symbols.of(formulas, List.of(request.given().asLiteral()))::contains);
        Violation.unless(!result.quantified(), RULE, "the result has a quantifier");
        return result;
    }

    /** Each is a conjunction that must have no model. */
    private static List<List<Integer>> obligations(Value given, Value result, Formulas formulas) {
        if (given.sort() != Sort.BOOL) {
            return List.of(List.of(-formulas.equal(given.polynomial(), result.polynomial())));
        }
        return List.of(
                List.of(given.asLiteral(), -result.asLiteral()), List.of(result.asLiteral(), -given.asLiteral()));
    }

    /** A part and the interpolants of its children imply its own, which for the root is false. */
    private static List<List<Integer>> obligations(Request.Interpolants tree, List<Term> results) {
        List<List<Integer>> obligations = new ArrayList<>();
        for (int node = 0; node < tree.parts().size(); node++) {
            List<Integer> obligation = new ArrayList<>(tree.parts().get(node));
            for (int child = node - 1;
                    child >= tree.starts().get(node);
                    child = tree.starts().get(child) - 1) {
                obligation.add(results.get(child).value().asLiteral());
            }
            if (node < results.size()) {
                obligation.add(-results.get(node).value().asLiteral());
            }
            obligations.add(obligation);
        }
        return obligations;
    }
}
