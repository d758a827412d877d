package org.calcert.solver.search.box;

import java.util.function.IntFunction;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A polynomial in other terms. */
final class PolynomialNode extends Node {
    /** A sum of products of a coefficient and a term. */
    record Form(Enclosure[] coefficients, Node[] monomials, int degree) {}

    private final Node[] variables;
    private final Form form;
    private final IntFunction<Form> differentiation;
    private final @Nullable Form[] derivatives;

    /** The derivatives are asked for by the variables' places, each once at most. */
    PolynomialNode(Enclosures box, Node[] variables, Form form, IntFunction<Form> differentiation) {
        super(box, variables);
        this.variables = variables;
        this.form = form;
        this.differentiation = differentiation;
        this.derivatives = new Form[variables.length];
    }

    private Enclosure evaluate(Form sum, boolean atCentres) {
        Node[] monomials = sum.monomials();
        Work.spend(4L + 3L * monomials.length);
        Enclosure[] values = new Enclosure[monomials.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = atCentres ? monomials[i].centre() : rangeOf(monomials[i]);
        }
        return box.arithmetic().sum(sum.coefficients(), values, values.length, sum.degree() + 1);
    }

    @Override
    boolean hasMeanValueForm() {
        return true;
    }

    @Override
    Enclosure findRange() {
        return evaluate(form, false);
    }

    @Override
    Enclosure findCentre() {
        return evaluate(form, true);
    }

    @Override
    void findSlopes(@Nullable Enclosure[] target) {
        chain(variables, this::derivative, target);
    }

    private Enclosure derivative(int place) {
        Form known = derivatives[place] != null ? derivatives[place] : differentiation.apply(place);
        derivatives[place] = known;
        return evaluate(known, false);
    }
}
