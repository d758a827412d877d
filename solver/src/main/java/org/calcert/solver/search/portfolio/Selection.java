package org.calcert.solver.search.portfolio;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.search.covering.Closure;

/**
 * Which techniques may run, at any depth, and how coverings do.
 *
 * @param coveringOnly leave all arithmetic to coverings: no substitution, simplex, lemmas or guessing
 * @param declaredOrder use the variables in the order of their indices, and no other
 * @param only the names of the techniques to choose from; none stands for all
 */
public record Selection(
        Closure closure, boolean coveringOnly, boolean declaredOrder, Set<String> only, Set<String> without) {
    // The names of the techniques that are also known outside the registry, which an easy query never loads.
    public static final String SIMPLEX = "simplex";
    public static final String NEIGHBOURHOOD = "neighbourhood";
    public static final String REPAIR = "repair";
    public static final String INSTANCES = "instances";
    public static final String BOXES = "boxes";
    public static final String ZEROS = "zeros";
    public static final String SECANTS = "secants";
    public static final String TAYLOR = "taylor";
    public static final String COVERINGS = "coverings";
    public static final String ORDERS = "orders";
    public static final String SHUFFLED = "shuffled";

    public boolean allows(String technique) {
        boolean reorders = technique.equals(ORDERS) || technique.equals(SHUFFLED);
        boolean covers = reorders || technique.equals(COVERINGS) || technique.equals(REPAIR);
        return (covers || !coveringOnly)
                && !(reorders && declaredOrder)
                && (only.isEmpty() || only.contains(technique))
                && !without.contains(technique);
    }

    Selection leavingOut(String... techniques) {
        Set<String> more = new HashSet<>(without);
        more.addAll(List.of(techniques));
        return new Selection(closure, coveringOnly, declaredOrder, only, more);
    }
}
