package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;

/**
 * A body with some variables bound, or with none, when it is just the body. So a rewriting need not tell apart whether
 * it has removed the last variable.
 */
public record Existential(Literal literal, Literal body, int[] variables) {
    public static Existential of(Formula exists) {
        return new Existential(exists.literal(), exists.body(), exists.boundVariables());
    }

    public static Existential of(Formulas formulas, int[] variables, Literal body) {
        return new Existential(variables.length == 0 ? body : formulas.exists(variables, body), body, variables);
    }

    static Literal conjunction(Formulas formulas, List<Literal> conjuncts) {
        return conjuncts.isEmpty()
                ? formulas.truth()
                : conjuncts.size() == 1 ? conjuncts.get(0) : formulas.and(conjuncts);
    }

    /** The body as a list of conjuncts. */
    public List<Literal> conjuncts() {
        boolean isAnd = !body.isNegated() && body.formula().kind() == Formula.Kind.AND;
        return isAnd ? List.of(body.formula().args()) : List.of(body);
    }

    public int[] without(int variable) {
        return Occurrences.minus(variables, new int[] {variable});
    }

    /** The clause that the body implies it. */
    public Step definition() {
        return variables.length == 0
                ? Step.resolution(List.of(), body, body.not())
                : QuantifierLemmas.definition(literal.formula(), literal.formula());
    }

    /** The premise, with this negated in the place of the negated body. */
    public Step generalize(Step premise) {
        return variables.length == 0
                ? premise
                : QuantifierLemmas.generalize(literal.formula(), literal.formula(), premise);
    }

    /** That this implies the consequence, if the body does by the lemmas, with itself and the others unfolded. */
    Step implies(Literal consequence, List<Step> lemmas, Literal... unfolded) {
        List<Literal> all = new ArrayList<>(List.of(unfolded));
        all.add(body);
        return generalize(Entailment.prove(List.of(body.not(), consequence), lemmas, all));
    }

    /** The clause that this follows from the premises, which together are its body. */
    Step followsFrom(List<Literal> premises) {
        List<Literal> clause = new ArrayList<>(List.of(literal));
        premises.forEach(premise -> clause.add(premise.not()));
        List<Literal> unfolded = new ArrayList<>(premises);
        unfolded.add(body);
        return Entailment.prove(clause, List.of(definition()), unfolded);
    }
}
