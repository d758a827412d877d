package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.search.preprocess.Simplification;
import org.calcert.solver.search.preprocess.Simplification.Reach;
import org.jspecify.annotations.Nullable;

/**
 * The simplification of a part's facts from the lower scopes, kept while queries go on beginning with them. A query's
 * own clauses are then only rewritten by the equations that are solved already. That also gives the strategies the
 * same polynomials each time, so that what they have cached applies.
 */
final class KeptSimplification {
    /** The simplification of the first so many clauses. */
    private record Stage(Simplification simplification, int clauses) {}

    private List<Fact> facts = List.of();

    /** Null until the facts have come a second time. A single query is simplified best as a whole. */
    private @Nullable Lower lower;

    /** The clauses of the first so many facts. */
    private static final class Lower {
        final Clausifier.Gathering gathering;
        final List<Problem.Clause> clauses = new ArrayList<>();
        final Map<Reach, Stage> stages = new EnumMap<>(Reach.class);
        int facts;

        Lower(Clausifier.Gathering gathering) {
            this.gathering = gathering;
        }

        Simplification simplified(Context context, Reach reach) {
            Stage stage = stages.get(reach);
            if (stage == null) {
                stage = new Stage(Simplification.of(context, new Problem(List.copyOf(clauses)), reach), clauses.size());
            } else if (stage.clauses < clauses.size()) {
                List<Problem.Clause> added = clauses.subList(stage.clauses, clauses.size());
                stage = new Stage(stage.simplification.with(added).further(reach), clauses.size());
            }
            stages.put(reach, stage);
            return stage.simplification;
        }
    }

    /** A part's clauses, and what simplifies them as far as is asked; null if nothing kept applies to them. */
    record Prepared(Problem problem, @Nullable Function<Reach, Simplification> simplifier) {}

    Prepared prepare(Context context, Clausifier clausifier, Part part, int lasting) {
        List<Fact> all = part.facts();
        int count = 0;
        while (count < all.size() && all.get(count).position < lasting) {
            count++;
        }
        boolean continues = !facts.isEmpty() && facts.size() <= count && facts.equals(all.subList(0, facts.size()));
        Lower kept = lower;
        // Until its clauses are complete it is of no use.
        lower = null;
        facts = all.subList(0, count);
        if (!continues) {
            return new Prepared(new Problem(clausifier.new Gathering().add(Fact.steps(all))), null);
        }
        Lower base = kept != null ? kept : new Lower(clausifier.new Gathering());
        base.clauses.addAll(base.gathering.add(Fact.steps(all.subList(base.facts, count))));
        base.facts = count;
        lower = base;
        List<Problem.Clause> own = base.gathering.branch().add(Fact.steps(all.subList(count, all.size())));
        List<Problem.Clause> clauses = new ArrayList<>(base.clauses);
        clauses.addAll(own);
        return new Prepared(
                new Problem(clauses),
                reach -> base.simplified(context, reach).with(own).further(reach));
    }
}
