package org.calcert.solver.search.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.calcert.solver.core.formula.IntStack;
import org.jspecify.annotations.Nullable;

/**
 * The watched clauses. A literal's list is an array of pairs: a clause's id, complemented if the clause is binary, and
 * another of its literals, which may spare the visit. Entry 0 says where the list ends.
 */
final class Watches {
    private static final int[] NONE = {1};

    int[][] lists = new int[0][];
    /** By id. */
    int[][] literals = new int[16][];

    @Nullable
    Clause[] clauses = new Clause[16];

    private int count;
    private final IntStack freeIds = new IntStack();

    void growTo(int codes) {
        int before = lists.length;
        lists = Arrays.copyOf(lists, codes);
        Arrays.fill(lists, before, codes, NONE);
    }

    void watch(Clause clause) {
        int id = freeIds.size() == 0 ? count++ : freeIds.pop();
        if (id == clauses.length) {
            clauses = Arrays.copyOf(clauses, 2 * id);
            literals = Arrays.copyOf(literals, 2 * id);
        }
        int[] codes = clause.literals;
        clause.id = id;
        clauses[id] = clause;
        literals[id] = codes;
        add(codes[0], codes.length == 2 ? ~id : id, codes[1]);
        add(codes[1], codes.length == 2 ? ~id : id, codes[0]);
    }

    void add(int code, int entry, int blocker) {
        int[] list = lists[code];
        int end = list[0];
        if (end == list.length) {
            list = Arrays.copyOf(list, 2 * end + 3);
            lists[code] = list;
        }
        list[end] = entry;
        list[end + 1] = blocker;
        list[0] = end + 2;
    }

    /** For clauses that are not binary and are the reason of no literal. Visits only the lists that they are in. */
    void remove(List<Clause> dropped) {
        BitSet touched = new BitSet();
        for (Clause clause : dropped) {
            touched.set(clause.literals[0]);
            touched.set(clause.literals[1]);
            clauses[clause.id] = null;
            literals[clause.id] = NONE;
            freeIds.add(clause.id);
            clause.id = Clause.DROPPED;
        }
        for (int code = touched.nextSetBit(0); code >= 0; code = touched.nextSetBit(code + 1)) {
            int[] list = lists[code];
            int kept = 1;
            for (int at = 1; at < list[0]; at += 2) {
                if (list[at] < 0 || clauses[list[at]] != null) {
                    list[kept++] = list[at];
                    list[kept++] = list[at + 1];
                }
            }
            list[0] = kept;
        }
    }
}
