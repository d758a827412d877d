package org.calcert.solver.search.congruence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.search.congruence.ENode.Equality;
import org.calcert.solver.search.sat.Clause;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an {@link EGraph} in step with the trail. It implies that an equality is true if its sides are in one class, that
 * it is false if their classes are known to differ, and that all of a class of predicates have one truth value.
 *
 * <p>Nodes and atoms may come at any level. Entering one is then undone like a merge, and done again afterwards.
 */
final class EqualitySolver implements EGraph.Listener {
    /** What an atom means to the graph, and why it was last implied. */
    private static final class Meaning {
        final List<Equality> equalities = new ArrayList<>(1);

        @Nullable
        ENode predicate;

        @Nullable
        Equality implied;
        /** Nodes that differ, and equal the sides of a false equality. For a predicate, the left one is the witness. */
        @Nullable
        ENode left;

        @Nullable
        ENode right;

        int denied;
    }

    /** The state before a round of propagation. */
    private record Round(int taken, int entered, EGraph.Mark graph, int denials) {}

    private final Trail trail;
    private final Theory owner;
    private final EGraph graph = new EGraph(this);
    private final Shortcuts shortcuts;
    private final Explanation explanation;
    /** For each two classes that are known to differ, a false equality between them. */
    private final StackTable<Equality> denials = new StackTable<>();
    /** The applications and equalities, in the order in which they came. */
    private final List<Object> entries = new ArrayList<>();

    private final List<Round> rounds = new ArrayList<>();
    /** The size that the trail must keep for each to stand. One that a conflict has cut short never does. */
    private final IntStack roundEnds = new IntStack();
    /** By variable of the solver. */
    private @Nullable Meaning[] meanings = new Meaning[16];

    private int entered;
    private int taken;
    private @Nullable Clause conflict;

    EqualitySolver(Formulas formulas, Trail trail, Theory owner) {
        this.trail = trail;
        this.owner = owner;
        this.shortcuts = new Shortcuts(trail);
        this.explanation = new Explanation(formulas, trail, shortcuts);
    }

    /** Pairs of nodes that should get an atom. The caller takes them out. */
    List<ENode> wanted() {
        return shortcuts.wanted;
    }

    void add(ENode application) {
        entries.add(application);
        if (application.truth >= 0) {
            meaning(application.truth).predicate = application;
        }
    }

    void add(Equality equality) {
        if (shortcuts.add(equality)) {
            entries.add(equality);
            meaning(equality.code()).equalities.add(equality);
        }
    }

    private Meaning meaning(int code) {
        if (code >> 1 >= meanings.length) {
            meanings = Arrays.copyOf(meanings, code);
        }
        Meaning meaning = meanings[code >> 1];
        if (meaning == null) {
            meaning = new Meaning();
            meanings[code >> 1] = meaning;
        }
        return meaning;
    }

    /** See {@link Theory#propagate}. */
    @Nullable
    Clause propagate() {
        if (entered == entries.size() && taken == trail.size()) {
            return null;
        }
        Round round = new Round(taken, entered, graph.mark(), denials.size());
        conflict = null;
        while (conflict == null && entered < entries.size()) {
            enter(entries.get(entered++));
        }
        for (int size = trail.size(); conflict == null && taken < size; ) {
            take(trail.codeAt(taken++));
        }
        rounds.add(round);
        roundEnds.add(conflict == null ? trail.size() : Integer.MAX_VALUE);
        return conflict;
    }

    /** See {@link Theory#backtrack}. */
    void backtrack(int trailSize) {
        while (!rounds.isEmpty() && roundEnds.get(rounds.size() - 1) > trailSize) {
            roundEnds.pop();
            Round round = rounds.remove(rounds.size() - 1);
            graph.undoTo(round.graph);
            denials.truncate(round.denials);
            taken = round.taken;
            entered = round.entered;
        }
    }

    private void enter(Object entry) {
        if (entry instanceof Equality equality) {
            Work.spend(15);
            List<Equality> left = equality.left().root.equalities;
            List<Equality> right = equality.right().root.equalities;
            left.add(equality);
            right.add(equality);
            graph.onUndo(() -> {
                left.remove(left.size() - 1);
                right.remove(right.size() - 1);
            });
            if (trail.value(equality.code()) > 0) {
                graph.merge(equality.left(), equality.right(), equality.code());
            } else {
                review(equality);
            }
        } else if (entry instanceof ENode node && graph.insert(node) && node.truth >= 0) {
            takeTruth(node);
        }
    }

    private void take(int code) {
        Meaning meaning = code >> 1 < meanings.length ? meanings[code >> 1] : null;
        if (meaning == null) {
            return;
        }
        for (int i = 0; conflict == null && i < meaning.equalities.size(); i++) {
            Work.spend(6);
            Equality equality = meaning.equalities.get(i);
            if (code == equality.code()) {
                graph.merge(equality.left(), equality.right(), code);
            } else {
                review(equality);
            }
        }
        if (meaning.predicate != null) {
            takeTruth(meaning.predicate);
        }
    }

    private void takeTruth(ENode predicate) {
        ENode root = predicate.root;
        if (root.witness == null && trail.value(predicate.truth) != 0) {
            root.witness = predicate;
            graph.onUndo(() -> root.witness = null);
            spread(predicate, root);
        }
    }

    /** Gives the members of a ring the truth value of a witness. */
    private void spread(ENode witness, ENode ring) {
        int value = trail.value(witness.truth);
        ENode member = ring;
        do {
            Work.spend(4);
            int own = member.truth < 0 ? value : trail.value(member.truth);
            if (own == 0) {
                meaning(member.truth).left = witness;
                trail.imply(value > 0 ? member.truth : member.truth ^ 1, owner);
            } else if (own != value && conflict == null) {
                conflict = transfer(witness, member, Integer.MAX_VALUE);
            }
            member = member.next;
        } while (member != ring);
    }

    private Clause transfer(ENode witness, ENode member, int before) {
        return trail.value(witness.truth) > 0
                ? explanation.implies(witness, member, before)
                : explanation.implies(member, witness, before);
    }

    @Override
    public boolean merging(ENode absorbed, ENode root) {
        if (absorbed.number != null && root.number != null) {
            conflict = explanation.numbers(absorbed.number, root.number);
            return false;
        }
        if (root.witness != null) {
            spread(root.witness, absorbed);
        } else if (absorbed.witness != null) {
            spread(absorbed.witness, root);
        }
        return conflict == null;
    }

    @Override
    public boolean merged(ENode absorbed, ENode root) {
        List<Equality> affected = absorbed.number != null ? root.equalities : absorbed.equalities;
        Work.spend(3L * affected.size());
        for (int i = 0; conflict == null && i < affected.size(); i++) {
            review(affected.get(i));
        }
        return conflict == null;
    }

    /** Draws what follows for an equality, or from its being false, under the present classes of its sides. */
    private void review(Equality equality) {
        int value = trail.value(equality.code());
        ENode left = equality.left().root;
        ENode right = equality.right().root;
        if (value > 0) {
            return;
        } else if (left == right) {
            if (value < 0) {
                conflict = explanation.equal(equality, Integer.MAX_VALUE);
            } else {
                meaning(equality.code()).implied = equality;
                trail.imply(equality.code(), owner);
            }
        } else if (left.number != null && right.number != null) {
            deny(equality, left.number, right.number, -1);
        } else {
            Equality denial = denial(left, right);
            if (denial != null) {
                deny(equality, denial);
            } else if (value < 0) {
                separate(left, right, equality);
            }
        }
    }

    private static int hash(ENode a, ENode b) {
        return StackTable.mix(StackTable.mix(0, Math.min(a.id, b.id)), Math.max(a.id, b.id));
    }

    private @Nullable Equality denial(ENode a, ENode b) {
        for (int entry = denials.first(hash(a, b)); entry >= 0; entry = denials.next(entry)) {
            if (joins(denials.item(entry), a, b)) {
                return denials.item(entry);
            }
        }
        return null;
    }

    private static boolean joins(Equality equality, ENode a, ENode b) {
        ENode left = equality.left().root;
        ENode right = equality.right().root;
        return left == a ? right == b : left == b && right == a;
    }

    private void separate(ENode a, ENode b, Equality denial) {
        denials.add(hash(a, b), denial);
        List<Equality> fewer = a.equalities.size() < b.equalities.size() ? a.equalities : b.equalities;
        // In a large distinct, each disequation would look at all others of its side.
        if (a.size + b.size > 2) {
            Work.spend(fewer.size());
            for (int i = 0; i < fewer.size(); i++) {
                if (joins(fewer.get(i), a, b)) {
                    deny(fewer.get(i), denial);
                }
            }
        }
    }

    private void deny(Equality equality, Equality denial) {
        boolean parallel = equality.left().root == denial.left().root;
        deny(
                equality,
                parallel ? denial.left() : denial.right(),
                parallel ? denial.right() : denial.left(),
                denial.code());
    }

    private void deny(Equality equality, ENode left, ENode right, int denied) {
        if (trail.value(equality.code()) == 0) {
            Meaning meaning = meaning(equality.code());
            meaning.implied = equality;
            meaning.left = left;
            meaning.right = right;
            meaning.denied = denied;
            trail.imply(equality.code() ^ 1, owner);
        }
    }

    /** See {@link Theory#explain}. */
    Clause explain(int code) {
        Meaning meaning = meaning(code);
        int before = trail.position(code);
        if (meaning.predicate != null) {
            return transfer(Objects.requireNonNull(meaning.left), meaning.predicate, before);
        }
        Equality equality = Objects.requireNonNull(meaning.implied);
        return code == equality.code()
                ? explanation.equal(equality, before)
                : explanation.different(
                        equality,
                        Objects.requireNonNull(meaning.left),
                        Objects.requireNonNull(meaning.right),
                        meaning.denied,
                        before);
    }
}
