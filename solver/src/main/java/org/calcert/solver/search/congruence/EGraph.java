package org.calcert.solver.search.congruence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Congruence closure with a proof forest, after Nieuwenhuis and Oliveras. Every node points to its root, the lighter
 * class is merged into the heavier, and all changes can be undone, the latest first.
 */
final class EGraph {
    /** Is told of each merge. */
    interface Listener {
        /** Both classes have the second root by now, but still their own rings and lists. False stops the closure. */
        boolean merging(ENode absorbed, ENode root);

        /** Likewise, once the root speaks for both. The absorbed one keeps its lists and its number. */
        boolean merged(ENode absorbed, ENode root);
    }

    /** A state to go back to. */
    record Mark(int changes, int signatures) {}

    private final Listener listener;
    /** For each function and tuple of classes, one application. */
    private final StackTable<ENode> signatures = new StackTable<>();
    /** Pairs of applications that are congruent and not yet merged. */
    private final Deque<ENode> pending = new ArrayDeque<>();

    private final List<Runnable> undoings = new ArrayList<>();

    EGraph(Listener listener) {
        this.listener = listener;
    }

    Mark mark() {
        return new Mark(undoings.size(), signatures.size());
    }

    void undoTo(Mark mark) {
        pending.clear();
        signatures.truncate(mark.signatures);
        while (undoings.size() > mark.changes) {
            undoings.remove(undoings.size() - 1).run();
        }
    }

    /** Has a change of the caller's undone in its turn. */
    void onUndo(Runnable undoing) {
        undoings.add(undoing);
    }

    /** Makes an application take part in the closure, until that is undone. False if the listener stopped it. */
    boolean insert(ENode application) {
        Work.spend(10 + 4L * application.args.length);
        for (ENode arg : application.args) {
            arg.root.parents.add(application);
        }
        undoings.add(() -> {
            for (ENode arg : application.args) {
                arg.root.parents.remove(arg.root.parents.size() - 1);
            }
        });
        file(application);
        return close();
    }

    /** Merges two classes because of a literal, and all that follows. False if the listener stopped it. */
    boolean merge(ENode a, ENode b, int code) {
        return unite(a, b, code) && close();
    }

    private boolean close() {
        while (!pending.isEmpty()) {
            if (!unite(pending.remove(), pending.remove(), ENode.CONGRUENT)) {
                return false;
            }
        }
        return true;
    }

    private boolean unite(ENode a, ENode b, int label) {
        if (a.root == b.root) {
            return true;
        } else if (a.root.weight() > b.root.weight()) {
            return unite(b, a, label);
        }
        ENode absorbed = a.root;
        ENode root = b.root;
        Work.spend(15 + 4L * absorbed.weight());
        addEdge(a, b, label);
        setRoot(absorbed, root);
        boolean consistent = listener.merging(absorbed, root);
        undoings.add(new Merge(a, b, absorbed, root.number, root.witness));
        exchangeSuccessors(absorbed, root);
        root.size += absorbed.size;
        root.number = root.number != null ? root.number : absorbed.number;
        root.witness = root.witness != null ? root.witness : absorbed.witness;
        for (int i = 0; i < absorbed.equalities.size(); i++) {
            root.equalities.add(absorbed.equalities.get(i));
        }
        for (int i = 0; i < absorbed.parents.size(); i++) {
            root.parents.add(absorbed.parents.get(i));
            file(absorbed.parents.get(i));
        }
        return consistent && listener.merged(absorbed, root);
    }

    /** What undoes a merge, with the number and the witness that the remaining root had before. */
    private record Merge(
            ENode a,
            ENode b,
            ENode absorbed,
            @Nullable ENode number,
            @Nullable ENode witness) implements Runnable {
        @Override
        public void run() {
            ENode root = absorbed.root;
            dropLast(root.parents, absorbed.parents.size());
            dropLast(root.equalities, absorbed.equalities.size());
            root.number = number;
            root.witness = witness;
            root.size -= absorbed.size;
            exchangeSuccessors(absorbed, root);
            setRoot(absorbed, absorbed);
            // Later merges may have turned the edge round.
            (a.target == b ? a : b).target = null;
        }
    }

    private static void dropLast(List<?> list, int count) {
        for (int i = 0; i < count; i++) {
            list.remove(list.size() - 1);
        }
    }

    /** This joins two rings, and parts them again. */
    private static void exchangeSuccessors(ENode a, ENode b) {
        ENode next = a.next;
        a.next = b.next;
        b.next = next;
    }

    private static void setRoot(ENode ring, ENode root) {
        ENode member = ring;
        do {
            member.root = root;
            member = member.next;
        } while (member != ring);
    }

    /** Turns round the edges above the first node, so that it is free to get one to the second. */
    private static void addEdge(ENode from, ENode to, int label) {
        ENode target = to;
        int carried = label;
        for (ENode node = from; node != null; ) {
            ENode above = node.target;
            int own = node.label;
            node.target = target;
            node.label = carried;
            target = node;
            carried = own;
            node = above;
        }
    }

    /** Enters an application under its present signature, or else notes that it is congruent to the one there. */
    private void file(ENode application) {
        int hash = application.function;
        for (ENode arg : application.args) {
            hash = StackTable.mix(hash, arg.root.id);
        }
        for (int entry = signatures.first(hash); entry >= 0; entry = signatures.next(entry)) {
            ENode other = signatures.item(entry);
            if (areCongruent(application, other)) {
                if (other.root != application.root) {
                    pending.add(application);
                    pending.add(other);
                }
                return;
            }
        }
        signatures.add(hash, application);
    }

    private static boolean areCongruent(ENode a, ENode b) {
        boolean same = a.function == b.function;
        for (int i = 0; same && i < a.args.length; i++) {
            same = a.args[i].root == b.args[i].root;
        }
        return same;
    }
}
