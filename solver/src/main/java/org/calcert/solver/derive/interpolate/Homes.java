package org.calcert.solver.derive.interpolate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Vocabulary;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/**
 * Where formulas belong among the parts. The <i>home</i> of a symbol is the lowest node whose subtree has all its uses,
 * and that of a formula the lowest home of its symbols. A formula is <i>local</i> to the cuts from its home upward: their
 * interpolants must not have it.
 */
final class Homes {
    private final Workspace space;
    private final PartTree tree;
    /** The parts that use each variable's index or Bool constant. */
    private final Map<Object, NavigableSet<Integer>> uses = new HashMap<>();

    private final Map<Formula, Integer> homes = new HashMap<>();
    /** The formulas that are in some part. */
    private final Set<Formula> given = new HashSet<>();

    Homes(Workspace space, PartTree tree, List<List<Literal>> parts) {
        this.space = space;
        this.tree = tree;
        for (int part = 0; part < parts.size(); part++) {
            for (Object symbol : symbols(space.formulas().and(parts.get(part)))) {
                uses.computeIfAbsent(symbol, unused -> new TreeSet<>()).add(part);
            }
            Deque<Literal> open = new ArrayDeque<>(parts.get(part));
            while (!open.isEmpty()) {
                Work.spend(5);
                Formula formula = open.poll().formula();
                if (given.add(formula)) {
                    Collections.addAll(open, formula.args());
                }
            }
        }
    }

    private List<Object> symbols(Literal formula) {
        Vocabulary words = space.vocabulary(formula);
        List<Object> symbols = new ArrayList<>(words.variables());
        words.leaves().stream().filter(leaf -> !leaf.isAtom()).forEach(symbols::add);
        return symbols;
    }

    boolean isGiven(Formula formula) {
        return given.contains(formula);
    }

    /** Whether a variable's index or a Bool constant is used both in a node's subtree and outside. */
    boolean isShared(Object symbol, int node) {
        return isUsedUnder(symbol, node) && homeOfSymbol(symbol) > node;
    }

    private boolean isUsedUnder(Object symbol, int node) {
        Integer use = uses.getOrDefault(symbol, Collections.emptyNavigableSet()).floor(node);
        return use != null && use >= tree.first(node);
    }

    /** Whether the subtree of a node has all the symbols of a formula. */
    boolean isKnownUnder(Literal formula, int node) {
        return symbols(formula).stream().allMatch(symbol -> isUsedUnder(symbol, node));
    }

    private int homeOfSymbol(Object symbol) {
        NavigableSet<Integer> own = uses.get(symbol);
        return own == null ? tree.root() : tree.commonAncestor(own.first(), own.last());
    }

    int of(Literal... literals) {
        int home = tree.root();
        for (Literal literal : literals) {
            Formula formula = literal.formula();
            Integer own = homes.get(formula);
            if (own == null) {
                own = formula.isConnective()
                        ? of(formula.args())
                        : symbols(literal).stream()
                                .mapToInt(this::homeOfSymbol)
                                .min()
                                .orElse(tree.root());
                homes.put(formula, own);
            }
            home = Math.min(home, own);
        }
        return home;
    }
}
