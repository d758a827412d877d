package org.calcert.solver.search.congruence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.congruence.ENode.Equality;
import org.calcert.solver.search.sat.Clause;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Reads off the proof forest why nodes are equal, as a clause. Its proof is made only if a certificate needs it. */
final class Explanation {
    /** So many lemmas are remembered, so that one that comes again is in the certificate only once. */
    private static final int REMEMBERED = 200_000;

    private final Trail trail;
    private final Shortcuts shortcuts;
    private final EqualityProofs proofs;
    private final Map<Codes, Step> lemmas = new HashMap<>();

    private final IntStack codes = new IntStack();
    private final List<Chain> chains = new ArrayList<>();
    /** Pairs of arguments that still need a chain. */
    private final List<ENode> open = new ArrayList<>();

    private final List<ENode> nodes = new ArrayList<>();
    private final List<@Nullable Literal> links = new ArrayList<>();
    private final List<ENode> path = new ArrayList<>();
    private long walks;
    private long serial;
    /** Only literals before this place on the trail may serve. */
    private int limit;

    /** The ascending codes of a clause. */
    private static final class Codes {
        final int[] sorted;

        Codes(int[] sorted) {
            this.sorted = sorted;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Codes that && Arrays.equals(sorted, that.sorted);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int code : sorted) {
                hash = StackTable.mix(hash, code);
            }
            return hash;
        }
    }

    Explanation(Formulas formulas, Trail trail, Shortcuts shortcuts) {
        this.trail = trail;
        this.shortcuts = shortcuts;
        this.proofs = new EqualityProofs(formulas);
    }

    /** The clause that the sides of an equality, which are in one class, are equal. */
    Clause equal(Equality equality, int before) {
        begin(equality.left(), before);
        walkTo(equality.right());
        codes.add(equality.code());
        return finish(false);
    }

    /** The clause that two different numbers are not in one class. */
    Clause numbers(ENode first, ENode second) {
        begin(first, Integer.MAX_VALUE);
        walkTo(second);
        return finish(false);
    }

    /**
     * The clause that an equality is false, since its left side equals one node and its right side another.
     *
     * @param denied the code of the false atom that says that those two are equal; −1 if they are different numbers
     */
    Clause different(Equality equality, ENode left, ENode right, int denied, int before) {
        begin(left, before);
        walkTo(equality.left());
        link(equality.code(), equality.right());
        walkTo(right);
        if (denied >= 0) {
            codes.add(denied);
        }
        return finish(false);
    }

    /** The clause that an application of a predicate is true if another of its class is. */
    Clause implies(ENode premise, ENode conclusion, int before) {
        begin(premise, before);
        walkTo(conclusion);
        codes.add(premise.truth ^ 1);
        codes.add(conclusion.truth);
        return finish(true);
    }

    private void begin(ENode start, int before) {
        serial++;
        limit = before;
        codes.truncate(0);
        chains.clear();
        nodes.add(start);
    }

    /** Extends the present chain along the forest. */
    private void walkTo(ENode end) {
        findPath(nodes.get(nodes.size() - 1), end);
        Work.spend(10 + 12L * path.size());
        for (int i = 1; i < path.size(); i++) {
            ENode from = path.get(i - 1);
            ENode to = path.get(i);
            int shortcut = i + 1 < path.size() ? shortcuts.between(from, path.get(i + 1), limit) : -1;
            ENode lower = from.target == to ? from : to;
            if (shortcut >= 0) {
                link(shortcut, path.get(++i));
            } else if (lower.label != ENode.CONGRUENT) {
                link(lower.label, to);
            } else {
                nodes.add(to);
                links.add(null);
                for (int k = 0; lower.explained != serial && k < from.args.length; k++) {
                    open.add(from.args[k]);
                    open.add(to.args[k]);
                }
                lower.explained = serial;
            }
        }
    }

    private void link(int code, ENode to) {
        codes.add(code ^ 1);
        nodes.add(to);
        links.add(trail.literal(code));
    }

    /** Climbs from both ends in turn, so that it costs the path's length and not the tree's depth. */
    private void findPath(ENode from, ENode to) {
        walks++;
        ENode climber = from;
        ENode other = to;
        while (climber == null || climber.visited != walks) {
            ENode above = null;
            if (climber != null) {
                climber.visited = walks;
                above = climber.target;
            }
            climber = other;
            other = above;
        }
        path.clear();
        for (ENode node = from; node != climber; node = Objects.requireNonNull(node.target)) {
            path.add(node);
        }
        path.add(climber);
        int turn = path.size();
        for (ENode node = to; node != climber; node = Objects.requireNonNull(node.target)) {
            path.add(node);
        }
        Collections.reverse(path.subList(turn, path.size()));
    }

    private void endChain() {
        chains.add(new Chain(nodes.toArray(new ENode[0]), links.toArray(new Literal[0])));
        nodes.clear();
        links.clear();
    }

    private Clause finish(boolean ofPredicates) {
        endChain();
        while (!open.isEmpty()) {
            ENode end = open.remove(open.size() - 1);
            ENode start = open.remove(open.size() - 1);
            if (start != end) {
                nodes.add(start);
                walkTo(end);
                endChain();
            }
        }
        int[] clause = distinctCodes();
        Codes key = new Codes(clause.clone());
        Step lemma = lemmas.get(key);
        if (lemma == null) {
            lemma = lemma(clause, ofPredicates);
            if (lemmas.size() == REMEMBERED) {
                lemmas.clear();
            }
            lemmas.put(key, lemma);
        }
        return new Clause(clause, lemma);
    }

    private int[] distinctCodes() {
        codes.sort();
        int size = 0;
        for (int i = 0; i < codes.size(); i++) {
            if (size == 0 || codes.get(i) != codes.get(size - 1)) {
                codes.set(size++, codes.get(i));
            }
        }
        codes.truncate(size);
        return codes.toArray();
    }

    private Step lemma(int[] clause, boolean ofPredicates) {
        Literal[] literals = new Literal[clause.length];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = trail.literal(clause[i]);
        }
        Chain[] all = chains.toArray(new Chain[0]);
        // The lemma may outlive the solver, and must not hold on to it.
        EqualityProofs maker = proofs;
        return Step.lemma(() -> maker.prove(all, ofPredicates), literals);
    }
}
