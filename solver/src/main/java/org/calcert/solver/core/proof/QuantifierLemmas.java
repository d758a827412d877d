package org.calcert.solver.core.proof;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.work.Work;

/**
 * The steps that speak of an existential formula. A checker takes renamings for one formula, so a clause may name one
 * while its rule uses the variables and the body of another, the one as {@code written}.
 */
public final class QuantifierLemmas {
    private QuantifierLemmas() {}

    /** The body implies the formula. */
    public static Step definition(Formula exists, Formula written) {
        return new Step(
                new Rule.Connective(written), exists.literal(), written.body().not());
    }

    /** Puts the negated formula for the negated body. None of its variables may be free in the rest of the premise. */
    public static Step generalize(Formula exists, Formula written, Step premise) {
        Work.spend(10 + 5L * premise.clause().length);
        Set<Literal> clause = new LinkedHashSet<>();
        for (Literal literal : premise.clause()) {
            if (literal != written.body().not()) {
                clause.add(literal);
            }
        }
        clause.add(exists.literal().not());
        return new Step(new Rule.Generalize(written, premise), clause.toArray(new Literal[0]));
    }

    /** The formula follows from its body with the polynomials for some of its variables, which is the second literal. */
    public static Step instance(Occurrences occurrences, Formula exists, Map<Integer, RationalPolynomial> images) {
        return instance(occurrences, definition(exists, exists), images);
    }

    /** The premise with the polynomials for some bound variables, literal by literal. */
    public static Step instance(Occurrences occurrences, Step premise, Map<Integer, RationalPolynomial> images) {
        Instantiation instantiation = new Instantiation(occurrences, images);
        Literal[] clause =
                Arrays.stream(premise.clause()).map(instantiation::apply).toArray(Literal[]::new);
        return images.isEmpty() ? premise : new Step(new Rule.Instance(premise, images), clause);
    }
}
