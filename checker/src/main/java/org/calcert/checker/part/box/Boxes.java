package org.calcert.checker.part.box;

import java.util.HashMap;
import java.util.Map;
import org.calcert.certificate.Inexact;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.part.Part;
import org.calcert.checker.part.model.Approximation;
import org.calcert.checker.part.model.Assignment;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;

/** The rule {@code box}, and the key {@code inexact} of a model. No other part computes with rounded numbers. */
public final class Boxes extends Part implements Approximation.Source {
    /** For each precision that was asked for, its constants and series. */
    private final Map<Integer, Elementary> arithmetics = new HashMap<>();

    public Boxes() {
        super("boxes");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Step.Box || record instanceof Inexact;
    }

    @Override
    public void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas) {
        Step.Box box = (Step.Box) step;
        new BoxRule(box, clause, definitions, arithmetic(box.precision())).verify(box.solved());
    }

    @Override
    public Approximation approximate(Inexact written, Definitions definitions, Assignment assignment) {
        BoxModel model = new BoxModel(written.precision(), definitions, assignment, arithmetic(written.precision()));
        model.verify(written);
        return model;
    }

    private Elementary arithmetic(int bits) {
        return arithmetics.computeIfAbsent(bits, Elementary::new);
    }
}
