package org.calcert.solver.search.portfolio;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.covering.CoveringSearch;
import org.calcert.solver.search.guess.Guesses;
import org.calcert.solver.search.portfolio.Profile.Shape;
import org.calcert.solver.search.preprocess.Simplification;
import org.calcert.solver.search.preprocess.Simplification.Reach;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Makes the portfolio for one problem from the {@link Registry}, and has what the techniques' constructors need. */
public final class Schedule {
    /** Solving equations can blow the polynomials up. Past this work, the problem is taken as it was. */
    private static final long SUBSTITUTION_BUDGET = 30_000_000;

    /**
     * What the engine knows about a problem.
     *
     * @param active the assertions, under which earlier cells and lemmas apply
     * @param hints values to try first
     * @param simplifier what spares simplifying the problem anew
     * @param live the live solver's search, if the problem is linear
     * @param neighbourhood makes the search near the innermost scope
     */
    public record Background(
            Set<Literal> active,
            Assignment hints,
            @Nullable Function<Reach, Simplification> simplifier,
            @Nullable Strategy live,
            @Nullable Supplier<Strategy> neighbourhood) {
        public Background(Set<Literal> active, Assignment hints) {
            this(active, hints, null, null, null);
        }
    }

    private final Workbench bench;
    private final Problem given;
    private final Background background;
    private final Simplification light;
    private final Map<Reach, Simplification> further = new EnumMap<>(Reach.class);
    private Profile profile;
    private @Nullable CoveringSearches coverings;
    private @Nullable Guesses guesses;

    public Schedule(Workbench bench, Problem problem, Background background) {
        this.bench = bench;
        this.given = problem;
        this.background = background;
        Reach reach = bench.selection().coveringOnly() ? Reach.NONE : Reach.RENAMING;
        Function<Reach, Simplification> kept = background.simplifier();
        this.light = kept != null ? kept.apply(reach) : Simplification.of(bench.context(), problem, reach);
        this.profile = new Profile(
                bench.selection().coveringOnly() ? Shape.SMALL : Shape.of(light.problem()),
                Profile.features(bench.context().formulas(), problem.variables()));
    }

    /** The portfolio, for a problem in which nothing was substituted. Its solutions {@link Fit}. */
    public Portfolio portfolio() {
        return fill(fit(), null);
    }

    /** As {@link #portfolio()} with one technique, whatever its shares. The searches that this starts have all. */
    public Strategy alone(String technique) {
        return fill(fit(), technique);
    }

    private Fit fit() {
        List<Step> roots = new ArrayList<>();
        for (Problem.Clause clause : profile.features().isEmpty() ? List.<Problem.Clause>of() : given.clauses()) {
            if (clause.guard() == null) {
                roots.add(clause.step());
            }
        }
        Fit fit = Fit.of(context(), roots, given.variables());
        // The engine's lemmas start all techniques afresh. In a large problem, one without an e-graph would cause that
        // again and again.
        boolean small = profile.shape() == Shape.SMALL || profile.shape() == Shape.LONG;
        boolean hasEGraph =
                bench.selection().allows(Selection.SIMPLEX) && bench.selection().allows("linearization");
        return profile.has(Feature.FUNCTIONS) && !small && hasEGraph ? fit.congruent() : fit;
    }

    private Portfolio fill(Predicate<Assignment> fit, @Nullable String alone) {
        Portfolio portfolio = new Portfolio(light.problem(), context().statistics(), fit);
        List<Technique> techniques = new ArrayList<>(Registry.techniques());
        techniques.sort((a, b) -> Boolean.compare(b.isFirst(profile), a.isFirst(profile)));
        for (Technique technique : techniques) {
            String name = technique.name();
            Technique.Share share = technique.shareIn(
                    profile, alone != null || bench.selection().only().contains(name));
            if (share != null && (alone == null ? bench.selection().allows(name) : name.equals(alone))) {
                for (Technique.Maker maker : technique.makers) {
                    portfolio.add(
                            name,
                            share.size(),
                            share.firstRound(),
                            () -> on(technique.reach, problem -> maker.make(this, problem)));
                }
            }
        }
        return portfolio;
    }

    Context context() {
        return bench.context();
    }

    Formulas formulas() {
        return context().formulas();
    }

    Algebra algebra() {
        return context().algebra();
    }

    Profile profile() {
        return profile;
    }

    Assignment hints() {
        return background.hints();
    }

    /** Consequences that earlier queries have left, for a simplification of the problem. */
    List<Step> lemmas(Problem problem) {
        return bench.lemmas().lemmas(problem, background.active());
    }

    /** A strategy for the problem with some equations solved, as one for the problem itself. */
    @Nullable
    Strategy on(Reach reach, Function<Problem, @Nullable Strategy> maker) {
        return reach == Reach.NONE ? maker.apply(given) : Simplified.of(simplification(reach), maker);
    }

    /** As {@link #on} with RENAMING, for a derived problem. */
    @Nullable
    Strategy simplified(Problem derived, Function<Problem, @Nullable Strategy> maker) {
        return Simplified.of(Simplification.of(context(), derived, Reach.RENAMING), maker);
    }

    /**
     * A whole portfolio for a derived problem. Its refutations rest on that problem's steps.
     *
     * @param fit the solutions to accept; a strategy that finds another is retired. {@link Fit#ANY} asks for the real relaxation.
     * @param without the techniques to leave out at any depth, such as the caller
     */
    Strategy search(Problem derived, Predicate<Assignment> fit, String... without) {
        Workbench inner =
                new Workbench(context(), bench.selection().leavingOut(without), bench.cells(), bench.lemmas());
        Set<Literal> active = new HashSet<>();
        for (Problem.Clause clause : derived.clauses()) {
            if (clause.step().isInput()) {
                active.add(clause.literals()[0]);
            }
        }
        return new Schedule(inner, derived, new Background(active, hints())).fill(fit, null);
    }

    /** A search for a conjunction of constraints, complete over the reals. Of its variables it knows only the sorts. */
    Strategy conjunction(List<Literal> constraints) {
        Schedule inner = new Schedule(
                bench, Clausifier.ofUnits(constraints), new Background(new HashSet<>(constraints), new Assignment()));
        inner.profile = new Profile(Shape.CONJUNCTION, inner.profile.features());
        return inner.fill(Fit.sorts(formulas()), null);
    }

    /** An empty portfolio, for a technique that has several strategies for a derived problem. */
    Portfolio portfolio(Problem derived) {
        return new Portfolio(derived, null, Fit.ANY);
    }

    @Nullable
    Strategy live() {
        return background.live();
    }

    @Nullable
    Strategy neighbourhood() {
        Supplier<Strategy> maker = background.neighbourhood();
        return maker == null ? null : maker.get();
    }

    Guesses guesses() {
        if (guesses == null) {
            guesses = new Guesses(context(), simplification(Reach.ALL).problem());
        }
        return guesses;
    }

    CoveringSearches coverings() {
        if (coverings == null) {
            Problem problem = simplification(Reach.ALL).problem();
            Selection selection = bench.selection();
            CoveringSearch.Setting setting = new CoveringSearch.Setting(
                    context(), selection.closure(), bench.cells(), background.active(), hints());
            coverings = new CoveringSearches(setting, problem, lemmas(problem), selection.declaredOrder());
        }
        return coverings;
    }

    private Simplification simplification(Reach reach) {
        if (reach == Reach.RENAMING || bench.selection().coveringOnly()) {
            return light;
        }
        Simplification known = further.get(reach);
        if (known == null) {
            Function<Reach, Simplification> kept = background.simplifier();
            known = Work.within(SUBSTITUTION_BUDGET, () -> kept != null ? kept.apply(reach) : light.further(reach));
            known = known == null || known.solvedCount() == light.solvedCount() ? light : known;
            further.put(reach, known);
        }
        return known;
    }
}
