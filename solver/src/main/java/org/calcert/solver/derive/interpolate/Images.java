package org.calcert.solver.derive.interpolate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Vocabulary;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.projection.ModelProjection;
import org.calcert.solver.derive.simplify.Sandwich;
import org.calcert.solver.derive.simplify.Shortening;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Interpolants by projection, which need no refutation of a special kind. The image of a part, with the interpolants
 * below it, on the symbols that it shares is the strongest interpolant.
 */
final class Images {
    /** A sweep is given up at an image of more atoms than this, or one that takes more work than that. */
    private static final int MOST_ATOMS = 16;

    private static final long WORK_PER_IMAGE = 1_000_000;

    private final Workspace space;
    private final Connectives connectives;

    Images(Workspace space) {
        this.space = space;
        this.connectives = space.connectives();
    }

    /**
     * The strongest interpolants, or for a sequence else the weakest, in time for the number of parts. Where each part
     * has cases, a refutation of all at once may take far longer. Null if the images grow, or the parts have a model.
     */
    @Nullable
    List<Literal> sweep(PartTree tree, List<List<Literal>> parts) {
        List<Literal> strongest = upward(tree, parts);
        if (strongest != null || !tree.isSequence()) {
            return strongest;
        }
        List<List<Literal>> reversed = new ArrayList<>(parts);
        Collections.reverse(reversed);
        List<Literal> opposite = upward(tree, reversed);
        List<Literal> weakest = opposite == null ? null : Connectives.negations(opposite);
        if (weakest != null) {
            Collections.reverse(weakest);
        }
        return weakest;
    }

    private @Nullable List<Literal> upward(PartTree tree, List<List<Literal>> parts) {
        Homes homes = new Homes(space, tree, parts);
        List<Literal> images = new ArrayList<>();
        for (int node = 0; ; node++) {
            List<Literal> given = new ArrayList<>(parts.get(node));
            tree.children(node).stream().map(images::get).forEach(given::add);
            int cut = node;
            Literal image = Work.within(
                    WORK_PER_IMAGE,
                    () -> cover(given, symbol -> homes.isShared(symbol, cut), UnaryOperator.identity()));
            if (image == null || space.vocabulary(image).leaves().size() > MOST_ATOMS) {
                return null;
            } else if (node == tree.root()) {
                return image.isFalse() ? images : null;
            }
            images.add(
                    image.formula().isConnective()
                            ? Shortening.pruned(space, image, Sandwich.exactly(space, image), WORK_PER_IMAGE)
                            : image);
        }
    }

    /** An interpolant of two linear conjunctions: projections of one, each cut down to what contradicts the other. */
    Literal between(List<Literal> left, List<Literal> right) {
        Vocabulary words = space.vocabulary(space.formulas().and(right));
        return cover(
                left,
                symbol -> words.variables().contains(symbol) || words.leaves().contains(symbol),
                cell -> {
                    List<Literal> query = new ArrayList<>(right);
                    List<Literal> halves = cell.stream().flatMap(this::halves).toList();
                    query.addAll(halves);
                    Set<Literal> core = new HashSet<>(
                            Objects.requireNonNull(space.refutation(query)).inputs());
                    return halves.stream().filter(core::contains).toList();
                });
    }

    /** An equation as two inequalities, of which one is mostly enough. */
    private Stream<Literal> halves(Literal condition) {
        return condition.isEquation()
                ? Stream.of(1, -1)
                        .map(sign -> space.formulas()
                                .hasSign(condition.polynomial(), sign)
                                .not())
                : Stream.of(condition);
    }

    /** A disjunction of widened projections that follows from the conjuncts. */
    private Literal cover(List<Literal> conjuncts, Predicate<Object> shared, UnaryOperator<List<Literal>> widening) {
        Literal body = space.formulas().and(conjuncts);
        List<Literal> cells = new ArrayList<>();
        List<Literal> query = new ArrayList<>(conjuncts);
        for (Interpretation model = space.model(query); model != null; model = space.model(query)) {
            Literal cell =
                    connectives.and(widening.apply(ModelProjection.of(space, body, model, shared::test, shared::test)));
            cells.add(cell);
            query.add(cell.not());
        }
        return connectives.or(cells);
    }
}
