package org.calcert.solver.derive.eliminate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.simplify.Equivalents;
import org.calcert.solver.derive.simplify.Sandwich;
import org.calcert.solver.derive.simplify.Shortening;
import org.calcert.solver.derive.simplify.Simplifier;
import org.calcert.solver.derive.simplify.Size;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds a short formula without quantifiers that is equivalent to one whose only auxiliary variables are roundings. Its
 * conjuncts without a quantifier are <i>premises</i>: the rest need be right only where they hold.
 */
public final class Elimination {
    /** A result of so many atoms beside its premises is worth no long search for a shorter one. */
    private static final int FEW_ATOMS = 5;

    private final Workspace space;
    private final Connectives connectives;
    private final Size size;
    private final boolean linear;
    private final List<Literal> assumptions;
    private final List<Literal> premises = new ArrayList<>();
    /** The assumptions and the premises. */
    private final List<Literal> context;

    private final Literal quantified;
    private final Enumeration enumeration;

    private Elimination(Workspace space, Literal formula, List<Literal> assumptions) {
        this.assumptions = assumptions;
        this.space = space;
        this.connectives = space.connectives();
        this.size = new Size(space.algebra());
        this.linear = space.vocabulary(formula).isLinear();
        List<Literal> rest = new ArrayList<>();
        for (Literal conjunct : Connectives.allConjuncts(connectives.plain(formula))) {
            (space.occurrences().isQuantified(conjunct) ? rest : premises).add(conjunct);
        }
        this.quantified = connectives.and(rest);
        this.context = Stream.concat(assumptions.stream(), premises.stream()).toList();
        this.enumeration = new Enumeration(space, context);
    }

    /** A formula that is equivalent wherever the assumptions hold. They have no quantifier, and it does not repeat them. */
    public static Literal of(Workspace space, Literal formula, List<Literal> assumptions) {
        return new Elimination(space, formula, assumptions).run();
    }

    /** For a linear formula, the first result that is found: model checkers ask in a loop, and read nothing. */
    public static Literal quickly(Workspace space, Literal formula) {
        Elimination elimination = new Elimination(space, formula, List.of());
        return elimination.linear ? elimination.first() : elimination.run();
    }

    private Literal first() {
        Literal rewritten = rewritten(Efforts.GLANCE);
        boolean isShort = rewritten != null
                && (isFlat(rewritten) || size.atoms(rewritten) <= 2 * size.atoms(quantified) + FEW_ATOMS);
        return Simplifier.of(
                space,
                rewritten != null && isShort ? withPremises(rewritten) : enumerated(),
                List.of(),
                Efforts.GLANCE);
    }

    /** Rewriting gives the better conditions, and is either quick or blows up. Projections always end. */
    private Literal run() {
        Literal rewritten = rewritten(Efforts.FIRST_TURN);
        if (rewritten != null && linear && isFlat(rewritten)) {
            return pruned(withPremises(rewritten));
        }
        Literal learned = rewritten == null ? null : learned(rewritten);
        Literal cells = Work.within(Efforts.SECOND_OPINION, this::enumerated);
        Literal projected = cells == null ? null : shortened(cells, learned);
        if (rewritten == null && (projected == null || size.atoms(projected) > premises.size() + FEW_ATOMS)) {
            rewritten = rewritten(Efforts.REWRITING);
            learned = rewritten == null ? null : learned(rewritten);
        }
        if (learned == null && projected == null) {
            cells = rewritten == null ? enumerated() : Work.within(Efforts.SHORTENING, this::enumerated);
            projected = cells == null ? null : shortened(cells, null);
        }
        Literal structural = learned != null || rewritten == null ? learned : pruned(withPremises(rewritten));
        return Stream.of(structural, projected)
                .filter(Objects::nonNull)
                .min(this::compare)
                .orElseThrow();
    }

    private @Nullable Literal rewritten(long budget) {
        long atoms = space.vocabulary(quantified).leaves().size();
        return Work.within(
                budget + (linear ? Efforts.PER_PAIR * atoms * atoms : 0),
                () -> StructuralElimination.of(space, quantified, context));
    }

    private @Nullable Literal learned(Literal raw) {
        Literal learned = Shortening.learned(
                space, raw, new Equivalents(space, quantified, raw, context), Efforts.SHORTENING / 2, linear);
        return learned == null ? null : pruned(withPremises(size.of(learned) <= size.of(raw) ? learned : raw));
    }

    /** The shorter first. Of two that are alike, that with more of the premises as they were written. */
    private int compare(Literal a, Literal b) {
        int order = size.compare(a, b);
        return order != 0 ? order : Long.compare(premisesIn(b), premisesIn(a));
    }

    private long premisesIn(Literal formula) {
        return Connectives.allConjuncts(formula).stream()
                .filter(premises::contains)
                .count();
    }

    private Literal withPremises(Literal formula) {
        return connectives.and(connectives.and(premises), formula);
    }

    /** A conjunction or disjunction of linear constraints is as short as can be once none of them is redundant. */
    private static boolean isFlat(Literal formula) {
        return Arrays.stream(formula.formula().args())
                .noneMatch(arg -> arg.formula().isConnective());
    }

    private Literal enumerated() {
        return withPremises(enumeration.eliminate(quantified));
    }

    private Literal pruned(Literal formula) {
        return Shortening.pruned(space, formula, Sandwich.exactly(space, formula, assumptions), Efforts.SIMPLIFYING);
    }

    /** If a short equivalent is known, the queries go to that, and there is less to gain. */
    private Literal shortened(Literal raw, @Nullable Literal known) {
        return Shortening.of(
                space,
                raw,
                Sandwich.exactly(space, known == null ? raw : known, assumptions),
                known == null ? Efforts.SHORTENING : Efforts.SECOND_OPINION,
                linear);
    }
}
