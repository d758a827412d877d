package org.calcert.solver.derive.simplify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds a short formula that is right on all examples of a table without confusion. As in Brown's solution formula
 * construction it covers one side with implicants, but greedily, and after taking out what all of that side has in common.
 */
final class Separation {
    /** Of two conditions that do equally well on the examples, an inequality is likelier to be right elsewhere. */
    private static final double EQUATION_SURCHARGE = 0.001;

    private record Condition(Literal literal, BitSet truth, double cost) {}

    private final Connectives connectives;
    private final TruthTable table;
    private final Size size;
    private final List<Condition> conditions = new ArrayList<>();

    private Separation(Workspace space, TruthTable table, Size size) {
        this.connectives = space.connectives();
        this.table = table;
        this.size = size;
        for (Literal literal : table.conditions()) {
            double surcharge = literal.direction() == 0 ? EQUATION_SURCHARGE : 0;
            conditions.add(new Condition(literal, table.truth(literal), size.of(literal) + surcharge));
        }
    }

    /** No part of it can be dropped without getting an example wrong. */
    static Literal of(Workspace space, TruthTable table, Size size) {
        Separation separation = new Separation(space, table, size);
        Literal formula = separation.separate(table.side(true), table.side(false));
        Pruning.Judge judge = (candidate, side) ->
                !table.truth(side ? candidate.not() : candidate).intersects(table.side(side));
        return new Pruning(space, formula, judge).run();
    }

    /** The shortest of: either side as a disjunction, and either side as its common conditions and a rest. */
    private Literal separate(BitSet in, BitSet out) {
        if (in.isEmpty() || out.isEmpty()) {
            return connectives.of(out.isEmpty());
        }
        List<Literal> forms = new ArrayList<>();
        for (boolean direct : new boolean[] {true, false}) {
            BitSet own = direct ? in : out;
            BitSet left = (BitSet) (direct ? out : in).clone();
            List<Literal> choices = new ArrayList<>(List.of(cover(own, left)));
            List<Literal> common = implicant(own, own, left);
            if (!common.isEmpty()) {
                choices.add(connectives.and(connectives.and(common), separate(own, left)));
            }
            forms.addAll(direct ? choices : Connectives.negations(choices));
        }
        return Collections.min(forms, Comparator.comparingDouble(size::of));
    }

    private Literal cover(BitSet in, BitSet out) {
        List<List<Literal>> implicants = new ArrayList<>();
        BitSet uncovered = (BitSet) in.clone();
        while (!uncovered.isEmpty()) {
            BitSet seed = new BitSet();
            seed.set(uncovered.nextSetBit(0));
            List<Literal> implicant = implicant(seed, uncovered, (BitSet) out.clone());
            implicants.add(implicant);
            uncovered.andNot(truth(implicant));
        }
        for (int i = 0; i < implicants.size(); i++) {
            BitSet own = (BitSet) in.clone();
            for (int other = 0; other < implicants.size(); other++) {
                own.andNot(other == i ? new BitSet() : truth(implicants.get(other)));
            }
            if (own.isEmpty()) {
                implicants.set(i, List.of(connectives.of(false)));
            }
        }
        return factored(implicants);
    }

    /**
     * Conditions that hold on the required examples, keep many of the wanted ones, and exclude all of the unwanted
     * that such conditions can. The rest stay in that set.
     */
    private List<Literal> implicant(BitSet required, BitSet wanted, BitSet unwanted) {
        List<Condition> usable = new ArrayList<>(conditions);
        usable.removeIf(condition -> common(condition.truth, required) < required.cardinality());
        BitSet all = (BitSet) unwanted.clone();
        BitSet kept = (BitSet) wanted.clone();
        List<Literal> chosen = new ArrayList<>();
        for (Condition next = best(usable, kept, unwanted); next != null; next = best(usable, kept, unwanted)) {
            chosen.add(next.literal);
            unwanted.and(next.truth);
            kept.and(next.truth);
        }
        for (int i = 0; i < chosen.size(); i++) {
            Literal condition = chosen.remove(i);
            if (common(truth(chosen), all) > unwanted.cardinality()) {
                chosen.add(i, condition);
            } else {
                chosen.add(i, connectives.of(true));
            }
        }
        chosen.removeIf(Literal::isTrue);
        return chosen;
    }

    private static @Nullable Condition best(List<Condition> usable, BitSet wanted, BitSet unwanted) {
        Condition best = null;
        double most = 0;
        for (Condition condition : usable) {
            double kept = common(condition.truth, wanted);
            double gain = (unwanted.cardinality() - common(condition.truth, unwanted)) * kept * kept / condition.cost;
            if (gain > most) {
                best = condition;
                most = gain;
            }
        }
        return best;
    }

    /** The disjunction, with the commonest condition written once for all implicants that have it. */
    private Literal factored(List<List<Literal>> implicants) {
        Map<Literal, Integer> counts = new TreeMap<>();
        implicants.forEach(implicant -> implicant.forEach(condition -> counts.merge(condition, 1, Integer::sum)));
        Work.spend(20L * counts.size());
        Optional<Map.Entry<Literal, Integer>> commonest = counts.entrySet().stream()
                .filter(count -> count.getValue() > 1 && !count.getKey().isFalse())
                .max(Map.Entry.comparingByValue());
        if (commonest.isEmpty()) {
            return connectives.or(implicants.stream().map(connectives::and).toList());
        }
        Literal shared = commonest.get().getKey();
        List<List<Literal>> with = new ArrayList<>();
        List<List<Literal>> without = new ArrayList<>();
        for (List<Literal> implicant : implicants) {
            List<Literal> rest = new ArrayList<>(implicant);
            (rest.remove(shared) ? with : without).add(rest);
        }
        return connectives.or(connectives.and(shared, factored(with)), factored(without));
    }

    private BitSet truth(List<Literal> conjuncts) {
        BitSet truth = table.truth(connectives.of(true));
        conjuncts.forEach(conjunct -> truth.and(table.truth(conjunct)));
        return truth;
    }

    private static int common(BitSet a, BitSet b) {
        Work.spend(4 + a.size() / 128);
        BitSet both = (BitSet) a.clone();
        both.and(b);
        return both.cardinality();
    }
}
