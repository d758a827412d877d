package org.calcert.solver.search.inexact;

import java.util.List;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Deduction;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** Tries to show that formulas hold at a described point: by enclosures of rising precision, and by proofs of claims. */
public final class Confirmation {
    /** Refutes conjunctions. */
    public interface Prover {
        /** A refutation that rests on the literals, or null if none is found within about so much work. */
        @Nullable
        Step refute(List<Literal> literals, long budget);
    }

    /** The precision rises by this factor, twice at most. */
    private static final int GROWTH = 4;

    private static final int MOST_BITS = 4096;

    private final Context context;
    private final Prover prover;

    public Confirmation(Context context, Prover prover) {
        this.context = context;
        this.prover = prover;
    }

    /**
     * A model in which the roots are true, or null.
     *
     * @param atoms constraints that would make the roots true, and are to be proved if need be
     * @param patience the work that the proof of one claim may take; with 0, no higher precision is tried either
     */
    public @Nullable InexactModel confirm(Description point, List<Literal> roots, List<Literal> atoms, long patience) {
        InexactModel model = new InexactModel(context, point);
        if (!model.exists()) {
            return null;
        }
        for (int round = 0; ; round++) {
            int truth = truth(model, roots);
            if (truth == 0 && atoms.stream().map(model::truth).allMatch(each -> each >= 0)) {
                boolean last =
                        round == (patience == 0 ? 0 : 2) || model.description().precision() == MOST_BITS;
                if (!proveClaims(model, atoms, patience, round == 0 ? patience / 2 : round == 1 ? patience : 0)) {
                    return null;
                }
                truth = truth(model, roots);
                if (truth == 0 && !last) {
                    int precision = GROWTH * model.description().precision()
                            + model.box().angleBits();
                    model = model.refined(Math.min(precision, MOST_BITS));
                    continue;
                }
            }
            if (truth > 0) {
                model.reach(roots);
            }
            return truth > 0 && model.exact().satisfies(List.of()) && model.exists() ? model : null;
        }
    }

    private static int truth(InexactModel model, List<Literal> roots) {
        int truth = 1;
        for (int i = 0; i < roots.size() && truth >= 0; i++) {
            truth = Math.min(truth, model.truth(roots.get(i)));
        }
        return truth;
    }

    /**
     * Returns false if an atom is left that no precision would decide. A strict inequality is left to higher precisions. A weak one may be tight, and gets the given work.
     */
    private boolean proveClaims(InexactModel model, List<Literal> atoms, long patience, long ifWeak) {
        for (Literal atom : atoms) {
            if (model.truth(atom) != 0) {
                continue;
            }
            boolean hopeless = atom.isEquation()
                    || !model.box().of(atom.polynomial()).range().isBounded();
            long budget = hopeless ? patience : atom.isStrict() ? 0 : ifWeak;
            Step refutation = null;
            if (budget > 0) {
                List<Literal> literals = model.premises(atom.polynomial().variables());
                literals.add(atom.not());
                refutation = prover.refute(literals, budget);
            }
            if (refutation != null) {
                model.accept(new Claim(atom, Deduction.discharge(refutation)));
            } else if (hopeless) {
                return false;
            }
        }
        return true;
    }
}
