package org.calcert.checker.part.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.certificate.Model;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** The values that a whole model and the changes since give. A Bool constant is true if it has the value 1. */
public class Assignment implements Numbers {
    private static final String RULE = "model";

    public final Reals reals = new Reals();
    protected Map<Integer, Fraction> values = new HashMap<>();
    private final Definitions definitions;
    private boolean started;

    public Assignment(Definitions definitions) {
        this.definitions = definitions;
    }

    /** Returns the variables and constants whose value may have changed. */
    public final Set<Integer> update(Model model) {
        Violation.unless(started || !model.changes(), RULE, "there is no earlier model to change");
        started = true;
        Map<Integer, Fraction> replaced = model.changes() ? Map.of() : values;
        values = model.changes() ? values : new HashMap<>();
        Set<Integer> trues = set(model.trues(), "true", Fraction.ONE);
        Set<Integer> changed = set(model.falses(), "false", Fraction.ZERO);
        Violation.unless(Collections.disjoint(trues, changed), RULE, "a constant is true and false");
        changed.addAll(trues);
        for (Model.Value value : model.reals()) {
            int variable = definitions.variable(value.variable());
            Violation.unless(changed.add(variable), RULE, "a variable has two values");
            values.put(variable, number(value, variable));
        }
        for (Map.Entry<Integer, Fraction> old : replaced.entrySet()) {
            if (old.getValue().equals(values.get(old.getKey()))) {
                changed.remove(old.getKey());
            } else {
                changed.add(old.getKey());
            }
        }
        return changed;
    }

    public final boolean has(int variable) {
        return values.containsKey(variable);
    }

    public final boolean isTrue(int constant) {
        return Fraction.ONE.equals(values.get(constant));
    }

    /** The value of a polynomial whose variables all have one. */
    public final Fraction value(Fraction p) {
        return p.substitute(values);
    }

    @Override
    public int sign(Fraction a) {
        return reals.sign(a.numerator());
    }

    @Override
    public boolean isMultiple(Fraction a, Fraction b) {
        BigInteger whole = reals.whole(a);
        return whole != null
                && whole.remainder(Objects.requireNonNull(reals.whole(b))).signum() == 0;
    }

    private Set<Integer> set(int[] ids, String key, Fraction value) {
        Set<Integer> constants = new HashSet<>();
        for (int id : ids) {
            int literal = definitions.literal(id);
            if (id < 0 || definitions.formulas().node(literal).kind() != Node.Kind.BOOL) {
                throw new Violation(RULE, key + " lists no constant");
            }
            constants.add(literal);
            values.put(literal, value);
        }
        return constants;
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
        List<Fraction> inside = new ArrayList<>(roots(interval.polynomial(), variable));
        inside.removeIf(root -> reals.compare(root, Definitions.constant(interval.lower())) <= 0);
        inside.removeIf(root -> reals.compare(root, Definitions.constant(interval.upper())) >= 0);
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
}
