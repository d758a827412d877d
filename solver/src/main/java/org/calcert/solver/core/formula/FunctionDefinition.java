package org.calcert.solver.core.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.work.Work;

/**
 * What a model makes of a function at all arguments, as a claim about a quantifier needs.
 *
 * @param parameters bound variables, which are Int for a Bool argument
 */
public record FunctionDefinition(FunctionSymbol function, List<Integer> parameters, Piecewise pieces) {
    /** As a term in its parameters. */
    public RationalPolynomial body(Formulas formulas) {
        return body(formulas, pieces);
    }

    private RationalPolynomial body(Formulas formulas, Piecewise part) {
        Work.spend(50);
        if (!(part instanceof Piecewise.Split split)) {
            return ((Piecewise.Piece) part).value();
        }
        Polynomial difference =
                Formulas.difference(parameters.get(split.place()), RationalPolynomial.of(split.number()));
        Literal condition = formulas.hasSign(difference, split.isEquation() ? 0 : -1);
        return RationalPolynomial.variable(
                formulas.choice(condition, body(formulas, split.then()), body(formulas, split.otherwise())));
    }

    /** The universal formula that says that the function is so defined, with its application as its pattern. */
    public Literal axiom(Formulas formulas) {
        int application = formulas.index(new Application(
                function, parameters.stream().map(RationalPolynomial::variable).toList()));
        Literal exists = formulas.exists(
                parameters.stream().mapToInt(Integer::intValue).toArray(),
                formulas.equal(application, body(formulas)).not());
        formulas.addPatterns(exists.formula(), List.<int[]>of(new int[] {application}));
        return exists.not();
    }

    /** The result at a site, as a polynomial in the terms that have the site's values. */
    RationalPolynomial at(Formulas formulas, Site site, List<RationalPolynomial> arguments) {
        Piecewise part = pieces;
        while (part instanceof Piecewise.Split split) {
            Work.spend(5);
            int order = site.arguments().get(split.place()).compareTo(Real.of(split.number()));
            part = (split.isEquation() ? order == 0 : order < 0) ? split.then() : split.otherwise();
        }
        Map<Integer, RationalPolynomial> images = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            images.put(parameters.get(i), arguments.get(i));
        }
        RationalPolynomial value = ((Piecewise.Piece) part).value();
        return value.isConstant() ? value : new Instantiation(new Occurrences(formulas), images).apply(value);
    }
}
