package org.calcert.checker.part.box;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.certificate.Inexact;
import org.calcert.certificate.Model;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.part.model.Approximation;
import org.calcert.checker.part.model.Assignment;
import org.calcert.checker.part.model.Connectives;
import org.calcert.checker.proof.Definitions;

/**
 * The point that an inexact model means: a common zero of its equations in its box, with the solved variables at the values of
 * their polynomials. Exact variables count here as the numbers that the model gives; that these fit is verified when they are
 * reached.
 */
final class BoxModel extends Enclosures implements Approximation {
    private static final String RULE = Valuation.RULE;

    private final Definitions definitions;
    private final Assignment assignment;
    private final int bits;
    private final Set<Integer> reached = new LinkedHashSet<>();

    /** The coordinates and the solved variables. */
    private final Set<Integer> described = new HashSet<>();

    /** The primitive forms of the polynomials that are 0 at the point. */
    private final Set<Polynomial> zeros = new HashSet<>();

    private final Map<Integer, Boolean> inexact = new HashMap<>();
    private final Map<Integer, Integer> plain = new HashMap<>();

    BoxModel(int bits, Definitions definitions, Assignment assignment, Elementary arithmetic) {
        super(arithmetic, definitions.formulas());
        this.definitions = definitions;
        this.assignment = assignment;
        this.bits = bits;
    }

    /** Returns only if there is such a point. */
    void verify(Inexact written) {
        List<Coordinate> box = new ArrayList<>();
        for (Inexact.Coordinate each : written.box()) {
            int variable = describe(each.variable());
            Violation.unless(
                    Coordinate.compare(each.lower(), each.upper()) < 0,
                    RULE,
                    "a coordinate's lower end is not below its upper one");
            Coordinate coordinate = new Coordinate(variable, arithmetic);
            coordinate.set(each.lower(), each.upper());
            variables.put(variable, coordinate.enclosure.current());
            box.add(coordinate);
        }
        written.solved().forEach(each -> describe(each.variable()));
        Map<String, Map<Fraction, Rational>> openValues = new HashMap<>();
        written.outside().forEach(each -> fixOpenValue(each, openValues));
        Set<Integer> used = new HashSet<>();
        for (Step.Replacement each : written.solved()) {
            solve(definitions.variable(each.variable()), definitions.polynomial(each.polynomial()), used);
        }
        List<Enclosure> equations = new ArrayList<>();
        for (int id : written.equations()) {
            equations.add(of(definitions.polynomial(id)).current());
            vanishes(definitions.polynomial(id));
        }
        for (int i = 0; i < box.size(); i++) {
            requireSignChange(box.get(i), written.matrix().get(i), equations);
        }
    }

    private int describe(int id) {
        int variable = definitions.variable(id);
        Node node = formulas.node(variable);
        Violation.unless(
                node.kind() != Node.Kind.OPERATION && node.sort() == Sort.REAL,
                RULE,
                "only a Real constant or bound variable can be a coordinate or solved");
        Violation.unless(!assignment.has(variable) && described.add(variable), RULE, "a variable has two values");
        return variable;
    }

    private void vanishes(Fraction p) {
        reached.addAll(p.numerator().variables());
        if (!p.numerator().isConstant()) {
            zeros.add(p.numerator().primitive());
        }
    }

    /** Where arctan2 is open both arguments are 0, so the first argument tells all open values of a kind apart. */
    private void fixOpenValue(Model.Exact written, Map<String, Map<Fraction, Rational>> openValues) {
        int variable = definitions.variable(written.variable());
        Node node = formulas.node(variable);
        String kind = node.kind() == Node.Kind.OPERATION ? node.operation().kind() : "";
        Violation.unless(
                Arrays.stream(node.parts()).noneMatch(this::isInexact), RULE, "an open value's argument is inexact");
        boolean open =
                switch (kind) {
                    case "log" -> sign(node.operand(0)) <= 0;
                    case "arcsin", "arccos" -> sign(node.operand(0).pow(2).subtract(Fraction.ONE)) > 0;
                    case "arctan2" -> sign(node.operand(0)) == 0 && sign(node.operand(1)) == 0;
                    default -> false;
                };
        Violation.unless(open, RULE, "a variable of outside has no open value");
        Rational other = openValues
                .computeIfAbsent(kind, key -> new TreeMap<>(assignment.reals))
                .put(value(node.operand(0)), written.value());
        Violation.unless(
                other == null || Coordinate.compare(other, written.value()) == 0,
                RULE,
                "one " + kind + " outside its domain has two values");
        variables.put(variable, Enclosure.fixed(arithmetic, of(written.value()), true));
        vanishes(Fraction.variable(variable).subtract(Definitions.constant(written.value())));
    }

    /** The set has all that the earlier polynomials are made of, at any depth. */
    private void solve(int variable, Fraction p, Set<Integer> used) {
        p.numerator().variables().forEach(each -> collect(each, used));
        Violation.unless(!used.contains(variable), RULE, "a variable is used before it is solved");
        vanishes(Fraction.variable(variable).subtract(p));
        variables.put(variable, of(p));
    }

    private void collect(int id, Set<Integer> found) {
        Worker.spend(30);
        if (found.add(id)) {
            for (int part : formulas.node(id).parts()) {
                collect(part, found);
            }
        }
    }

    /** The equations, weighted by a row of the matrix, are negative on the coordinate's lower face and positive on its upper one. */
    private void requireSignChange(Coordinate own, List<Rational> row, List<Enclosure> equations) {
        List<Range> weights = row.stream().map(this::of).toList();
        Enclosure sum = new PolynomialEnclosure(arithmetic, new Expansion(arithmetic, weights), equations).current();
        if (sum.centre == null) {
            throw new Violation(RULE, "an equation is not smooth on the box");
        }
        Range margin = sum.slope(own).multiply(own.radius).subtract(sum.centre.abs());
        for (Coordinate other : sum.coordinates) {
            margin = other == own
                    ? margin
                    : margin.subtract(sum.slope(other).abs().multiply(other.radius));
        }
        Violation.unless(margin.sign() > 0, RULE, "the equations are not shown to have a zero in the box");
    }

    @Override
    Enclosure create(int variable, Node node) {
        Violation.unless(!described.contains(variable), RULE, "a variable is used before it is solved");
        if (!isInexact(variable)) {
            return Enclosure.fixed(arithmetic, enclose(value(Fraction.variable(variable))), true);
        } else if (isFunction(node)) {
            return function(node);
        } else if (!node.operation().kind().equals("choice")) {
            return Enclosure.fixed(arithmetic, arithmetic.precision.line(), false);
        }
        int condition = plainTruth(node.args()[0]);
        if (condition != 0) {
            return of(node.operand(condition > 0 ? 0 : 1));
        }
        return Enclosure.fixed(arithmetic, range(node.operand(0)).hull(range(node.operand(1))), false);
    }

    /** An irrational number lies between two multiples of a power of two that is small beside it. */
    private Range enclose(Fraction number) {
        if (number.numerator().isConstant() || assignment.reals.sign(number.numerator()) == 0) {
            BigInteger numerator =
                    number.numerator().isConstant() ? number.numerator().constant() : BigInteger.ZERO;
            return arithmetic.precision.of(numerator, number.denominator());
        }
        for (int shift = bits + 16; ; shift *= 2) {
            BigInteger unit = BigInteger.ONE.shiftLeft(shift);
            BigInteger floor = assignment.reals.floor(number.multiply(Fraction.of(unit)));
            if (floor.bitLength() > bits + 4) {
                return arithmetic
                        .precision
                        .of(floor, unit)
                        .hull(arithmetic.precision.of(floor.add(BigInteger.ONE), unit));
            }
        }
    }

    private Range range(Fraction p) {
        return of(p).current().range;
    }

    private Fraction value(Fraction p) {
        Violation.unless(
                p.numerator().variables().stream().allMatch(assignment::has), RULE, "an exact variable has no value");
        return assignment.value(p);
    }

    private int sign(Fraction p) {
        return assignment.reals.sign(value(p).numerator());
    }

    /** A truth value that holds all over the box, and so rests on no claim and no equation. */
    private int plainTruth(int literal) {
        int id = Math.abs(literal);
        Integer known = plain.get(id);
        if (known == null) {
            Node node = formulas.node(id);
            Worker.spend(50 + 20L * node.parts().length);
            known = switch (node.kind()) {
                case BOOL -> assignment.isTrue(id) ? 1 : -1;
                case TRUE, AND, XOR, ITE ->
                    Connectives.truth(
                            node.kind(),
                            Arrays.stream(node.args()).map(this::plainTruth).toArray());
                case POSITIVE, NEGATIVE, ZERO ->
                    isInexact(id) ? byRange(node) : node.sign() == sign(node.operand(0)) ? 1 : -1;
                default -> 0;
            };
            plain.put(id, known);
        }
        return literal > 0 ? known : -known;
    }

    private int byRange(Node atom) {
        int sign = range(atom.operand(0)).sign();
        return sign == 0 ? 0 : sign == atom.sign() ? 1 : -1;
    }

    @Override
    public boolean isInexact(int id) {
        Boolean known = inexact.get(id);
        if (known == null) {
            Node node = formulas.node(id);
            Worker.spend(50 + 20L * node.parts().length);
            known = described.contains(id)
                    || (node.kind() == Node.Kind.OPERATION && !node.operation().hasValue());
            for (int part : node.parts()) {
                known |= isInexact(part);
            }
            inexact.put(id, known);
        }
        return known;
    }

    @Override
    public int truth(Node atom) {
        if (zeros.contains(atom.polynomial())) {
            return atom.sign() == 0 ? 1 : -1;
        }
        return byRange(atom);
    }

    @Override
    public Set<Integer> reached() {
        return reached;
    }
}
