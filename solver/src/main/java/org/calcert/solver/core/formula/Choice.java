package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment.Value;
import org.jspecify.annotations.Nullable;

/** An {@code ite} that is no formula. Its sort follows from its branches: see {@link Formulas#choice}. */
public record Choice(Literal condition, RationalPolynomial then, RationalPolynomial otherwise, Sort sort)
        implements Auxiliary {
    /** Real arithmetic has {@code (ite c 1 0)} too, which happens to be Int. */
    @Override
    public @Nullable Feature feature() {
        return null;
    }

    @Override
    public List<RationalPolynomial> arguments() {
        return List.of(then, otherwise);
    }

    @Override
    public List<Literal> conditions() {
        return List.of(condition);
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments) {
        return formulas.choice(conditions.get(0), arguments.get(0), arguments.get(1));
    }

    @Override
    public List<Literal[]> definingClauses(Formulas formulas, int self) {
        return List.of(
                new Literal[] {condition.not(), formulas.equal(self, then)},
                new Literal[] {condition, formulas.equal(self, otherwise)});
    }

    @Override
    public boolean isPiecewise() {
        return true;
    }

    @Override
    public Value value(Interpretation model, int self) {
        return model.equalTo(self, branch(model));
    }

    @Override
    public boolean fits(Interpretation model, int self) {
        return model.sign(Formulas.difference(self, branch(model))) == 0;
    }

    private RationalPolynomial branch(Interpretation model) {
        return model.holds(condition) ? then : otherwise;
    }

    /** Written out, since a record's own costs tens of milliseconds at its first use. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Choice that
                && condition == that.condition
                && then.equals(that.then)
                && otherwise.equals(that.otherwise);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * condition.hashCode() + then.hashCode()) + otherwise.hashCode();
    }
}
