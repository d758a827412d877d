package org.calcert.checker.part.integer;

import java.util.List;
import java.util.Objects;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Operator;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.part.Part;
import org.calcert.checker.part.Parts;
import org.calcert.checker.part.combination.Combinations;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Operators;
import org.calcert.checker.script.Value;
import org.calcert.checker.script.Word;
import org.jspecify.annotations.Nullable;

/** The operations and rules for the sort Int. */
public final class WholeNumbers extends Part {
    private final Parts parts;

    public WholeNumbers(Parts parts) {
        super("integers");
        this.parts = parts;
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Step.Branch
                || record instanceof Step.Rounded
                || (record instanceof Definition.Operation written && operation(written.operator()) != null);
    }

    private static @Nullable Operation operation(Operator operator) {
        return operator == Operator.FLOOR
                ? Rounding.FLOOR
                : operator == Operator.DIV ? Rounding.DIV : operator == Operator.MOD ? Rounding.MOD : null;
    }

    @Override
    public Object define(Definition definition, Definitions definitions) {
        Definition.Operation written = (Definition.Operation) definition;
        return definitions.variable(Objects.requireNonNull(operation(written.operator())), written.args());
    }

    @Override
    public void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas) {
        if (step instanceof Step.Rounded sum) {
            parts.use(Combinations.class);
            new RoundedRule(definitions.formulas()).verify(sum.summands(), sum.equations(), clause, definitions);
        } else {
            BranchRule.verify(
                    definitions.polynomial(((Step.Branch) step).polynomial()), clause, definitions.formulas());
        }
    }

    @Override
    public List<Word> words() {
        return List.of(
                new Word("to_int", 2, 1, 1),
                new Word("is_int", 2, 1, 1),
                new Word("div", 2, 2, Integer.MAX_VALUE),
                new Word("mod", 2, 2, 2),
                new Word("rem", 3, 2, 2));
    }

    @Override
    public Value read(String word, List<Value> args, Operators operators) {
        return new IntegerTerms(operators).read(word, args);
    }
}
