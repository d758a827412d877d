package org.calcert.solver.search.transcendental;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.search.box.Triangulation;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.inexact.Description;
import org.calcert.solver.search.inexact.Inexactness;
import org.calcert.solver.search.inexact.ZeroBox;
import org.calcert.solver.search.portfolio.Selection;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A {@link LemmaSearch} whose candidates are also tried as models, and as starts for numerical search. */
final class LemmaAttack implements Attack {
    private final Question question;
    private final boolean polynomial;
    private @Nullable LemmaSearch search;

    /** The work that one call of the engine may take. A call that is cut short has to start anew. */
    private long patience = Toolkit.TURN;

    private int candidates;
    private boolean exhausted;

    LemmaAttack(Question question, boolean polynomial) {
        this.question = question;
        this.polynomial = polynomial;
    }

    @Override
    public @Nullable Outcome run(long budget) {
        return question.kit().context().statistics().charge(polynomial ? Selection.TAYLOR : Selection.SECANTS, () -> {
            long start = Work.spent();
            Outcome outcome = null;
            while (outcome == null && !exhausted && Work.spent() - start < budget) {
                outcome = step();
            }
            return outcome;
        });
    }

    private @Nullable Outcome step() {
        Toolkit kit = question.kit();
        LemmaSearch current = search != null
                ? search
                : new LemmaSearch(
                        kit.context(), kit.options(), kit.occurrences(), kit.cuts(), question.literals(), polynomial);
        search = current;
        Outcome outcome = Work.within(patience, current::check);
        if (outcome == null) {
            patience *= 2;
            return null;
        } else if (!(outcome instanceof Outcome.Unknown)) {
            return outcome;
        }
        Interpretation candidate = ((Outcome.Unknown) outcome).candidate();
        if (candidate == null) {
            exhausted = true;
            return null;
        }
        // Algebraic numbers in a candidate can make any step here slow. It is then dropped, and found again.
        Boolean progress = Work.within(4 * patience, () -> current.refine(candidate));
        exhausted = Boolean.FALSE.equals(progress);
        patience *= progress == null ? 2 : 1;
        boolean earnest = exhausted || Integer.bitCount(++candidates) == 1;
        return Work.within((exhausted ? 100 : 4) * patience, () -> asModel(candidate, earnest));
    }

    private @Nullable Outcome asModel(Interpretation candidate, boolean earnest) {
        Toolkit kit = question.kit();
        Cube cube = question.cube(candidate::holds);
        Inexactness inexactness = new Inexactness(kit.context().formulas(), Set.of());
        List<Literal> inexact = cube.wanted.stream()
                .filter(literal -> literal.isEquation() && inexactness.of(literal))
                .toList();
        Map<Integer, RationalPolynomial> solved = Triangulation.of(kit.occurrences(), inexact, Map.of());
        Assignment values = new Assignment();
        Map<Integer, Rational> seed = new HashMap<>();
        for (Assignment.Value value : candidate.assignment().values()) {
            seed.put(
                    value.variable(),
                    value.number().isRational()
                            ? value.number().rational()
                            : value.number().lower());
            if (!solved.containsKey(value.variable())
                    && !(kit.context().formulas().variable(value.variable()) instanceof Choice)) {
                // A root's polynomial may speak of variables that now have other values.
                values.add(new Assignment.Value(value.variable(), value.number(), null, 0));
            }
        }
        cube.wanted.forEach(values::add);
        Description point = Description.of(kit.context(), values, ZeroBox.NONE, solved, Arithmetic.DOUBLE);
        Outcome outcome = question.model(point, cube, earnest ? (exhausted ? 10 : 1) * patience : 0);
        return outcome != null || !earnest
                ? outcome
                : question.model(question.cubes().decide(cube, seed, 0), cube);
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }
}
