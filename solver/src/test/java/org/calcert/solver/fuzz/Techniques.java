package org.calcert.solver.fuzz;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.search.block.Benders;
import org.calcert.solver.search.block.BlockElimination;
import org.calcert.solver.search.block.CaseSearch;
import org.calcert.solver.search.covering.CellStore;
import org.calcert.solver.search.covering.Closure;
import org.calcert.solver.search.covering.CoveringSearch;
import org.calcert.solver.search.covering.Simulation;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.hull.Hulls;
import org.calcert.solver.search.hull.Relaxation;
import org.calcert.solver.search.linearize.Linearization;
import org.calcert.solver.search.portfolio.Registry;
import org.calcert.solver.search.portfolio.Schedule;
import org.calcert.solver.search.portfolio.Selection;
import org.calcert.solver.search.portfolio.Technique;
import org.calcert.solver.search.portfolio.Workbench;
import org.calcert.solver.search.preprocess.Simplification;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Runs each technique alone, because on small problems the coverings would answer before the others had a turn. */
public final class Techniques {
    private static final long BUDGET = 500_000;

    private Techniques() {}

    /** The checker's result for each finding about a script with one query, at its end. */
    public static List<Result> checkEach(String script) {
        Session session = Scripts.load(script.replace("(check-sat)", ""));
        Context context = new Context(session.formulas(), new Algebra(), new Statistics());
        List<Literal> literals = session.activeLiterals();
        Problem problem = Clausifier.clausify(context.formulas(), literals, List.of());
        List<Result> results = new ArrayList<>();
        for (Technique technique : Registry.techniques()) {
            Finding finding = Work.within(
                    4 * BUDGET, () -> alone(technique.name(), context, problem).run(BUDGET));
            if (finding instanceof Finding.Refutation refutation) {
                results.add(CertifiedRun.check(script, context.formulas(), new Outcome.Unsat(refutation.step())));
            } else if (finding instanceof Finding.Solution solution) {
                Interpretation model = new Interpretation(context.formulas(), context.algebra(), solution.values());
                // Only the engine knows that division by zero is a function.
                if (model.satisfies(literals) || model.clash() == null) {
                    results.add(CertifiedRun.check(script, context.formulas(), new Outcome.Sat(model)));
                }
            }
        }
        return results;
    }

    private static Strategy alone(String technique, Context context, Problem problem) {
        Selection selection = new Selection(Closure.SLACK, false, false, Set.of(), Set.of());
        Workbench bench = new Workbench(context, selection, new CellStore(), (part, active) -> List.of());
        return new Schedule(bench, problem, new Schedule.Background(Set.of(), new Assignment())).alone(technique);
    }

    /** Whether a script with one query is satisfiable, as one strategy finds and the checker confirms; null if it finds nothing. */
    public static @Nullable Boolean verifiedAnswer(
            String script, long budget, BiFunction<Context, Problem, Strategy> technique) {
        Session session = Scripts.load(script.replace("(check-sat)", ""));
        Context context = new Context(session.formulas(), new Algebra(), new Statistics());
        Problem problem = Clausifier.clausify(context.formulas(), session.activeLiterals(), List.of());
        Simplification simple = Simplification.of(context, problem, Simplification.Reach.NONE);
        Finding finding = technique.apply(context, simple.problem()).run(budget);
        if (finding == null) {
            return null;
        }
        simple.restore(finding);
        Outcome outcome;
        if (finding instanceof Finding.Solution solution) {
            Interpretation model = new Interpretation(context.formulas(), context.algebra(), solution.values());
            if (!model.satisfies(session.activeLiterals())) {
                throw new AssertionError("a false solution of\n" + script);
            }
            outcome = new Outcome.Sat(model);
        } else {
            outcome = new Outcome.Unsat(((Finding.Refutation) finding).step());
        }
        Result result = CertifiedRun.check(script, context.formulas(), outcome);
        if (result.status() != Status.VERIFIED) {
            throw new AssertionError(result + "\n" + script);
        }
        return outcome instanceof Outcome.Sat;
    }

    /** Elimination of blocks, and then the search of cases if it can be used. */
    public static Strategy blocks(Context context, Problem problem) {
        return new BlockElimination(context, problem, rest -> rest.isLinear() ? new CaseSearch(context, rest) : null);
    }

    /** Linearization with the hulls; it finds nothing if there are none. */
    public static Strategy hulls(Context context, Problem problem) {
        Problem stronger = Hulls.strengthen(context.formulas(), problem);
        return stronger == null
                ? budget -> null
                : new Linearization(context, stronger, List.of(), units -> covering(context, new CellStore(), units));
    }

    /** It finds nothing if the products do not suit it. */
    public static Strategy benders(Context context, Problem problem) {
        return Objects.<Strategy>requireNonNullElse(Benders.of(context, problem), budget -> null);
    }

    /** It finds nothing if the problem is no unrolling. */
    public static Strategy simulation(Context context, Problem problem) {
        return Objects.<Strategy>requireNonNullElse(Simulation.of(context.algebra(), problem), budget -> null);
    }

    /** Branch and bound on a linear problem with its hulls. */
    public static Strategy relaxation(Context context, Problem problem) {
        Problem stronger = Objects.requireNonNullElse(Hulls.strengthen(context.formulas(), problem), problem);
        Strategy search = problem.isLinear()
                ? Relaxation.of(context.formulas(), stronger, part -> new CaseSearch(context, part))
                : null;
        return search == null ? budget -> null : search;
    }

    private static Strategy covering(Context context, CellStore cells, List<Literal> units) {
        Problem problem = Clausifier.ofUnits(units);
        CoveringSearch.Setting setting =
                new CoveringSearch.Setting(context, Closure.SLACK, cells, new HashSet<>(units), new Assignment());
        return new CoveringSearch(setting, problem, List.of(), problem.variables(), false);
    }
}
