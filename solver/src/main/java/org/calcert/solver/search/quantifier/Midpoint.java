package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;

/**
 * Proves that bounds whose pairs are all in order leave a variable a value, in steps in proportion to the pairs. Two
 * bounds of one side and strictness are merged into a choice of the tighter one, which is in order with whatever both
 * are. At most four are left then, and one of their midpoints will do.
 */
final class Midpoint {
    private final Occurrences occurrences;
    private final Formulas formulas;
    private final Function<List<Literal>, Step> prover;
    private final int variable;
    private final List<LinearBound> bounds;
    /** Clauses that say that a merged bound is in order with an opposite one. */
    private final List<Step> orders = new ArrayList<>();
    /** Clauses that say that a merged bound implies each of the two. */
    private final List<Step> weakenings = new ArrayList<>();

    /** The bounds' terms are distinct variables. */
    Midpoint(Occurrences occurrences, Function<List<Literal>, Step> prover, int variable, List<LinearBound> bounds) {
        this.occurrences = occurrences;
        this.formulas = occurrences.formulas();
        this.prover = prover;
        this.variable = variable;
        this.bounds = bounds;
    }

    /** The clause that the orders of the pairs imply the formula, which says that some value is within the bounds. */
    Step inhabited(Literal exists) {
        List<LinearBound> lower =
                bounds.stream().filter(bound -> bound.side() > 0).toList();
        List<LinearBound> upper =
                bounds.stream().filter(bound -> bound.side() < 0).toList();
        List<LinearBound> greatest = merged(lower, upper);
        List<LinearBound> least = merged(upper, greatest);
        List<Literal> tight = Stream.concat(greatest.stream(), least.stream())
                .map(LinearBound::constraint)
                .toList();
        List<Literal> implied = new ArrayList<>(List.of(exists));
        tight.forEach(constraint -> implied.add(constraint.not()));
        weakenings.add(Existential.of(exists.formula()).definition());
        Step enough =
                Entailment.prove(implied, weakenings, List.of(exists.formula().body()));

        List<Step> lemmas = new ArrayList<>(orders);
        List<Literal> query = pairs(greatest, least);
        List<Literal> failures = new ArrayList<>();
        for (RationalPolynomial point : points(greatest, least)) {
            Map<Integer, RationalPolynomial> image = Map.of(variable, point);
            lemmas.add(QuantifierLemmas.instance(occurrences, enough, image));
            failures.add(formulas.and(tight.stream()
                            .map(new Instantiation(occurrences, image)::apply)
                            .toList())
                    .not());
        }
        query.addAll(failures);
        lemmas.add(prover.apply(query));
        List<Literal> clause = new ArrayList<>(List.of(exists));
        pairs(lower, upper).forEach(pair -> clause.add(pair.not()));
        return Entailment.prove(clause, lemmas, failures);
    }

    private List<Literal> pairs(List<LinearBound> lower, List<LinearBound> upper) {
        List<Literal> pairs = new ArrayList<>();
        lower.forEach(low -> upper.forEach(high -> pairs.add(low.orderedWith(formulas, high))));
        return pairs;
    }

    private static List<RationalPolynomial> points(List<LinearBound> lower, List<LinearBound> upper) {
        List<RationalPolynomial> points = new ArrayList<>();
        lower.forEach(low -> upper.forEach(high -> points.add(LinearBound.between(low, high))));
        if (points.isEmpty()) {
            lower.forEach(low -> points.add(LinearBound.between(low, null)));
            upper.forEach(high -> points.add(LinearBound.between(null, high)));
        }
        return points;
    }

    /** One bound for the strict ones of a side, and one for the others. */
    private List<LinearBound> merged(List<LinearBound> side, List<LinearBound> opposite) {
        Map<Boolean, LinearBound> byStrictness = new TreeMap<>();
        side.forEach(bound -> byStrictness.merge(bound.isStrict(), bound, (a, b) -> tighter(a, b, opposite)));
        return List.copyOf(byStrictness.values());
    }

    private LinearBound tighter(LinearBound a, LinearBound b, List<LinearBound> opposite) {
        Polynomial gap = a.term().subtract(b.term()).numerator();
        Literal first = formulas.hasSign(gap, a.side());
        int choice = formulas.choice(first, a.term(), b.term());
        LinearBound both = LinearBound.of(
                formulas, variable, RationalPolynomial.of(Polynomial.variable(choice)), a.side(), a.isStrict());
        List<Step> definition = formulas.definingClauses(choice).stream()
                .map(clause -> new Step(new Rule.Auxiliary(choice), clause))
                .toList();
        for (LinearBound each : List.of(a, b)) {
            weakenings.add(
                    prover.apply(List.of(both.constraint(), each.constraint().not())));
        }
        for (LinearBound other : opposite) {
            Work.spend(200);
            Literal goal = both.orderedWith(formulas, other);
            List<Step> hints = new ArrayList<>();
            for (LinearBound each : List.of(a, b)) {
                Literal equal = formulas.equal(choice, each.term());
                int sign = Formulas.difference(choice, each.term()).leadingSign();
                hints.add(new Contradiction()
                        .add(goal.not(), Rational.ONE)
                        .add(each.orderedWith(formulas, other), Rational.ONE)
                        .add(equal, Rational.of((long) -a.side() * sign))
                        .step());
            }
            hints.addAll(definition);
            orders.add(Step.resolution(
                    hints,
                    goal,
                    a.orderedWith(formulas, other).not(),
                    b.orderedWith(formulas, other).not()));
        }
        return both;
    }
}
