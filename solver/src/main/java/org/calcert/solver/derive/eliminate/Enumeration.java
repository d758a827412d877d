package org.calcert.solver.derive.eliminate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Underivable;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.projection.ModelProjection;
import org.calcert.solver.derive.simplify.Sandwich;
import org.calcert.solver.derive.simplify.Shortening;
import org.calcert.solver.work.Work;

/**
 * Eliminates quantifiers from the inside out. For each block it asks the engine for a model that the projections so far
 * miss, and projects that one too.
 */
public final class Enumeration {
    /** A formula without quantifiers, and the new constants in it that stand for existential variables. */
    private record Block(Literal body, Set<Integer> variables) {}

    /** Nonlinear formulas over Int need have no equivalent without quantifiers. So many cases are tried. */
    private static final int MOST_VALUES = 200;

    private final Workspace space;
    private final Connectives connectives;
    private final Map<Literal, Block> blocks = new HashMap<>();
    private final Map<Formula, Literal> eliminated = new HashMap<>();

    public Enumeration(Workspace space) {
        this.space = space;
        this.connectives = space.connectives();
    }

    /** An equivalent formula without quantifiers, for one without auxiliary variables. */
    public Literal eliminate(Literal formula) {
        return connectives.replace(formula, this::leaf, eliminated);
    }

    /** A formula without quantifiers, which holds for some values of its new constants just where this one holds. */
    public Literal withWitnesses(Literal formula) {
        return block(connectives.plain(formula)).body;
    }

    private Literal leaf(Formula leaf) {
        return leaf.kind() == Formula.Kind.EXISTS ? project(block(leaf.literal())) : leaf.literal();
    }

    /** Existential quantifiers that no negation stands between join one block. */
    private Block block(Literal literal) {
        Block block = blocks.get(literal);
        if (block == null) {
            Work.spend(30);
            Formula formula = literal.formula();
            if (formula.kind() == Formula.Kind.AND) {
                block = joined(literal);
            } else if (formula.kind() != Formula.Kind.EXISTS) {
                block = new Block(literal, Set.of());
            } else if (literal.isNegated()) {
                // Each condition that is left here is projected again, further out.
                Literal raw = eliminate(literal);
                block = new Block(
                        Shortening.of(space, raw, Sandwich.exactly(space, raw), Efforts.QUICK_SHORTENING, true),
                        Set.of());
            } else {
                block = opened(formula);
            }
            blocks.put(literal, block);
        }
        return block;
    }

    private Block joined(Literal literal) {
        List<Literal> parts = new ArrayList<>();
        Set<Integer> variables = new TreeSet<>();
        for (Literal arg : literal.formula().args()) {
            Block part = block(literal.isNegated() ? arg.not() : arg);
            parts.add(part.body);
            variables.addAll(part.variables);
        }
        return new Block(literal.isNegated() ? connectives.or(parts) : connectives.and(parts), variables);
    }

    /** The inner variables are renamed too: two quantifiers may share an inner one, and need different witnesses. */
    private Block opened(Formula exists) {
        Block inner = block(connectives.plain(exists.body()));
        Set<Integer> old = new LinkedHashSet<>();
        Arrays.stream(exists.boundVariables()).forEach(old::add);
        old.addAll(inner.variables);
        Set<Integer> names = new TreeSet<>();
        Map<Integer, RationalPolynomial> images = new HashMap<>();
        for (int variable : old) {
            int name = space.fresh(variable);
            names.add(name);
            images.put(variable, RationalPolynomial.of(Polynomial.variable(name)));
        }
        return new Block(connectives.plain(new Instantiation(space.occurrences(), images).apply(inner.body)), names);
    }

    /** Conjuncts that share no quantified variable are projected apart, or their cases would multiply. */
    private Literal project(Block block) {
        List<Literal> context = new ArrayList<>();
        Map<Set<Integer>, List<Literal>> groups = new LinkedHashMap<>();
        for (Literal conjunct : Connectives.allConjuncts(block.body)) {
            Set<Integer> own = new TreeSet<>(space.vocabulary(conjunct).variables());
            own.retainAll(block.variables);
            List<Literal> group = own.isEmpty() ? context : new ArrayList<>();
            for (Set<Integer> other : List.copyOf(groups.keySet())) {
                Work.spend(5L + own.size());
                if (!Collections.disjoint(own, other)) {
                    group.addAll(groups.remove(other));
                    own.addAll(other);
                }
            }
            group.add(conjunct);
            if (!own.isEmpty()) {
                groups.put(own, group);
            }
        }
        List<Literal> result = new ArrayList<>(context);
        groups.forEach((variables, group) -> result.add(project(group, variables, context)));
        return connectives.and(result);
    }

    /** The result is right wherever the context holds. */
    private Literal project(List<Literal> conjuncts, Set<Integer> variables, List<Literal> context) {
        List<Literal> given =
                Stream.concat(context.stream(), conjuncts.stream()).toList();
        List<Literal> cells = new ArrayList<>();
        Literal body = space.formulas().and(conjuncts);
        boolean whole = Arrays.stream(
                        space.occurrences().withParts(space.occurrences().parameters(body)))
                .anyMatch(variable -> space.formulas().isIntegerUnknown(variable)
                        && Arrays.stream(space.occurrences().free(variable)).anyMatch(variables::contains));
        int most = whole && !space.vocabulary(body).isLinear() ? MOST_VALUES : Integer.MAX_VALUE;
        while (true) {
            List<Literal> query = new ArrayList<>(given);
            query.addAll(Connectives.negations(cells));
            Interpretation model = space.model(query);
            if (model == null) {
                return connectives.or(cells);
            }
            if (cells.size() >= most) {
                throw Underivable.impossible(
                        "an Int variable under a quantifier is not linear, and has too many values to try");
            }
            cells.add(connectives.and(
                    ModelProjection.of(space, body, model, variable -> !variables.contains(variable), bool -> true)));
        }
    }
}
