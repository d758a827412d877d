package org.calcert.solver.search.transcendental;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * CDCL on the linear abstraction, whose cubes go to the {@link CubeSolver}. A cube that resists is put off to the next
 * round, as another may have a model.
 */
final class CubeEnumeration implements Attack {
    private final Question question;
    private final List<Step> lemmas = new ArrayList<>();
    private @Nullable Driver driver;

    /** Whether the driver has clauses without proof, and whether one of those keeps out a cube that is worth more work. */
    private boolean blocked;

    private boolean postponed;
    private boolean exhausted;
    private long slice = Toolkit.TURN;

    CubeEnumeration(Question question) {
        this.question = question;
    }

    @Override
    public @Nullable Outcome run(long budget) {
        long end = Work.spent() + budget;
        Outcome outcome = null;
        while (outcome == null && !exhausted && Work.spent() < end) {
            Driver current = driver != null ? driver : start();
            Sat.Result result = current.solve(end);
            if (result == Sat.Result.CONSISTENT) {
                outcome = examine(current);
            } else if (result == Sat.Result.FAILED && !blocked) {
                outcome = new Outcome.Unsat(current.sat().failure());
            } else if (result == Sat.Result.FAILED) {
                exhausted = !postponed;
                driver = null;
                slice = Math.max(slice, Math.min(2 * slice, budget));
            }
        }
        return outcome;
    }

    private Driver start() {
        Driver fresh = Driver.of(question.kit().context(), question.problem());
        lemmas.forEach(fresh::add);
        driver = fresh;
        blocked = false;
        postponed = false;
        return fresh;
    }

    private @Nullable Outcome examine(Driver current) {
        Cube cube = question.cube(leaf -> current.sat().value(leaf) > 0);
        Ruling ruling = question.cubes().decide(cube, Map.of(), slice);
        if (ruling instanceof Ruling.Refuted refuted) {
            lemmas.add(refuted.lemma());
            current.add(refuted.lemma());
            return null;
        }
        Outcome outcome = question.model(ruling, cube);
        if (outcome == null) {
            blocked = true;
            postponed |= ruling == Ruling.Undecided.PAUSED;
            current.add(new Step(
                    new Rule.Input(), cube.literals().stream().map(Literal::not).toArray(Literal[]::new)));
        }
        return outcome;
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }
}
