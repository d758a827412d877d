package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment.Value;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates anything of one {@link Formulas} table exactly. A variable gets its value when it is first needed: from the
 * snapshot or the proposal if one has it, else from its definition, else 0. Evaluation recurses with the depth of a formula, and
 * shares the {@link Algebra} with the engine that made the model, so one thread at a time may use either.
 */
public final class Interpretation {
    private final Formulas formulas;
    private final Algebra algebra;
    private final Snapshot snapshot;
    /** Whether a connective stops as soon as its truth is known, and leaves the variables of its other parts alone. */
    private final boolean sparing;

    private Assignment proposal;

    private Structure structure = Structure.NONE;
    /** What has been needed and is not from the snapshot. */
    private final Assignment used = new Assignment();

    /** Likewise the true literals of Bool constants. A model that is written as changes must list the false ones too. */
    private final List<Literal> usedBools = new ArrayList<>();

    private final Point point = new Point();
    private final Truths truths;
    /** Those of the used variables whose values are open, with their sites. */
    private final Map<Integer, Site> sites = new LinkedHashMap<>();
    /** The first of those at each site. */
    private final Map<Site, Integer> firstAt = new HashMap<>();

    /** The variables whose proposed values may not fit their sorts or definitions. */
    private final List<Integer> unchecked = new ArrayList<>();

    public Interpretation(Formulas formulas, Algebra algebra, Assignment proposal) {
        this(formulas, algebra, proposal, Snapshot.EMPTY, null);
    }

    /** For a snapshot whose auxiliary variables are known to fit their definitions. */
    public Interpretation(Formulas formulas, Algebra algebra, Snapshot snapshot) {
        this(formulas, algebra, new Assignment(), snapshot, null);
    }

    private Interpretation(
            Formulas formulas, Algebra algebra, Assignment proposal, Snapshot snapshot, @Nullable Truths scratch) {
        this.formulas = formulas;
        this.algebra = algebra;
        this.proposal = proposal;
        this.snapshot = snapshot;
        this.sparing = scratch != null;
        this.truths = scratch != null ? scratch : new Truths();
    }

    /** One that evaluates no more of a formula than its truth takes. It ends the last that had this table. */
    public static Interpretation sparing(
            Formulas formulas, Algebra algebra, Assignment proposal, Snapshot snapshot, Truths scratch) {
        scratch.clear();
        return new Interpretation(formulas, algebra, proposal, snapshot, scratch);
    }

    /** From now on an application that has no value yet gets that of its function's definition. Returns this. */
    public Interpretation within(Structure definitions) {
        structure = definitions;
        return this;
    }

    public Structure structure() {
        return structure;
    }

    public Formulas formulas() {
        return formulas;
    }

    /** Its snapshot, and the values that have been needed beyond that. */
    public Snapshot snapshot() {
        Snapshot all = snapshot;
        for (Value value : used.values()) {
            all = copy(value.variable(), all);
        }
        for (Literal bool : usedBools) {
            all = all.with(bool);
        }
        return all;
    }

    /** The same as a list. */
    public Assignment assignment() {
        Snapshot all = snapshot();
        Assignment assignment = new Assignment();
        all.valuesSince(Snapshot.EMPTY).forEach(assignment::add);
        all.truthsSince(Snapshot.EMPTY).forEach(assignment::add);
        return assignment;
    }

    /** The target with this one's value for a variable that has been needed. */
    public Snapshot copy(int variable, Snapshot target) {
        Value value = used.get(variable);
        if (value == null) {
            return target.with(Objects.requireNonNull(snapshot.entry(variable)));
        }
        List<Real> over = List.of();
        Polynomial defining = value.polynomial();
        if (defining != null && !value.number().isRational()) {
            over = new ArrayList<>();
            for (int other : defining.variables()) {
                over.add(value(other));
            }
        }
        return target.with(new Snapshot.Entry(value, over, sites.get(variable)));
    }

    /**
     * Whether the literals are true, and every proposed value that they reach fits its sort and its
     * definition. After a true result, {@link #assignment} has all that the literals reach.
     */
    public boolean satisfies(List<Literal> literals) {
        for (Literal literal : literals) {
            if (!holds(literal)) {
                return false;
            }
        }
        return fitsDefinitions() && clash() == null;
    }

    /** Whether the proposed values, as far as they were needed, fit their variables' sorts and definitions. */
    public boolean fitsDefinitions() {
        for (int i = 0; i < unchecked.size(); i++) {
            if (!fitsDefinition(unchecked.get(i))) {
                return false;
            }
        }
        unchecked.clear();
        return true;
    }

    /** Drops the proposed values that have not been needed: nothing has seen that they fit their definitions. */
    public void settle() {
        proposal = new Assignment();
    }

    /** Two undefined values of one function at one argument that yet differ, or null. */
    public int @Nullable [] clash() {
        List<int[]> clashes = clashes();
        return clashes.isEmpty() ? null : clashes.get(0);
    }

    /** Such pairs, which at each site form a chain through all its results. */
    public List<int[]> clashes() {
        List<int[]> clashes = new ArrayList<>();
        Map<Site, Integer> latest = new HashMap<>();
        for (int variable : undefined()) {
            Work.spend(20);
            Snapshot.Entry entry = snapshot.entry(variable);
            Integer before =
                    latest.put(Objects.requireNonNull(entry != null ? entry.site() : sites.get(variable)), variable);
            if (before != null && value(before).compareTo(value(variable)) != 0) {
                clashes.add(new int[] {before, variable});
            }
        }
        return clashes;
    }

    /** Proposes its results at the sites that it has met, for the applications that a solution gives no value. */
    public void addSitesTo(Assignment solution) {
        firstAt.forEach((site, variable) -> solution.add(site, value(variable)));
    }

    public boolean holds(Literal literal) {
        int known = truths.get(literal);
        if (known != 0) {
            return known > 0;
        }
        boolean holds = evaluate(literal.formula()) != literal.isNegated();
        truths.add(holds ? literal : literal.not());
        return holds;
    }

    /** Unless sparing, no connective stops early: a certificate needs a value for every variable that a formula reaches. */
    private boolean evaluate(Formula formula) {
        Literal[] args = formula.args();
        Work.spend(5 + args.length);
        if (sparing && formula.kind() == Formula.Kind.AND) {
            for (Literal arg : args) {
                if (!holds(arg)) {
                    return false;
                }
            }
            return true;
        }
        int trueArgs = 0;
        for (Literal arg : args) {
            trueArgs += holds(arg) ? 1 : 0;
        }
        return switch (formula.kind()) {
            case TRUE -> true;
            case BOOL, EXISTS -> takeBool(formula);
            case AND -> trueArgs == args.length;
            case XOR -> trueArgs == 1;
            case ITE -> holds(holds(args[0]) ? args[1] : args[2]);
            case NEGATIVE, ZERO, POSITIVE -> sign(formula.polynomial()) == formula.sign();
        };
    }

    private boolean takeBool(Formula bool) {
        Literal known = snapshot.truth(bool);
        if (known != null) {
            return !known.isNegated();
        }
        usedBools.add(proposal.isTrue(bool) ? bool.literal() : bool.literal().not());
        return proposal.isTrue(bool);
    }

    public Real value(RationalPolynomial p) {
        int unused = formulas.variableCount();
        return equalTo(unused, p).number();
    }

    public Real value(int variable) {
        Real number = point.get(variable);
        if (number == null) {
            number = snapshot.number(variable);
            number = number != null ? number : take(variable);
            point.set(variable, number);
        }
        return number;
    }

    private Real take(int variable) {
        Value value = proposal.get(variable);
        if (value == null) {
            value = byDefinition(variable);
        } else {
            Polynomial defining = value.polynomial();
            if (defining != null) {
                assignOthers(defining, variable);
            }
            Variable meaning = formulas.variable(variable);
            if (meaning.isAuxiliary() || meaning.sort() != Sort.REAL) {
                unchecked.add(variable);
            }
            if (meaning.sort() == Sort.INT
                    && !value.number().isRational()
                    && value.number().isWhole()) {
                value = new Value(variable, value.number().floor());
            }
        }
        used.add(value);
        return value.number();
    }

    /** The variables whose functions have no meaning of their own at their arguments, as far as they were needed. */
    public List<Integer> undefined() {
        List<Integer> all = snapshot.undefinedVariables();
        all.addAll(sites.keySet());
        return all;
    }

    private Value byDefinition(int variable) {
        if (!(formulas.variable(variable) instanceof Auxiliary meaning)) {
            return new Value(variable, Rational.ZERO);
        }
        if (!isOpen(meaning)) {
            return meaning.value(this, variable);
        }
        Site site = open(variable, meaning);
        FunctionDefinition definition = meaning instanceof Application application
                ? structure.functions().get(application.function())
                : null;
        if (definition != null) {
            return equalTo(variable, definition.at(formulas, site, meaning.arguments()));
        }
        Real known = proposal.get(site);
        known = known != null && meaning.sort().contains(known) ? known : snapshot.open.get(site);
        int first = firstAt.getOrDefault(site, variable);
        if (known != null) {
            return new Value(variable, known, null, 0);
        }
        return first == variable
                ? new Value(variable, Rational.ZERO)
                : equalTo(variable, RationalPolynomial.of(Polynomial.variable(first)));
    }

    /** Notes that a variable's value is open, and returns where. */
    private Site open(int variable, Auxiliary meaning) {
        List<Real> arguments = new ArrayList<>();
        for (RationalPolynomial argument : meaning.arguments()) {
            arguments.add(argument.asVariable() >= 0 ? value(argument.asVariable()) : value(argument));
        }
        Site site = new Site(meaning.function(), arguments);
        sites.put(variable, site);
        firstAt.putIfAbsent(site, variable);
        return site;
    }

    private boolean fitsDefinition(int variable) {
        Variable meaning = formulas.variable(variable);
        if (!meaning.sort().contains(value(variable))) {
            return false;
        }
        if (!(meaning instanceof Auxiliary auxiliary)) {
            return true;
        }
        if (isOpen(auxiliary)) {
            open(variable, auxiliary);
            return true;
        }
        return auxiliary.fits(this, variable);
    }

    private boolean isOpen(Auxiliary meaning) {
        if (!sparing) {
            meaning.parts().forEach(this::reach);
        }
        return meaning.isOpen(this);
    }

    public int sign(Polynomial p) {
        Rational value = smallValue(p);
        if (value != null) {
            return value.signum();
        }
        assignOthers(p, -1);
        return algebra.sign(p, point);
    }

    /** The value of a linear polynomial in machine words, as nearly all of a large model's are; else null. */
    private @Nullable Rational smallValue(Polynomial p) {
        long top = 0;
        long bottom = 1;
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            Real number = monomial.degree() == 1 ? value(monomial.variable(0)) : null;
            Rational factor = number != null && number.isRational() ? number.rational() : Rational.ONE;
            long coefficient = p.wordCoefficient(term);
            if (monomial.degree() > 1
                    || number != null && !number.isRational()
                    || !factor.isWords()
                    || !(isShort(coefficient, 20) && isShort(factor.top(), 20) && isShort(factor.bottom(), 20))
                    || !(isShort(top, 40) && isShort(bottom, 20))) {
                return null;
            }
            if (factor.bottom() == bottom) {
                top += coefficient * factor.top();
            } else {
                top = top * factor.bottom() + coefficient * factor.top() * bottom;
                bottom *= factor.bottom();
            }
        }
        return bottom == 1 ? Rational.of(top) : Rational.of(top, bottom);
    }

    private static boolean isShort(long word, int bits) {
        return word >> bits == word >> 63;
    }

    /** For a variable, the value that the polynomial has. */
    Value equalTo(int variable, RationalPolynomial p) {
        Rational top = smallValue(p.numerator());
        return top != null
                ? new Value(variable, top.divide(Rational.of(p.denominator())))
                : greatestRoot(variable, Formulas.difference(variable, p));
    }

    /** For a variable, the greatest root in it of a polynomial that has one here. */
    Value greatestRoot(int variable, Polynomial p) {
        List<Real> roots = roots(p, variable);
        Real greatest = roots.get(roots.size() - 1);
        return new Value(variable, greatest, greatest.isRational() ? null : p, roots.size());
    }

    /** Gives values to the polynomial's variables. */
    public void reach(RationalPolynomial p) {
        assignOthers(p.numerator(), -1);
    }

    List<Real> roots(Polynomial p, int variable) {
        assignOthers(p, variable);
        return Objects.requireNonNull(algebra.roots(p, variable, point));
    }

    private void assignOthers(Polynomial p, int except) {
        for (int variable : p.variables()) {
            if (variable != except) {
                value(variable);
            }
        }
    }
}
