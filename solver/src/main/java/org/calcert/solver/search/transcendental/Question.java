package org.calcert.solver.search.transcendental;

import java.util.List;
import java.util.function.Predicate;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.inexact.Description;
import org.calcert.solver.search.inexact.InexactModel;
import org.jspecify.annotations.Nullable;

/** One query, and what the attacks on it share. */
record Question(Toolkit kit, CubeSolver cubes, List<Literal> literals, Problem problem) {
    Cube cube(Predicate<Literal> leaves) {
        return new Cube(kit.context().formulas(), literals, leaves);
    }

    /** The answer sat, if the cube is solved and the whole query is confirmed at its point. */
    @Nullable
    Outcome model(Ruling ruling, Cube cube) {
        return ruling instanceof Ruling.Solved solved ? model(solved.point(), cube, 0) : null;
    }

    /** Likewise for any point, with so much work for the proof of each claim. */
    @Nullable
    Outcome model(Description point, Cube cube, long patience) {
        InexactModel model = kit.confirmation().confirm(point, literals, List.copyOf(cube.wanted), patience);
        return model == null
                ? null
                : new Outcome.Sat(model.exact(), model.description().claims(), model);
    }
}
