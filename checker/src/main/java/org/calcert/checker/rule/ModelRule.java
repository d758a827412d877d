package org.calcert.checker.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.certificate.Model;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;
import org.calcert.checker.script.Asserted;
import org.calcert.checker.script.Text;
import org.jspecify.annotations.Nullable;

/** The model makes every active assertion true, and gives each choice and quotient a value that it may have. */
public final class ModelRule {
    private static final String RULE = "model";

    private final Definitions definitions;
    private final Formulas formulas;
    private final Reals reals;
    private final Map<Integer, Fraction> values = new HashMap<>();
    private final Map<Integer, Boolean> truths = new HashMap<>();
    private final Set<Integer> reached = new HashSet<>();

    /** The function that the model makes of dividing by zero, sorted by numerator. */
    private final Map<Fraction, Fraction> overZero;

    public ModelRule(Definitions definitions, Reals reals) {
        this.definitions = definitions;
        this.formulas = definitions.formulas();
        this.reals = reals;
        this.overZero = new TreeMap<>(reals);
    }

    public void verify(Model model, @Nullable Asserted top) {
        for (int id : model.trues()) {
            int literal = definitions.literal(id);
            Violation.unless(id > 0 && formulas.node(literal).kind() == Node.Kind.BOOL, RULE, "true lists no constant");
            truths.put(literal, true);
        }
        for (Model.Value value : model.reals()) {
            int variable = definitions.variable(value.variable());
            Violation.unless(!values.containsKey(variable), RULE, "a variable has two values");
            values.put(variable, number(value, variable));
        }
        for (Asserted asserted = top; asserted != null; asserted = asserted.below()) {
            if (asserted.literal() == Asserted.OUTSIDE || !holds(asserted.literal())) {
                throw new Violation(
                        RULE,
                        "the " + (asserted.origin().assumption() ? "assumption" : "assertion") + " on line "
                                + asserted.origin().line()
                                + (asserted.literal() == Asserted.OUTSIDE ? " is outside the logic" : " is false"));
            }
        }
    }

    private Fraction number(Model.Value value, int variable) {
        if (value instanceof Model.Exact exact) {
            return Definitions.constant(exact.value());
        } else if (value instanceof Model.Indexed root) {
            List<Fraction> roots = roots(root.polynomial(), variable);
            Violation.unless(root.index() >= 1 && root.index() <= roots.size(), RULE, "no root has this index");
            return roots.get(root.index() - 1);
        }
        Model.Isolated interval = (Model.Isolated) value;
        List<Fraction> inside = new ArrayList<>();
        for (Fraction root : roots(interval.polynomial(), variable)) {
            if (reals.compare(Definitions.constant(interval.lower()), root) < 0
                    && reals.compare(root, Definitions.constant(interval.upper())) < 0) {
                inside.add(root);
            }
        }
        Violation.unless(inside.size() == 1, RULE, "an interval isolates " + inside.size() + " roots, not one");
        return inside.get(0);
    }

    private List<Fraction> roots(int id, int variable) {
        Polynomial p = definitions.polynomial(id).numerator();
        values.put(variable, Fraction.variable(Polynomial.TOP));
        Violation.unless(values.keySet().containsAll(p.variables()), RULE, "a root uses a variable with no value yet");
        Polynomial univariate = reals.trim(Fraction.substitute(p, values).numerator(), Polynomial.TOP);
        Violation.unless(!univariate.isZero(), RULE, "a root's polynomial is nullified");
        return reals.roots(univariate);
    }

    private boolean holds(int literal) {
        Worker.spend(50);
        Boolean truth = truths.get(Math.abs(literal));
        if (truth == null) {
            truth = evaluate(formulas.node(literal));
            truths.put(Math.abs(literal), truth);
        }
        return truth == (literal > 0);
    }

    /** Every argument is evaluated, even where the result is known, so that every variable is reached. */
    private boolean evaluate(Node node) {
        int[] args = node.args();
        boolean[] truth = new boolean[args.length];
        boolean all = true;
        for (int i = 0; i < args.length; i++) {
            truth[i] = holds(args[i]);
            all &= truth[i];
        }
        return switch (node.kind()) {
            case TRUE, AND -> all;
            case XOR -> truth[0] != truth[1];
            case ITE -> truth[0] ? truth[1] : truth[2];
            case BOOL -> false;
            default -> node.sign() == reals.sign(value(node.first()).numerator());
        };
    }

    private Fraction value(Fraction p) {
        for (int variable : p.numerator().variables()) {
            if (reached.add(variable)) {
                reach(variable);
            }
        }
        return Fraction.substitute(p.numerator(), values).multiply(new Fraction(Polynomial.ONE, p.denominator()));
    }

    private void reach(int variable) {
        Node node = formulas.node(variable);
        Fraction value = values.get(variable);
        if (value == null) {
            String name = node.kind() == Node.Kind.REAL ? Text.quote(node.name()) : "a choice or quotient";
            throw new Violation(RULE, name + " has no value");
        } else if (node.kind() == Node.Kind.REAL) {
            return;
        }
        Fraction first = value(node.first());
        Fraction second = value(node.second());
        if (node.kind() == Node.Kind.CHOICE) {
            Fraction selected = holds(node.args()[0]) ? first : second;
            Violation.unless(reals.compare(value, selected) == 0, RULE, "a choice differs from its selected branch");
        } else if (reals.sign(second.numerator()) != 0) {
            Violation.unless(reals.compare(value.multiply(second), first) == 0, RULE, "a quotient has the wrong value");
        } else {
            Fraction earlier = overZero.putIfAbsent(first, value);
            Violation.unless(
                    earlier == null || reals.compare(earlier, value) == 0, RULE, "one division by zero has two values");
        }
    }
}
