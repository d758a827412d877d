package org.calcert.solver.search.inexact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Floor;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.search.box.Enclosures;
import org.calcert.solver.search.box.Node;
import org.calcert.solver.search.box.Side;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates formulas at a described point as a checker does: exactly where it can, else by enclosures, else by claims,
 * and else not at all. A truth value is 1, −1, or 0 for unknown. An existential formula counts as a Bool constant.
 * Recurses with the depth of a formula.
 */
public final class InexactModel {
    /** A step of Newton's method gains about so many bits at least, since its matrix comes from doubles. */
    private static final int BITS_PER_STEP = 30;

    private final Context context;
    private final Formulas formulas;
    private final Description description;
    private final Interpretation exact;
    private final Inexactness inexactness;
    private final Enclosures box;

    /** If true, it encloses more than a checker would: it is for telling values, not for confirming them. */
    private final boolean generous;

    /** The primitive polynomials that are 0 by construction. */
    private final Set<Polynomial> zeros = new HashSet<>();

    private final Map<Integer, Rational> outside = new LinkedHashMap<>();
    private final Map<Literal, Claim> claims = new LinkedHashMap<>();
    private final Map<Formula, Integer> plainTruths = new HashMap<>();
    private final Map<Formula, Integer> truths = new HashMap<>();

    /** The most precise version that has been made of it for telling values. */
    private @Nullable InexactModel finest;

    InexactModel(Context context, Description description) {
        this(
                context,
                description,
                new Interpretation(context.formulas(), context.algebra(), description.values()),
                false);
    }

    private InexactModel(Context context, Description description, Interpretation exact, boolean generous) {
        this.context = context;
        this.formulas = context.formulas();
        this.description = description;
        this.exact = exact;
        this.generous = generous;
        Arithmetic arithmetic = Arithmetic.of(description.precision());
        Map<Integer, Side> sides = new LinkedHashMap<>();
        description
                .box()
                .coordinates()
                .forEach(each -> sides.put(each.variable(), Side.of(arithmetic, each.lower(), each.upper())));
        Set<Integer> given = new HashSet<>(sides.keySet());
        given.addAll(description.solved().keySet());
        this.inexactness = new Inexactness(formulas, given);
        this.box = Enclosures.overBoxes(
                formulas,
                arithmetic,
                (own, variable) -> sides.containsKey(variable)
                        ? own.coordinate(variable, sides.get(variable))
                        : read(own, variable));
        sides.keySet().forEach(box::of);
        description.box().equations().forEach(e -> zeros.add(e.primitive()));
        description
                .solved()
                .forEach((variable, p) ->
                        zeros.add(Formulas.difference(variable, p).primitive()));
        description.claims().forEach(this::accept);
    }

    /** For telling the values of transcendental terms in a model that had none. */
    public static InexactModel over(Interpretation exact) {
        Context context = new Context(exact.formulas(), new Algebra(), new Statistics());
        return new InexactModel(context, Description.of(new Assignment()), exact, false);
    }

    private @Nullable Node read(Enclosures own, int variable) {
        Arithmetic arithmetic = own.arithmetic();
        Variable meaning = formulas.variable(variable);
        RationalPolynomial solved = description.solved().get(variable);
        if (solved != null) {
            return own.of(solved);
        } else if (!inexactness.of(variable)) {
            return own.fixed(arithmetic.number(exact.value(variable)), true);
        } else if (meaning instanceof Transcendental function
                && isOutside(function)
                && exact.value(variable).isRational()) {
            Rational value = exact.value(variable).rational();
            outside.put(variable, value);
            zeros.add(
                    Formulas.difference(variable, RationalPolynomial.of(value)).primitive());
            return own.fixed(arithmetic.number(value), true);
        } else if (meaning instanceof Choice choice) {
            int truth = truth(choice.condition(), !generous);
            return truth != 0
                    ? own.of(truth > 0 ? choice.then() : choice.otherwise())
                    : own.fixed(
                            arithmetic.hull(
                                    own.of(choice.then()).range(),
                                    own.of(choice.otherwise()).range()),
                            false);
        } else if (generous && meaning instanceof Floor floor) {
            Enclosure range = own.of(floor.argument()).range();
            Rational lower = range.lowest();
            Rational upper = range.highest();
            return own.fixed(
                    arithmetic.between(lower == null ? null : lower.floor(), upper == null ? null : upper.floor()),
                    false);
        }
        return Enclosures.isFunction(meaning) ? null : own.fixed(arithmetic.whole(), false);
    }

    /** Whether its arguments are exact and outside its domain, so that the model may fix its value. */
    private boolean isOutside(Transcendental function) {
        if (function.arguments().stream().anyMatch(argument -> inexactness.of(argument.numerator()))) {
            return false;
        }
        return switch (function.elementary()) {
            case LOG -> exact.sign(function.argument().numerator()) <= 0;
            case ARCSIN, ARCCOS ->
                exact.sign(function.argument()
                                .multiply(function.argument())
                                .subtract(RationalPolynomial.ONE)
                                .numerator())
                        > 0;
            case ARCTAN2 -> function.arguments().stream().allMatch(argument -> exact.sign(argument.numerator()) == 0);
            default -> false;
        };
    }

    /** With the claims that it has accepted. */
    public Description description() {
        return description.with(description.box(), description.precision(), List.copyOf(claims.values()));
    }

    /** Knows the exact variables. It must not be asked about any other. */
    public Interpretation exact() {
        return exact;
    }

    /** The values that it has given to functions outside their domains. */
    public Map<Integer, Rational> outside() {
        return outside;
    }

    public boolean isInexact(int variable) {
        return inexactness.of(variable);
    }

    public boolean isInexact(Polynomial p) {
        return inexactness.of(p);
    }

    public boolean isInexact(Literal literal) {
        return inexactness.of(literal);
    }

    Enclosures box() {
        return box;
    }

    /** Whether the box has the zero that it is meant to have. Without that, nothing else has a meaning. */
    boolean exists() {
        return description.box().contract(box) != null;
    }

    /** The same point at a higher precision, in a box that is as narrow as that allows. */
    InexactModel refined(int precision) {
        Description next = description();
        InexactModel model =
                new InexactModel(context, next.with(next.box(), precision, next.claims()), exact, generous);
        ZeroBox narrower =
                next.box().coordinates().isEmpty() ? null : next.box().contract(model.box);
        for (int bits = description.precision(); narrower != null && bits < precision; bits += BITS_PER_STEP) {
            InexactModel candidate =
                    new InexactModel(context, next.with(narrower, precision, next.claims()), exact, generous);
            narrower = narrower.contract(candidate.box);
            model = narrower == null ? model : candidate;
        }
        return model;
    }

    /** A version of at least this precision that is only good for telling values. */
    public InexactModel telling(int precision) {
        InexactModel known = finest != null ? finest : new InexactModel(context, description(), exact, true);
        finest = known.description.precision() < precision ? known.refined(precision) : known;
        return finest;
    }

    public Enclosure range(RationalPolynomial p) {
        return box.of(p).range();
    }

    /** A new list of constraints on these variables that are true here, from which claims about them may be proved. */
    public List<Literal> premises(int[] variables) {
        return Premises.of(formulas, this, variables);
    }

    /** Takes a claim if the other literals of its step are false already. */
    public void accept(Claim claim) {
        if (Arrays.stream(claim.step().clause()).allMatch(other -> other == claim.literal() || truth(other) < 0)) {
            claims.put(claim.literal(), claim);
            truths.values().removeIf(truth -> truth == 0);
        }
    }

    public int truth(Literal literal) {
        return truth(literal, false);
    }

    /** A plain truth value, which is all that selects the branch of a choice, owes nothing to equations and claims. */
    private int truth(Literal literal, boolean plain) {
        Formula formula = literal.formula();
        Map<Formula, Integer> known = plain ? plainTruths : truths;
        Integer truth = known.get(formula);
        if (truth == null) {
            Work.spend(10L + formula.args().length);
            truth = evaluate(formula, plain);
            known.put(formula, truth);
        }
        return literal.isNegated() ? -truth : truth;
    }

    private int evaluate(Formula formula, boolean plain) {
        int[] args =
                Arrays.stream(formula.args()).mapToInt(arg -> truth(arg, plain)).toArray();
        return switch (formula.kind()) {
            case AND -> Arrays.stream(args).min().orElse(1);
            case XOR -> -args[0] * args[1];
            case ITE -> args[0] > 0 || args[1] == args[2] ? args[1] : args[0] < 0 ? args[2] : 0;
            default ->
                formula.isAtom() && inexactness.of(formula.polynomial())
                        ? inexactAtom(formula, plain)
                        : exact.holds(formula.literal()) ? 1 : -1;
        };
    }

    private int inexactAtom(Formula atom, boolean plain) {
        int sign = box.of(atom.polynomial()).range().sign();
        if (sign != 0 || !plain && zeros.contains(atom.polynomial())) {
            return sign == atom.sign() ? 1 : -1;
        }
        return plain
                ? 0
                : claims.containsKey(atom.literal())
                        ? 1
                        : claims.containsKey(atom.literal().not()) ? -1 : 0;
    }

    /** Gives values to all the exact variables and Bool constants that a checker reaches from the literals. */
    public void reach(List<Literal> literals) {
        List<Literal> all = new ArrayList<>(literals);
        claims.values().forEach(claim -> Collections.addAll(all, claim.step().clause()));
        description.box().equations().forEach(e -> all.add(formulas.zero(e)));
        description.solved().forEach((variable, p) -> all.add(formulas.equal(variable, p)));
        Set<Object> seen = new HashSet<>();
        all.forEach(literal -> reach(literal, seen));
    }

    private void reach(Literal literal, Set<Object> seen) {
        if (seen.add(literal.formula())) {
            truth(literal);
            for (Literal arg : literal.formula().args()) {
                reach(arg, seen);
            }
            if (literal.isConstraint()) {
                reach(literal.polynomial(), seen);
            }
        }
    }

    private void reach(Polynomial p, Set<Object> seen) {
        for (int variable : p.variables()) {
            if (!inexactness.of(variable)) {
                exact.value(variable);
            } else if (seen.add(variable)) {
                formulas.variable(variable).parts().forEach(part -> reach(part.numerator(), seen));
                formulas.variable(variable).conditions().forEach(condition -> reach(condition, seen));
            }
        }
    }
}
