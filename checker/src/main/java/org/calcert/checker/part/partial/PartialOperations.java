package org.calcert.checker.part.partial;

import java.util.List;
import org.calcert.certificate.Definition;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.script.Operators;
import org.calcert.checker.script.Value;
import org.calcert.checker.script.Word;

/** Division and the square root. */
public final class PartialOperations extends Part {
    public PartialOperations() {
        super("partial");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Definition.Quotient || record instanceof Definition.Sqrt;
    }

    @Override
    public Object define(Definition definition, Definitions definitions) {
        return definition instanceof Definition.Quotient quotient
                ? definitions.variable(Partial.QUOTIENT, quotient.numerator(), quotient.denominator())
                : definitions.variable(Partial.SQRT, ((Definition.Sqrt) definition).radicand());
    }

    /** The reader divides by nonzero constants itself, and passes on the other divisions one by one. */
    @Override
    public List<Word> words() {
        return List.of(new Word("/", 1, 2, 2), new Word("sqrt", 2, 1, 1));
    }

    @Override
    public Value read(String word, List<Value> args, Operators operators) {
        return operators.variable(word.equals("/") ? Partial.QUOTIENT : Partial.SQRT, args);
    }
}
