package org.calcert.checker.part.transcendental;

import java.util.List;
import java.util.Objects;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Operator;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Operators;
import org.calcert.checker.script.Value;
import org.calcert.checker.script.Word;
import org.jspecify.annotations.Nullable;

/** The transcendental functions with their defining clauses, and the rule {@code law}. */
public final class Transcendentals extends Part {
    public Transcendentals() {
        super("transcendental");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Step.Law
                || (record instanceof Definition.Operation written && function(written.operator()) != null);
    }

    private static @Nullable Transcendental function(Operator operator) {
        for (Transcendental function : Transcendental.values()) {
            if (function.name().equals(operator.name())) {
                return function;
            }
        }
        return null;
    }

    @Override
    public Object define(Definition definition, Definitions definitions) {
        Definition.Operation written = (Definition.Operation) definition;
        return definitions.variable(Objects.requireNonNull(function(written.operator())), written.args());
    }

    @Override
    public void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas) {
        new LawRule((Step.Law) step, clause, definitions).verify();
    }

    @Override
    public List<Word> words() {
        return TranscendentalTerms.words();
    }

    @Override
    public Value read(String word, List<Value> args, Operators operators) {
        return new TranscendentalTerms(operators).read(word, args);
    }
}
