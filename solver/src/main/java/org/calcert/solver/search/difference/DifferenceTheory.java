package org.calcert.solver.search.difference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.difference.Distances.Edge;
import org.calcert.solver.search.sat.Clause;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the constraints x − y ≤ c free of negative cycles, and denies every one that would close such a cycle. The weights are whole:
 * a strict one loses 1. Over the reals they are first scaled so far that those losses never add up to a unit.
 */
final class DifferenceTheory implements Theory {
    private final Formulas formulas;
    private final Trail trail;
    private final DifferenceProblem problem;
    private final Distances distances;
    private final IntObjectHashMap<List<Edge>> byCode = new IntObjectHashMap<>();
    /** By pair, the edges that lead back from its end to its start. */
    private final IntObjectHashMap<List<Edge>> byPair = new IntObjectHashMap<>();

    private final BitSet watched = new BitSet();
    /** By the code of an implied literal. Paths change, so it is read off at once. */
    private final IntObjectHashMap<List<Edge>> cycles = new IntObjectHashMap<>();

    private final IntStack closer = new IntStack();
    /** For each edge of the graph, the place of its literal on the trail. */
    private final IntStack positions = new IntStack();

    private int taken;

    /** Set for good once it has run out of room. It then follows the trail no more, and its values mean nothing. */
    boolean overflowed;

    DifferenceTheory(Formulas formulas, Trail trail, DifferenceProblem problem) {
        this.formulas = formulas;
        this.trail = trail;
        this.problem = problem;
        this.distances = new Distances(problem.nodes());
    }

    /** All constraints come before the search begins. */
    @Override
    public Concern load(Literal constraint) {
        int code = trail.code(constraint);
        List<Edge> edges = problem.edges(constraint, code);
        byCode.put(code, edges);
        for (Edge edge : edges) {
            int pair = distances.pair(edge.to(), edge.from());
            byPair.getIfAbsentPut(pair, ArrayList::new).add(edge);
            watched.set(pair);
        }
        return Concern.SOLE;
    }

    @Override
    public @Nullable Clause propagate(boolean thorough, long pauseAt) {
        for (int size = trail.size(); taken < size && !overflowed; taken++) {
            for (Edge edge : byCode.getIfAbsent(trail.codeAt(taken), List::of)) {
                if (distances.wouldCloseCycle(edge)) {
                    return denial(cycle(edge));
                }
                closer.truncate(0);
                distances.add(edge, closer);
                if (closer.size() > 0) {
                    positions.add(taken);
                    denyEdgesBack();
                    overflowed |= distances.isFull();
                }
            }
        }
        return null;
    }

    private void denyEdgesBack() {
        for (int i = 0; i < closer.size(); i++) {
            if (watched.get(closer.get(i))) {
                for (Edge back : byPair.get(closer.get(i))) {
                    if (trail.value(back.code()) == 0 && distances.wouldCloseCycle(back)) {
                        cycles.put(back.code() ^ 1, cycle(back));
                        trail.imply(back.code() ^ 1, this);
                    }
                }
            }
        }
    }

    private List<Edge> cycle(Edge closing) {
        List<Edge> cycle = new ArrayList<>();
        cycle.add(closing);
        distances.addPath(closing.to(), closing.from(), cycle);
        Work.spend(5 + 2L * cycle.size());
        return cycle;
    }

    @Override
    public Clause explain(int code) {
        return denial(cycles.get(code));
    }

    private Clause denial(List<Edge> cycle) {
        Work.spend(10 + 5L * cycle.size());
        IntHashSet distinct = new IntHashSet();
        cycle.forEach(edge -> distinct.add(edge.code() ^ 1));
        int[] codes = distinct.toArray();
        Literal[] clause = new Literal[codes.length];
        Arrays.setAll(clause, i -> trail.literal(codes[i]));
        return new Clause(
                codes,
                Step.lemma(
                        () -> {
                            Contradiction sum = new Contradiction();
                            cycle.forEach(edge -> sum.add(
                                    trail.literal(edge.code()),
                                    problem.difference(edge.from(), edge.to()),
                                    Rational.ONE));
                            return sum.linear(formulas).rule();
                        },
                        clause));
    }

    @Override
    public void backtrack(int trailSize) {
        taken = Math.min(taken, trailSize);
        while (positions.size() > 0 && positions.get(positions.size() - 1) >= trailSize) {
            positions.pop();
            distances.removeNewest();
        }
    }

    @Override
    public Rational value(int variable) {
        return problem.unscaled(
                distances.potential(problem.node(variable)) - distances.potential(DifferenceProblem.ZERO));
    }
}
