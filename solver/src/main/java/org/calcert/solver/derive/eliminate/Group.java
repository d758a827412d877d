package org.calcert.solver.derive.eliminate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/** Conjuncts that quantified variables connect, and those variables. Groups are eliminated apart, or their cases would multiply. */
record Group(Set<Integer> variables, List<Literal> conjuncts) {
    /** The first group has the conjuncts without any of the variables, and may be empty. */
    static List<Group> of(Workspace space, Literal conjunction, Collection<Integer> variables) {
        List<Group> groups = new ArrayList<>(List.of(new Group(Set.of(), new ArrayList<>())));
        for (Literal conjunct : Connectives.allConjuncts(conjunction)) {
            Group own = new Group(new TreeSet<>(), new ArrayList<>());
            Arrays.stream(space.occurrences().free(conjunct))
                    .filter(variables::contains)
                    .forEach(own.variables::add);
            if (own.variables.isEmpty()) {
                groups.get(0).conjuncts.add(conjunct);
                continue;
            }
            for (Iterator<Group> others = groups.iterator(); others.hasNext(); ) {
                Group other = others.next();
                Work.spend(5L + own.variables.size());
                if (!Collections.disjoint(own.variables, other.variables)) {
                    own.conjuncts.addAll(other.conjuncts);
                    own.variables.addAll(other.variables);
                    others.remove();
                }
            }
            own.conjuncts.add(conjunct);
            groups.add(own);
        }
        return groups;
    }
}
