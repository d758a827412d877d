package org.calcert.solver.search.matching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;

/**
 * What a ground solution relies on: few of its literals that make the query true, with their terms. Only those terms
 * are matched. Each has a <i>generation</i>, which says how many instances, one upon the other, have led to it.
 */
public final class Scene {
    /** A literal that is true wherever some quantified one is: an instance, or a body with witnesses. */
    public record Consequence(Literal literal, int generation) {}

    private final Occurrences occurrences;
    private final Set<Literal> known;
    private final Function<Literal, List<Consequence>> consequences;
    private final Map<Formula, Integer> truths = new HashMap<>();
    private final Set<Literal> visited = new HashSet<>();
    private final TreeMap<Integer, Deque<Literal>> open = new TreeMap<>();
    private final Map<Literal, Integer> leaves = new LinkedHashMap<>();
    private final Map<Integer, Integer> variables = new LinkedHashMap<>();
    private int generation;

    /** The known literals must make the roots true, and the consequences of each quantified one among them. */
    public Scene(
            Occurrences occurrences,
            List<Literal> roots,
            Set<Literal> known,
            Function<Literal, List<Consequence>> consequences) {
        this.occurrences = occurrences;
        this.known = known;
        this.consequences = consequences;
        roots.forEach(root -> add(root, 0));
        while (!open.isEmpty()) {
            generation = open.firstKey();
            Deque<Literal> literals = open.firstEntry().getValue();
            while (!literals.isEmpty()) {
                visit(literals.remove());
            }
            open.remove(generation);
        }
    }

    /** The constraints and the literals of Bool constants and quantifiers, with their generations, which ascend. */
    public Map<Literal, Integer> leaves() {
        return leaves;
    }

    /** Likewise the variables. */
    public Map<Integer, Integer> variables() {
        return variables;
    }

    private void add(Literal literal, int least) {
        open.computeIfAbsent(Math.max(least, generation), key -> new ArrayDeque<>())
                .add(literal);
    }

    private void visit(Literal literal) {
        Work.spend(12);
        Formula formula = literal.formula();
        if (!visited.add(literal) || formula.kind() == Formula.Kind.TRUE) {
            return;
        }
        if (formula.isConnective()) {
            reasons(literal).forEach(reason -> add(reason, 0));
            return;
        }
        leaves.put(literal, generation);
        Arrays.stream(occurrences.parameters(literal)).forEach(this::reach);
        if (formula.kind() == Formula.Kind.EXISTS) {
            consequences.apply(literal).forEach(next -> add(next.literal, next.generation));
        }
    }

    private List<Literal> reasons(Literal literal) {
        Literal[] args = literal.formula().args();
        if (literal.formula().kind() == Formula.Kind.ITE) {
            int condition = truth(args[0]);
            return condition == 0 ? settled(args[1], args[2]) : settled(args[0], args[condition > 0 ? 1 : 2]);
        } else if (literal.formula().kind() == Formula.Kind.XOR || !literal.isNegated()) {
            return settled(args);
        }
        Literal reason = null;
        for (Literal arg : args) {
            if (truth(arg) < 0 && (reason == null || visited.contains(arg.not()))) {
                reason = arg.not();
            }
        }
        return reason == null ? List.of() : List.of(reason);
    }

    /** The true literals of those of the formulas that have a truth value. */
    private List<Literal> settled(Literal... literals) {
        List<Literal> settled = new ArrayList<>(literals.length);
        for (Literal literal : literals) {
            if (truth(literal) != 0) {
                settled.add(truth(literal) > 0 ? literal : literal.not());
            }
        }
        return settled;
    }

    private void reach(int variable) {
        Work.spend(8);
        if (variables.putIfAbsent(variable, generation) != null) {
            return;
        }
        Variable meaning = occurrences.formulas().variable(variable);
        List<RationalPolynomial> parts = meaning.parts();
        if (meaning instanceof Choice choice && truth(choice.condition()) != 0) {
            add(settled(choice.condition()).get(0), 0);
            parts = List.of(truth(choice.condition()) > 0 ? choice.then() : choice.otherwise());
        }
        parts.forEach(part -> Arrays.stream(part.numerator().variables()).forEach(this::reach));
    }

    /** 1 if the known literals make it true, −1 if false, else 0. */
    private int truth(Literal literal) {
        Integer truth = truths.get(literal.formula());
        if (truth == null) {
            truth = evaluate(literal.formula());
            truths.put(literal.formula(), truth);
        }
        return literal.isNegated() ? -truth : truth;
    }

    private int evaluate(Formula formula) {
        Literal[] args = formula.args();
        Work.spend(10 + 2L * args.length);
        return switch (formula.kind()) {
            case TRUE -> 1;
            case AND -> {
                int least = 1;
                for (int i = 0; i < args.length && least >= 0; i++) {
                    least = Math.min(least, truth(args[i]));
                }
                yield least;
            }
            case XOR -> -truth(args[0]) * truth(args[1]);
            case ITE ->
                truth(args[0]) != 0
                        ? truth(args[truth(args[0]) > 0 ? 1 : 2])
                        : truth(args[1]) == truth(args[2]) ? truth(args[1]) : 0;
            default ->
                known.contains(formula.literal())
                        ? 1
                        : known.contains(formula.literal().not()) ? -1 : 0;
        };
    }
}
