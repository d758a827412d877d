package org.calcert.javasmt;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * A prover with interpolants. Assumptions, and assertions in no partition, are a background that holds in every part.
 * A variable that is assumed true or false gives way to that value, so it is in no interpolant.
 */
final class CalcertInterpolatingProver extends CalcertProver<CalcertInterpolatingProver.Handle>
        implements InterpolatingProverEnvironment<CalcertInterpolatingProver.Handle> {
    /** Stands for one assertion, and not for another of the same formula. */
    static final class Handle {
        private final BoolTerm term;

        private Handle(BoolTerm term) {
            this.term = term;
        }

        @Override
        public String toString() {
            return term.toString();
        }
    }

    CalcertInterpolatingProver(CalcertFormulaCreator creator, Backend backend, Set<ProverOptions> options) {
        super(creator, backend, options);
    }

    @Override
    protected Handle addConstraintImpl(BooleanFormula constraint) {
        Handle handle = new Handle(creator.bool(constraint));
        add(handle.term);
        return handle;
    }

    @Override
    public BooleanFormula getInterpolant(Collection<Handle> first) throws SolverException, InterruptedException {
        checkOpen();
        Set<Handle> rest = new LinkedHashSet<>(getAssertedConstraintIds());
        // The tokens may be anything until they are checked.
        rest.removeAll(new HashSet<Object>(first));
        return getSeqInterpolants(List.of(first, rest)).get(0);
    }

    @Override
    public List<BooleanFormula> getSeqInterpolants(List<? extends Collection<Handle>> partitions)
            throws SolverException, InterruptedException {
        return creator.encapsulateBooleans(sequence(parts(partitions)));
    }

    @Override
    public List<BooleanFormula> getTreeInterpolants(List<? extends Collection<Handle>> partitions, int[] subtreeStarts)
            throws SolverException, InterruptedException {
        Preconditions.checkArgument(
                InterpolatingProverEnvironment.checkTreeStructure(partitions.size(), subtreeStarts));
        List<BoolTerm> nodes = parts(partitions);
        List<Integer> starts = Arrays.stream(subtreeStarts).boxed().toList();
        return creator.encapsulateBooleans(
                nodes.size() == 1 ? List.of() : backend.derive(solver -> solver.interpolate(nodes, starts)));
    }

    private List<BoolTerm> sequence(List<BoolTerm> parts) throws SolverException, InterruptedException {
        return parts.size() == 1 ? List.of() : backend.derive(solver -> solver.interpolate(parts));
    }

    private List<BoolTerm> parts(List<? extends Collection<Handle>> partitions) {
        List<BoolTerm> assumptions = refutedAssumptions();
        Preconditions.checkArgument(!partitions.isEmpty(), "interpolation needs a partition");
        Set<Handle> active = getAssertedConstraintIds();
        Set<Handle> rest = new LinkedHashSet<>(active);
        List<List<BoolTerm>> parts = new ArrayList<>();
        for (Collection<Handle> partition : partitions) {
            Preconditions.checkArgument(
                    active.containsAll(partition), "a partition has a formula that is not asserted");
            partition.forEach(rest::remove);
            parts.add(partition.stream().map(handle -> handle.term).collect(Collectors.toCollection(ArrayList::new)));
        }
        List<BoolTerm> background = new ArrayList<>(assumptions);
        rest.forEach(handle -> background.add(handle.term));
        parts.forEach(part -> part.addAll(background));
        Map<Expression, Expression> values = values(assumptions);
        return parts.stream()
                .map(part -> BoolTerm.all(part).substitute(values))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Of two assumptions that contradict each other, one becomes false. */
    private static Map<Expression, Expression> values(List<BoolTerm> assumptions) {
        Map<Expression, Expression> values = new HashMap<>();
        for (BoolTerm assumption : assumptions) {
            for (Expression variable : assumption.variables()) {
                if (variable instanceof BoolTerm bool && (assumption.equals(bool) || assumption.equals(bool.not()))) {
                    values.put(bool, assumption.equals(bool) ? BoolTerm.TRUE : BoolTerm.FALSE);
                }
            }
        }
        return values;
    }
}
