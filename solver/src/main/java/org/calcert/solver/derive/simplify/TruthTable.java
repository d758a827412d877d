package org.calcert.solver.derive.simplify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;

/** The truth of some conditions on some examples. A set of examples is a set of their numbers. */
final class TruthTable {
    private final Formulas formulas;
    private final List<Example> examples = new ArrayList<>();
    private final BitSet inside = new BitSet();

    /** Where each atom and Bool constant is true. An atom is here with the two others of its polynomial. */
    private final Map<Formula, BitSet> columns = new LinkedHashMap<>();

    TruthTable(Formulas formulas) {
        this.formulas = formulas;
    }

    void add(Example example) {
        // If this is cut short, the next example overwrites the row.
        inside.set(examples.size(), example.inside());
        columns.forEach((leaf, column) -> fill(leaf, column, examples.size(), example));
        examples.add(example);
    }

    void add(Polynomial p) {
        for (int sign = -1; sign <= 1; sign++) {
            add(formulas.hasSign(p, sign).formula());
        }
    }

    void add(Formula leaf) {
        if (!columns.containsKey(leaf)) {
            BitSet column = new BitSet();
            for (int row = 0; row < examples.size(); row++) {
                fill(leaf, column, row, examples.get(row));
            }
            columns.put(leaf, column);
        }
    }

    private static void fill(Formula leaf, BitSet column, int row, Example example) {
        column.set(row, example.point().holds(leaf.literal()));
    }

    /** Each leaf and its negation. */
    List<Literal> conditions() {
        List<Literal> conditions = new ArrayList<>();
        for (Formula leaf : columns.keySet()) {
            Collections.addAll(conditions, leaf.literal(), leaf.literal().not());
        }
        return conditions;
    }

    /** The examples at which the wanted formula has this value. */
    BitSet side(boolean value) {
        return signed((BitSet) inside.clone(), !value);
    }

    /** The examples at which a formula of the conditions holds. */
    BitSet truth(Literal literal) {
        Work.spend(6 + examples.size() / 64);
        BitSet column = columns.get(literal.formula());
        BitSet truth = column == null ? signed(new BitSet(), true) : (BitSet) column.clone();
        for (Literal conjunct : literal.formula().args()) {
            truth.and(truth(conjunct));
        }
        return signed(truth, literal.isNegated());
    }

    private BitSet signed(BitSet set, boolean negated) {
        set.clear(examples.size());
        if (negated) {
            set.flip(0, examples.size());
        }
        return set;
    }

    /** An example inside and one outside that no condition tells apart; none if there are no such two. */
    List<Example> confusion() {
        Work.spend(2L * examples.size() * columns.size());
        Map<BitSet, Example> byRow = new HashMap<>();
        for (int row = 0; row < examples.size(); row++) {
            BitSet values = new BitSet();
            int place = 0;
            for (BitSet column : columns.values()) {
                values.set(place++, column.get(row));
            }
            Example example = examples.get(row);
            Example alike = byRow.putIfAbsent(values, example);
            if (alike != null && alike.inside() != example.inside()) {
                return alike.inside() ? List.of(alike, example) : List.of(example, alike);
            }
        }
        return List.of();
    }
}
