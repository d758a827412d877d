package org.calcert.solver.frontend.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.certificate.Covering;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.proof.Covering.Above;
import org.calcert.solver.core.proof.Covering.Cell;
import org.calcert.solver.core.proof.Covering.Choose;
import org.calcert.solver.core.proof.Covering.FalseClause;
import org.calcert.solver.core.proof.Covering.FalseConstraint;
import org.calcert.solver.core.proof.Covering.Open;
import org.calcert.solver.core.proof.Covering.Origin;
import org.calcert.solver.core.proof.Covering.Projection;
import org.calcert.solver.core.proof.Covering.Reason;
import org.calcert.solver.core.proof.Covering.Root;
import org.calcert.solver.core.proof.Covering.Split;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** Exports a covering whose leaves' clauses have their ids already. */
record CoveringExport(Definitions definitions, Map<Step, Integer> stepIds) {
    Covering covering(org.calcert.solver.core.proof.Covering covering) {
        List<Covering.Cell> cells = new ArrayList<>();
        for (Cell cell : covering.cells()) {
            cells.add(cell(cell));
        }
        List<Covering.Entry> entries = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Projection entry : covering.projection()) {
            boolean ownFactor = entry.origin() == Origin.CONSTRAINT
                    && entry.factors().get(0).polynomial().equals(entry.of().get(0));
            if (!ownFactor && seen.add(List.of(entry.origin(), entry.of(), entry.indices()))) {
                entries.add(entry(entry));
            }
        }
        return new Covering(definitions.variable(covering.variable()), cells, entries);
    }

    private Covering.Cell cell(Cell cell) {
        Rational sample = cell.sample();
        Covering.Extent extent = sample == null
                ? new Covering.Section(Objects.requireNonNull(root(cell.lower())))
                : new Covering.Sector(root(cell.lower()), root(cell.upper()), Definitions.rational(sample));
        List<Covering.Component> slack = new ArrayList<>();
        for (Map.Entry<Integer, Rational> component : cell.slack().entrySet()) {
            slack.add(new Covering.Component(
                    definitions.variable(component.getKey()), Definitions.rational(component.getValue())));
        }
        return new Covering.Cell(extent, cell.closed(), slack, reason(cell.reason()));
    }

    private Covering.@Nullable Root root(@Nullable Root root) {
        return root == null ? null : new Covering.Root(definitions.polynomial(root.polynomial()), root.index());
    }

    Covering.Reason reason(Reason reason) {
        if (reason instanceof Above above) {
            return new Covering.ByCovering(covering(above.covering()));
        }
        if (reason instanceof Choose choose) {
            return new Covering.ByChoose(covering(choose.covering()));
        }
        if (reason instanceof Split split) {
            return new Covering.BySplit(
                    definitions.literal(split.literal()), reason(split.then()), reason(split.otherwise()));
        }
        if (reason instanceof Open open) {
            return new Covering.ByOpen(definitions.formula(open.exists()), reason(open.reason()));
        }
        if (reason instanceof FalseClause leaf) {
            return new Covering.ByClause(Objects.requireNonNull(stepIds.get(leaf.clause())));
        }
        return new Covering.ByConstraint(definitions.literal(((FalseConstraint) reason).constraint()));
    }

    private Covering.Entry entry(Projection entry) {
        int[] of = new int[entry.of().size()];
        for (int i = 0; i < of.length; i++) {
            of[i] = definitions.polynomial(entry.of().get(i));
        }
        int[] by = new int[entry.origin() == Origin.DERIVATIVE ? entry.indices().size() : 0];
        for (int i = 0; i < by.length; i++) {
            by[i] = definitions.variable(entry.indices().get(i));
        }
        List<Covering.Factor> factors = new ArrayList<>();
        for (Factor factor : entry.factors()) {
            factors.add(new Covering.Factor(definitions.polynomial(factor.polynomial()), factor.exponent()));
        }
        int degree = entry.origin() == Origin.COEFFICIENT ? entry.indices().get(0) : 0;
        return new Covering.Entry(Covering.Origin.valueOf(entry.origin().name()), of, degree, by, factors);
    }
}
