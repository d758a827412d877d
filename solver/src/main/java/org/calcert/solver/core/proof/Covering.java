package org.calcert.solver.core.proof;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/** Cells that cover one variable's line over a sample, left to right, with the factors of what they hand down. */
public record Covering(int variable, List<Cell> cells, Collection<Projection> projection) {
    /** The index-th distinct real root, from 1, over the sample. */
    public record Root(Polynomial polynomial, int index) {}

    /**
     * A sector around its sample, where a null bound is infinite; or, without a sample, the section {@code lower}.
     * The slack direction is empty unless the slack rule closed the cell.
     */
    public record Cell(
            @Nullable Root lower,
            @Nullable Root upper,
            @Nullable Rational sample,
            boolean closed,
            Map<Integer, Rational> slack,
            Reason reason) {}

    /** Why there is no solution over a cell. */
    public sealed interface Reason {}

    /** A covering of the next variable. */
    public record Above(Covering covering) implements Reason {}

    /** A clause whose literals are false at the sample, or in the step's own clause. */
    public record FalseClause(Step clause) implements Reason {}

    /** An assumed constraint that is false at the sample. */
    public record FalseConstraint(Literal constraint) implements Reason {}

    /** One reason that may assume the literal, and one that may assume its negation. */
    public record Split(Literal literal, Reason then, Reason otherwise) implements Reason {}

    /** A reason that may assume the body of an assumed existential formula. */
    public record Open(Formula exists, Reason reason) implements Reason {}

    /** One cell of a bound variable, which need not cover its line. */
    public record Choose(Covering covering) implements Reason {}

    /** Where a projection polynomial comes from. */
    public enum Origin {
        CONSTRAINT,
        COEFFICIENT,
        DISCRIMINANT,
        RESULTANT,
        DERIVATIVE
    }

    /** {@code indices} holds a coefficient's degree, or the variables of a derivative. */
    public record Projection(Origin origin, List<Polynomial> of, List<Integer> indices, List<Factor> factors) {}
}
