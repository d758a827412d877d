package org.calcert.solver.derive.condition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntegerDivision;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/** Puts new variables, with their defining clauses, for the auxiliary ones other than {@linkplain Workspace#isRounding roundings}. */
public final class Purification {
    private final Workspace space;
    private final Formulas formulas;
    private final Connectives connectives;
    private final Map<Formula, Literal> done = new HashMap<>();
    /** The copies that all atoms share, or null if each atom binds its own. */
    private final @Nullable Copies common;

    private boolean partial;

    /** New variables for some auxiliary ones, with what defines them. */
    private final class Copies {
        final Map<Integer, Integer> variables = new LinkedHashMap<>();
        final List<Integer> partials = new ArrayList<>();
        final List<Literal> definitions = new ArrayList<>();

        Literal rename(Formula atom) {
            int[] targets = atom.polynomial().variables().clone();
            for (int i = 0; i < targets.length; i++) {
                targets[i] = formulas.variable(targets[i]).isAuxiliary() && !space.isRounding(targets[i])
                        ? copy(targets[i])
                        : targets[i];
            }
            return formulas.hasSign(atom.polynomial().rename(targets), atom.sign());
        }

        private int copy(int variable) {
            Integer known = variables.get(variable);
            if (known != null) {
                return known;
            }
            int copy = common == null ? formulas.bound("v", space.sortOfCopy(variable)) : space.fresh(variable);
            variables.put(variable, copy);
            List<Literal[]> clauses = formulas.definingClauses(variable);
            clauses.forEach(this::define);
            if (formulas.variable(variable) instanceof Auxiliary meaning && meaning.isPartial()) {
                partial = true;
                defineUndefined(
                        variable,
                        meaning instanceof IntegerDivision division
                                ? formulas.zero(division.divisor().numerator())
                                : clauses.get(0)[0]);
            }
            return copy;
        }

        private void defineUndefined(int variable, Literal undefined) {
            if (common == null) {
                define(undefined.not(), formulas.zero(Polynomial.variable(variable)));
                return;
            }
            for (int other : List.copyOf(partials)) {
                if (((Auxiliary) formulas.variable(other))
                        .function()
                        .equals(((Auxiliary) formulas.variable(variable)).function())) {
                    List<Literal> clause = new ArrayList<>(List.of(formulas.congruence(other, variable)));
                    clause.add(undefined.not());
                    define(clause.toArray(new Literal[0]));
                }
            }
            partials.add(variable);
        }

        private void define(Literal... clause) {
            List<Literal> pure = new ArrayList<>();
            for (Literal literal : clause) {
                Literal positive = literal.isConstraint()
                        ? rename(literal.formula())
                        : purify(literal.formula().literal());
                pure.add(literal.isNegated() ? positive.not() : positive);
            }
            definitions.add(connectives.or(pure));
        }
    }

    private Purification(Workspace space, boolean shared) {
        space.requireArithmetic();
        this.space = space;
        this.formulas = space.formulas();
        this.connectives = space.connectives();
        this.common = shared ? new Copies() : null;
    }

    /**
     * A formula and what became of it.
     *
     * @param partial whether a division or a square root was met, which may be undefined
     */
    public record Pure(Literal formula, boolean partial) {}

    /**
     * For a formula without quantifiers, one with new constants. It holds for some values of them just where the old
     * one holds for some values of what is undefined.
     */
    public static Literal withConstants(Workspace space, Literal literal) {
        Purification purification = new Purification(space, true);
        Literal pure = purification.purify(literal);
        List<Literal> conjuncts = Objects.requireNonNull(purification.common).definitions;
        conjuncts.add(pure);
        return space.connectives().and(conjuncts);
    }

    /** A formula with new quantifiers, which is equivalent if all that is undefined is taken to be 0. */
    public static Pure withQuantifiers(Workspace space, Literal literal) {
        Purification purification = new Purification(space, false);
        return new Pure(purification.purify(literal), purification.partial);
    }

    private Literal purify(Literal literal) {
        return connectives.replace(literal, this::leaf, done);
    }

    private Literal leaf(Formula leaf) {
        if (leaf.kind() == Formula.Kind.EXISTS) {
            return formulas.exists(leaf.boundVariables(), purify(leaf.body()));
        } else if (!leaf.isAtom()) {
            return leaf.literal();
        } else if (common != null) {
            return common.rename(leaf);
        }
        Copies own = new Copies();
        Literal atom = own.rename(leaf);
        if (own.variables.isEmpty()) {
            return atom;
        }
        own.definitions.add(atom);
        int[] bound =
                own.variables.values().stream().mapToInt(Integer::intValue).toArray();
        return formulas.exists(bound, connectives.and(own.definitions));
    }
}
