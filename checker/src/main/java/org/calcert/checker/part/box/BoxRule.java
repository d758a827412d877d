package org.calcert.checker.part.box;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.certificate.BoxNode;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Definitions;
import org.jspecify.annotations.Nullable;

/** The assumed bounds give a box. A tree cuts it into pieces, on each of which some assumed constraints cannot all hold. */
final class BoxRule extends Enclosures {
    static final String RULE = "box";

    private final Clause clause;
    private final Definitions definitions;
    private final Map<Integer, Coordinate> coordinates = new HashMap<>();
    private final Set<Integer> solved = new HashSet<>();
    private final Iterator<BoxNode> tree;

    BoxRule(Step.Box step, Clause clause, Definitions definitions, Elementary arithmetic) {
        super(arithmetic, definitions.formulas());
        this.clause = clause;
        this.definitions = definitions;
        this.tree = step.tree().iterator();
    }

    void verify(List<Step.Replacement> solutions) {
        for (int literal : clause.literals()) {
            bound(formulas.node(literal), literal < 0);
        }
        solutions.forEach(this::solve);
        subtree(null);
        Violation.unless(!tree.hasNext(), RULE, "the list goes on after the tree's end");
    }

    /** Narrows a coordinate if the formula, which is assumed to hold or to fail, is a bound on it. */
    private void bound(Node atom, boolean holds) {
        if (!atom.isAtom() || atom.parts().length != 1 || (atom.sign() == 0 && !holds)) {
            return;
        }
        int x = atom.parts()[0];
        Polynomial p = atom.polynomial();
        if (p.degree(x) == 1) {
            // An atom's leading coefficient is positive.
            Rational root =
                    new Rational(p.constantTerm().negate(), p.coefficient(x, 1).constant());
            int side = holds ? atom.sign() : -atom.sign();
            Coordinate coordinate = coordinate(x);
            Rational lower = coordinate.lower();
            Rational upper = coordinate.upper();
            coordinate.set(
                    side >= 0 && (lower == null || Coordinate.compare(root, lower) > 0) ? root : lower,
                    side <= 0 && (upper == null || Coordinate.compare(root, upper) < 0) ? root : upper);
        }
    }

    /** A variable that has an enclosure by now is solved already, or was used by this polynomial or an earlier one. */
    private void solve(Step.Replacement solution) {
        int variable = definitions.variable(solution.variable());
        Fraction p = definitions.polynomial(solution.polynomial());
        Violation.unless(!isFunction(formulas.node(variable)), RULE, "a function is solved for");
        Violation.unless(
                clause.assumes(formulas.equal(Fraction.variable(variable), p)),
                RULE,
                "a solved variable's equation is not assumed");
        Enclosure enclosure = of(p);
        Violation.unless(
                variables.put(variable, enclosure) == null,
                RULE,
                "a variable is used before it is solved, or solved twice");
        solved.add(variable);
    }

    @Override
    Enclosure create(int variable, Node node) {
        return isFunction(node) ? function(node) : coordinate(variable).enclosure;
    }

    private Coordinate coordinate(int variable) {
        return coordinates.computeIfAbsent(variable, key -> new Coordinate(key, arithmetic));
    }

    private Coordinate named(int id) {
        int variable = definitions.variable(id);
        Violation.unless(
                !isFunction(formulas.node(variable)) && !solved.contains(variable),
                RULE,
                "a variable is no coordinate");
        return coordinate(variable);
    }

    /** Verifies the next subtree, and leaves the box as it was. Under faces, only their sum is allowed. */
    private void subtree(@Nullable List<BoxNode.Weighted> only) {
        Worker.spend(100);
        Violation.unless(tree.hasNext(), RULE, "the tree ends early");
        BoxNode node = tree.next();
        if (node instanceof BoxNode.Split split) {
            Coordinate coordinate = named(split.variable());
            Violation.unless(coordinate.surrounds(split.at()), RULE, "a split is not inside its interval");
            Rational lower = coordinate.lower();
            Rational upper = coordinate.upper();
            coordinate.set(lower, split.at());
            subtree(only);
            coordinate.set(split.at(), upper);
            subtree(only);
            coordinate.set(lower, upper);
        } else if (node instanceof BoxNode.Faces faces) {
            faces(faces, sum(faces.sum(), only));
        } else {
            Range range = sum(((BoxNode.Leaf) node).sum(), only).range;
            Violation.unless(range.upperSign() < 0, RULE, "a sum is not shown to be negative");
        }
    }

    private void faces(BoxNode.Faces faces, Enclosure sum) {
        Violation.unless(sum.centre != null, RULE, "the sum of faces is not smooth");
        Violation.unless(faces.variables().length > 0, RULE, "faces has no coordinate");
        Map<Coordinate, Rational[]> before = new HashMap<>();
        for (int id : faces.variables()) {
            Coordinate coordinate = named(id);
            Rational lower = coordinate.lower();
            Rational upper = coordinate.upper();
            if (lower == null || upper == null || before.put(coordinate, new Rational[] {lower, upper}) != null) {
                throw new Violation(RULE, "the coordinates of faces are not bounded and distinct");
            }
            Range slope = sum.slope(coordinate);
            Violation.unless(slope.lowerSign() >= 0 || slope.upperSign() <= 0, RULE, "a slope may change its sign");
            Rational end = slope.lowerSign() >= 0 ? upper : lower;
            coordinate.set(end, end);
        }
        subtree(faces.sum());
        before.forEach((coordinate, ends) -> coordinate.set(ends[0], ends[1]));
    }

    /** A weighted sum of assumed constraints, which is not negative where they hold. */
    private Enclosure sum(List<BoxNode.Weighted> sum, @Nullable List<BoxNode.Weighted> only) {
        Violation.unless(only == null || same(only, sum), RULE, "a sum differs from that of the faces above it");
        Violation.unless(!sum.isEmpty(), RULE, "a sum is empty");
        List<Range> weights = new ArrayList<>(sum.size());
        List<Enclosure> parts = new ArrayList<>(sum.size());
        for (BoxNode.Weighted each : sum) {
            Worker.spend(100);
            Definitions.Atom atom = definitions.atom(each.literal());
            boolean holds = each.literal() > 0;
            if (atom == null || (atom.sign() == 0 && !holds)) {
                throw new Violation(RULE, "literal " + each.literal() + " is no equation or inequality");
            }
            Violation.unless(
                    clause.assumes(definitions.literal(each.literal())), RULE, "a literal of a sum is not assumed");
            Violation.unless(
                    atom.sign() == 0 || each.weight().numerator().signum() > 0,
                    RULE,
                    "an inequality's weight is not positive");
            Range weight = of(each.weight());
            weights.add((atom.sign() >= 0) == holds ? weight : weight.negate());
            parts.add(of(atom.polynomial()));
        }
        return new PolynomialEnclosure(arithmetic, new Expansion(arithmetic, weights), parts).current();
    }

    private static boolean same(List<BoxNode.Weighted> a, List<BoxNode.Weighted> b) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            same = a.get(i).literal() == b.get(i).literal()
                    && Coordinate.compare(a.get(i).weight(), b.get(i).weight()) == 0;
        }
        return same;
    }
}
