package org.calcert.solver.search.transcendental;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.core.proof.Deduction;
import org.calcert.solver.search.box.Enclosures;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.inexact.Description;
import org.calcert.solver.search.inexact.Inexactness;
import org.calcert.solver.work.Work;

/**
 * Decides cubes, each component alone. Those without a transcendental function go to the engine. The others are
 * remembered with the state of their search, for the next cube or query that has them.
 */
final class CubeSolver {
    /** So many unfinished searches are kept, and ten times as many results. */
    private static final int MOST_SEARCHES = 24;

    private final Toolkit kit;
    private final Inexactness inexactness;
    private final Engine engine;
    private final Map<Set<Literal>, ComponentSearch> searches = new LinkedHashMap<>();
    private final Map<Set<Literal>, Ruling> rulings = new LinkedHashMap<>();

    CubeSolver(Toolkit kit, Inexactness inexactness) {
        this.kit = kit;
        this.inexactness = inexactness;
        this.engine = new Engine(
                kit.context().formulas(), kit.options(), kit.context().statistics());
    }

    /** Each component gets the seed, and then about so much work. */
    Ruling decide(Cube cube, Map<Integer, Rational> seed, long budget) {
        List<Literal> algebraic = new ArrayList<>();
        List<Ruling> all = new ArrayList<>();
        for (List<Literal> component : components(cube)) {
            if (component.stream().noneMatch(literal -> literal.isConstraint() && inexactness.of(literal))) {
                algebraic.addAll(component);
            } else if (all.stream().noneMatch(Ruling.Refuted.class::isInstance)) {
                all.add(search(cube, component, seed, budget));
            }
        }
        if (all.stream().noneMatch(Ruling.Refuted.class::isInstance)) {
            all.add(byEngine(algebraic, budget + Toolkit.TURN));
        }
        List<Description> points = new ArrayList<>();
        for (Ruling ruling : all) {
            if (ruling instanceof Ruling.Refuted) {
                return ruling;
            } else if (ruling instanceof Ruling.Solved solved) {
                points.add(solved.point());
            }
        }
        return points.size() == all.size()
                ? new Ruling.Solved(Description.union(points))
                : all.contains(Ruling.Undecided.PAUSED) ? Ruling.Undecided.PAUSED : Ruling.Undecided.GIVEN_UP;
    }

    private Ruling search(Cube cube, List<Literal> component, Map<Integer, Rational> seed, long budget) {
        Set<Literal> key = new HashSet<>(component);
        Ruling ruling = rulings.get(key);
        if (ruling == null) {
            // A search that is cancelled halfway is not put back.
            ComponentSearch search = searches.remove(key);
            search = search != null ? search : new ComponentSearch(kit, cube, component);
            ruling = search.run(seed, budget);
            if (ruling instanceof Ruling.Undecided) {
                keep(searches, key, search, MOST_SEARCHES);
            } else {
                keep(rulings, key, ruling, 10 * MOST_SEARCHES);
            }
        }
        return ruling;
    }

    private static <T> void keep(Map<Set<Literal>, T> map, Set<Literal> key, T value, int limit) {
        map.put(key, value);
        if (map.size() > limit) {
            map.remove(map.keySet().iterator().next());
        }
    }

    private Ruling byEngine(List<Literal> literals, long budget) {
        Outcome outcome = Work.within(budget + 1000L * literals.size(), () -> engine.check(literals));
        if (outcome instanceof Outcome.Sat sat) {
            return new Ruling.Solved(Description.of(sat.model().assignment()));
        } else if (outcome instanceof Outcome.Unsat unsat) {
            return unsat.refutation().isInput()
                    ? Ruling.Undecided.GIVEN_UP
                    : new Ruling.Refuted(Deduction.discharge(unsat.refutation()));
        }
        return outcome == null ? Ruling.Undecided.PAUSED : Ruling.Undecided.GIVEN_UP;
    }

    /** Literals are connected by the variables that are no functions, and by the Bool constants of their choices. */
    private Collection<List<Literal>> components(Cube cube) {
        List<Literal> literals = cube.literals();
        int[] parents = IntStream.range(0, literals.size()).toArray();
        Map<Object, Integer> firstUses = new HashMap<>();
        for (int i = 0; i < literals.size(); i++) {
            for (Object symbol : symbols(literals.get(i))) {
                Integer first = firstUses.putIfAbsent(symbol, i);
                parents[root(parents, i)] = root(parents, first == null ? i : first);
            }
        }
        Map<Integer, List<Literal>> components = new LinkedHashMap<>();
        for (int i = 0; i < literals.size(); i++) {
            components
                    .computeIfAbsent(root(parents, i), root -> new ArrayList<>())
                    .add(literals.get(i));
        }
        return components.values();
    }

    private List<Object> symbols(Literal literal) {
        if (!literal.isConstraint()) {
            return List.of(literal.formula());
        }
        List<Object> symbols = new ArrayList<>();
        for (int variable : kit.occurrences().withParts(literal.polynomial().variables())) {
            Variable meaning = kit.context().formulas().variable(variable);
            if (!Enclosures.isFunction(meaning)) {
                symbols.add(variable);
                symbols.addAll(meaning instanceof Choice ? kit.occurrences().leaves(meaning.conditions()) : List.of());
            }
        }
        return symbols;
    }

    private static int root(int[] parents, int start) {
        int node = start;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }
}
