package org.calcert.solver.derive.eliminate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.simplify.InContext;
import org.calcert.solver.derive.simplify.Sandwich;
import org.calcert.solver.derive.simplify.Shortening;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates real variables of degree 1 and 2 by rewriting, from the inside out. The result keeps the formula's
 * connectives, and its polynomials are the problem's own, their coefficients, discriminants and resultants. Each part
 * is simplified under the conjuncts around it, which rules out most degenerate cases before they are looked at.
 */
final class StructuralElimination {
    private final Workspace space;
    private final Connectives connectives;
    private final InContext rules;
    /** The number of quantifiers around the part at hand. */
    private int depth;

    private StructuralElimination(Workspace space, List<Literal> premises) {
        this.space = space;
        this.connectives = space.connectives();
        this.rules = new InContext(space, premises);
    }

    /** A formula that is equivalent wherever the premises hold; null if a degree is too high, or a variable Int. */
    static @Nullable Literal of(Workspace space, Literal formula, List<Literal> premises) {
        Occurrences occurrences = space.occurrences();
        int[] bound = occurrences.binders(formula);
        for (Formula leaf : occurrences.leaves(List.of(formula))) {
            for (int variable : occurrences.parameters(leaf.literal())) {
                if (space.formulas().isIntegerUnknown(variable)
                        && Occurrences.intersect(bound, occurrences.free(variable))) {
                    return null;
                }
            }
        }
        StructuralElimination elimination = new StructuralElimination(space, premises);
        Literal result = elimination.eliminate(space.connectives().plain(formula));
        return result == null ? null : elimination.rules.simplify(result);
    }

    private @Nullable Literal eliminate(Literal formula) {
        Work.spend(20);
        if (!space.occurrences().isQuantified(formula)) {
            return formula;
        } else if (formula.isNegated()) {
            Literal opposite = eliminate(formula.not());
            return opposite == null ? null : opposite.not();
        } else if (formula.formula().kind() == Formula.Kind.AND) {
            Map<Boolean, List<Literal>> quantified = Connectives.allConjuncts(formula).stream()
                    .collect(Collectors.partitioningBy(space.occurrences()::isQuantified));
            return conjunction(
                    quantified.getOrDefault(false, List.of()),
                    quantified.getOrDefault(true, List.of()),
                    this::eliminate);
        }
        Set<Integer> variables = new TreeSet<>();
        depth++;
        Literal body = eliminate(opened(formula, variables));
        depth--;
        Literal result = body == null ? null : project(variables, body);
        // Each condition that is left here is substituted again, further out.
        return result == null || depth == 0
                ? result
                : Shortening.of(
                        space,
                        result,
                        Sandwich.exactly(space, result, rules.assumptions()),
                        Efforts.QUICK_SHORTENING,
                        true);
    }

    /** Existential quantifiers that no negation stands between join one block, which leaves the order free. */
    private Literal opened(Literal literal, Set<Integer> variables) {
        Work.spend(20);
        Formula formula = literal.formula();
        if (formula.kind() == Formula.Kind.EXISTS && !literal.isNegated()) {
            Formula renamed = Instantiation.withNewVariables(space.occurrences(), formula);
            Arrays.stream(renamed.boundVariables()).forEach(variables::add);
            return opened(connectives.plain(renamed.body()), variables);
        } else if (formula.kind() != Formula.Kind.AND || !space.occurrences().isQuantified(literal)) {
            return literal;
        }
        List<Literal> parts = Arrays.stream(formula.args())
                .map(arg -> opened(literal.isNegated() ? arg.not() : arg, variables))
                .toList();
        return literal.isNegated() ? connectives.or(parts) : connectives.and(parts);
    }

    /** The premises and the results for the parts, which may rely on the premises; null if a part has none. */
    private <T> @Nullable Literal conjunction(
            List<Literal> premises, List<T> parts, Function<T, @Nullable Literal> task) {
        return rules.assuming(premises, () -> {
            List<Literal> results = new ArrayList<>(premises);
            for (T part : parts) {
                Literal result = task.apply(part);
                if (result == null || result.isFalse()) {
                    return result;
                }
                results.add(result);
            }
            return connectives.and(results);
        });
    }

    private @Nullable Literal project(Set<Integer> variables, Literal formula) {
        Literal body = rules.simplify(formula);
        if (Arrays.stream(space.occurrences().free(body)).noneMatch(variables::contains)) {
            return body;
        } else if (Connectives.isConjunction(body.not())) {
            return projectCases(variables, Connectives.negations(Connectives.allConjuncts(body.not())));
        }
        List<Group> groups = Group.of(space, body, variables);
        return conjunction(groups.get(0).conjuncts(), groups.subList(1, groups.size()), this::project);
    }

    private @Nullable Literal projectCases(Set<Integer> variables, List<Literal> cases) {
        Literal none = conjunction(List.of(), cases, each -> {
            Literal result = project(variables, each);
            return result == null ? null : result.not();
        });
        return none == null ? null : none.not();
    }

    /** If the cheapest variable leaves another with too high a degree, the next is tried. */
    private @Nullable Literal project(Group group) {
        if (group.conjuncts().size() == 1
                && Connectives.isConjunction(group.conjuncts().get(0).not())) {
            return project(group.variables(), group.conjuncts().get(0));
        }
        List<VariableElimination.Way> ways = new ArrayList<>();
        for (int variable : group.variables()) {
            VariableElimination.Way way = VariableElimination.of(space, rules, variable, group.conjuncts());
            if (way != null) {
                ways.add(way);
            }
        }
        ways.sort(Comparator.comparingLong(VariableElimination.Way::cost));
        for (VariableElimination.Way way : ways.subList(0, Math.min(ways.size(), 2))) {
            Literal result = projectCases(group.variables(), way.cases().get());
            if (result != null) {
                return result;
            }
        }
        return null;
    }
}
