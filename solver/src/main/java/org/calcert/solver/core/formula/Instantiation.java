package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.work.Work;

/**
 * Puts polynomials for variables, all at once and without capture. It rebuilds nodes as the rule {@code instance} does,
 * and so simplifies nothing that {@link Formulas} does not.
 */
public final class Instantiation {
    private final Occurrences occurrences;
    private final Formulas formulas;
    private final Map<Integer, RationalPolynomial> images;
    private final int[] domain;

    /** The variables that are free in the images. */
    private final int[] range;

    /** Free Bool constants are not tracked, so where one is replaced, all is rebuilt. */
    private boolean replacesBools;

    private final Map<Formula, Literal> done = new HashMap<>();
    private final Map<Integer, RationalPolynomial> doneVariables = new HashMap<>();

    /** The keys are constants or bound variables. */
    public Instantiation(Occurrences occurrences, Map<Integer, RationalPolynomial> images) {
        this.occurrences = occurrences;
        this.formulas = occurrences.formulas();
        this.images = images;
        this.domain =
                images.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        List<int[]> free = new ArrayList<>();
        for (RationalPolynomial image : images.values()) {
            for (int variable : image.numerator().variables()) {
                free.add(occurrences.free(variable));
            }
        }
        this.range = Occurrences.union(free);
    }

    /** Puts a literal for a Bool constant too. That comes before any use, and its free variables are in no formula yet. */
    public void replace(Formula bool, Literal image) {
        done.put(bool, image);
        replacesBools = true;
    }

    /** The same formula to a checker, with new variables for its own quantifier. */
    public static Formula withNewVariables(Occurrences occurrences, Formula exists) {
        int[] old = exists.boundVariables();
        Instantiation renaming = new Instantiation(occurrences, newVariables(occurrences.formulas(), old));
        return renaming.quantified(renaming.renamed(old), exists).formula();
    }

    private static Map<Integer, RationalPolynomial> newVariables(Formulas formulas, int[] old) {
        Work.spend(30L * old.length);
        Map<Integer, RationalPolynomial> images = new HashMap<>();
        for (int variable : old) {
            Variable.Bound meaning = (Variable.Bound) formulas.variable(variable);
            int fresh = formulas.bound(meaning.name(), meaning.sort());
            images.put(variable, RationalPolynomial.of(Polynomial.variable(fresh)));
        }
        return images;
    }

    private int[] renamed(int[] variables) {
        int[] renamed = new int[variables.length];
        for (int i = 0; i < renamed.length; i++) {
            renamed[i] = image(variables[i]).numerator().variables()[0];
        }
        return renamed;
    }

    public Literal apply(Literal literal) {
        Formula formula = literal.formula();
        Literal image = done.get(formula);
        if (image == null) {
            Work.spend(20 + 5L * formula.args().length);
            image = isAffected(occurrences.free(literal)) ? rebuild(formula) : formula.literal();
            done.put(formula, image);
        }
        return literal.isNegated() ? image.not() : image;
    }

    private boolean isAffected(int[] free) {
        return replacesBools || Occurrences.intersect(free, domain);
    }

    private Literal rebuild(Formula formula) {
        List<Literal> args = new ArrayList<>();
        for (Literal arg : formula.args()) {
            args.add(apply(arg));
        }
        return switch (formula.kind()) {
            case TRUE, BOOL -> formula.literal();
            case AND -> formulas.and(args);
            case XOR -> formulas.xor(args.get(0), args.get(1));
            case ITE -> formulas.ite(args.get(0), args.get(1), args.get(2));
            case EXISTS -> enter(formula);
            case NEGATIVE, ZERO, POSITIVE ->
                formulas.hasSign(apply(formula.polynomial()).numerator(), formula.sign());
        };
    }

    private Literal enter(Formula exists) {
        int[] bound = exists.boundVariables();
        boolean clashes = Occurrences.intersect(domain, bound) || Occurrences.intersect(range, bound);
        Formula apart = clashes ? withNewVariables(occurrences, exists) : exists;
        return quantified(apart.boundVariables(), apart);
    }

    /** The images of a formula's body and patterns, under a quantifier for the given variables. */
    private Literal quantified(int[] variables, Formula exists) {
        Literal image = formulas.exists(variables, apply(exists.body()));
        List<int[]> patterns = new ArrayList<>();
        for (int[] pattern : formulas.patterns(exists)) {
            patterns.add(renamed(pattern));
        }
        formulas.addPatterns(image.formula(), patterns);
        return image;
    }

    public RationalPolynomial apply(RationalPolynomial p) {
        return apply(p.numerator()).scale(Rational.of(p.denominator()).inverse());
    }

    public RationalPolynomial apply(Polynomial p) {
        List<RationalPolynomial> terms = new ArrayList<>();
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            Work.spend(10 + 10L * monomial.size());
            RationalPolynomial product = RationalPolynomial.of(Polynomial.constant(p.coefficient(term)));
            for (int i = 0; i < monomial.size(); i++) {
                product = product.multiply(power(image(monomial.variable(i)), monomial.exponent(i)));
            }
            terms.add(product);
        }
        return RationalPolynomial.sum(terms);
    }

    private static RationalPolynomial power(RationalPolynomial base, int exponent) {
        return exponent == 1
                ? base
                : RationalPolynomial.of(base.numerator().pow(exponent))
                        .scale(Rational.of(base.denominator()).inverse().pow(exponent));
    }

    private RationalPolynomial image(int variable) {
        RationalPolynomial image = images.getOrDefault(variable, doneVariables.get(variable));
        if (image == null) {
            boolean affected = formulas.variable(variable).isAuxiliary() && isAffected(occurrences.free(variable));
            image = RationalPolynomial.of(Polynomial.variable(affected ? rebuild(variable) : variable));
            doneVariables.put(variable, image);
        }
        return image;
    }

    private int rebuild(int variable) {
        Auxiliary meaning = (Auxiliary) formulas.variable(variable);
        return meaning.with(
                formulas,
                meaning.conditions().stream().map(this::apply).toList(),
                meaning.arguments().stream().map(this::apply).toList());
    }
}
