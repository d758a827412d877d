package org.calcert.solver.search.congruence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Site;
import org.calcert.solver.search.sat.FinalCheck;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The tables of the functions under the values of a final check, as far as the needed literals rely on them. */
final class Tables {
    private record Key(int function, List<Rational> arguments) {}

    private record Entry(ENode application, Rational result) {}

    private final Formulas formulas;
    private final Nodes nodes;
    /** Whether a solution gives a value to every application, needed or not. */
    private final boolean total;

    private final Map<Key, Entry> rows = new HashMap<>();
    private final Map<Integer, Rational> moves = new HashMap<>();
    private long walks;

    Tables(Formulas formulas, Nodes nodes, boolean total) {
        this.formulas = formulas;
        this.nodes = nodes;
        this.total = total;
    }

    /** The value that {@link Spreading} has given a variable in the place of the simplex's, or null. */
    @Nullable
    Rational moved(int variable) {
        return moves.get(variable);
    }

    void forgetMoves() {
        moves.clear();
    }

    /** Pairs of applications with equal arguments and different results. Those of one point form a chain. */
    List<ENode> clashes(FinalCheck check) {
        moves.clear();
        List<ENode> applications = total ? nodes.applications : reachedBy(check.needed());
        List<ENode> clashes = fill(applications, check);
        // A pass moves one of each pair, which halves a crowd at one point.
        for (boolean paying = true; paying && !clashes.isEmpty(); ) {
            Map<Integer, Rational> before = new HashMap<>(moves);
            new Spreading(formulas, nodes, check, applications, moves).separate(clashes);
            List<ENode> left = moves.equals(before) ? clashes : fill(applications, check);
            if (left.size() >= clashes.size()) {
                moves.clear();
                moves.putAll(before);
                return clashes;
            }
            paying = 4L * left.size() <= 3L * clashes.size();
            clashes = left;
        }
        return clashes;
    }

    private List<ENode> reachedBy(List<Literal> literals) {
        walks++;
        List<ENode> reached = new ArrayList<>();
        for (Literal literal : literals) {
            if (literal.isConstraint()) {
                reach(literal.polynomial(), reached);
            }
        }
        for (int i = 0; i < reached.size(); i++) {
            for (ENode arg : reached.get(i).args) {
                reach(arg.term.numerator(), reached);
            }
        }
        reached.sort((a, b) -> Integer.compare(a.id, b.id));
        return reached;
    }

    private void reach(Polynomial p, List<ENode> reached) {
        Work.spend(4L * p.variables().length);
        for (int variable : p.variables()) {
            ENode node = nodes.find(variable);
            if (node != null && node.function >= 0 && node.reached != walks) {
                node.reached = walks;
                reached.add(node);
            }
        }
    }

    private List<ENode> fill(List<ENode> applications, FinalCheck check) {
        rows.clear();
        Rational[] values = new Rational[nodes.count()];
        List<ENode> clashes = new ArrayList<>();
        for (ENode application : applications) {
            Work.spend(20 + 15L * application.args.length);
            List<Rational> arguments = new ArrayList<>(application.args.length);
            for (ENode arg : application.args) {
                values[arg.id] = values[arg.id] != null ? values[arg.id] : arg.value(check);
                arguments.add(values[arg.id]);
            }
            Entry entry = new Entry(application, application.value(check));
            Entry before = rows.put(new Key(application.function, arguments), entry);
            if (before != null && !before.result.equals(entry.result)) {
                clashes.add(before.application);
                clashes.add(application);
            }
        }
        return clashes;
    }

    /** After a check that found no clash. */
    void addTo(Assignment solution, IntFunction<Rational> values) {
        for (ENode application : total ? nodes.applications : List.<ENode>of()) {
            for (ENode arg : application.args) {
                Work.spend(10);
                for (int variable : arg.term.numerator().variables()) {
                    if (!formulas.variable(variable).isAuxiliary()) {
                        solution.add(variable, values.apply(variable));
                    }
                }
            }
        }
        rows.forEach((key, entry) -> {
            Application application = (Application) formulas.variable(entry.application.term.asVariable());
            Site site = new Site(
                    application.function(), key.arguments.stream().map(Real::of).toList());
            solution.add(site, Real.of(entry.result));
        });
    }
}
