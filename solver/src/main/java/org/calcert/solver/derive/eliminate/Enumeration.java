package org.calcert.solver.derive.eliminate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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
    private static final int MOST_VALUES = 64;

    private final Workspace space;
    private final Connectives connectives;
    private final List<Literal> premises;
    private final Map<Literal, Block> blocks = new HashMap<>();
    private final Map<Formula, Literal> eliminated = new HashMap<>();
    /** The projections of each conjunction so far. A call that a budget cuts short goes on from them. */
    private final Map<List<Literal>, List<Literal>> found = new HashMap<>();

    public Enumeration(Workspace space) {
        this(space, List.of());
    }

    /** Its results are right only where the premises hold, which have no bound variable. */
    Enumeration(Workspace space, List<Literal> premises) {
        this.premises = premises;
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
                        Shortening.of(
                                space, raw, Sandwich.exactly(space, raw, premises), Efforts.QUICK_SHORTENING, true),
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

    private Literal project(Block block) {
        List<Group> groups = Group.of(space, block.body, block.variables);
        List<Literal> result = new ArrayList<>(groups.get(0).conjuncts());
        List<Literal> context =
                Stream.concat(premises.stream(), result.stream()).toList();
        groups.stream().skip(1).forEach(group -> result.add(project(group.conjuncts(), group.variables(), context)));
        return connectives.and(result);
    }

    /** The result is right wherever the context holds. */
    private Literal project(List<Literal> conjuncts, Set<Integer> variables, List<Literal> context) {
        List<Literal> given =
                Stream.concat(context.stream(), conjuncts.stream()).toList();
        List<Literal> cells = found.computeIfAbsent(given, unused -> new ArrayList<>());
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
