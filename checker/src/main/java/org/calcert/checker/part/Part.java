package org.calcert.checker.part;

import java.util.List;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Fault;
import org.calcert.checker.script.Operators;
import org.calcert.checker.script.Value;
import org.calcert.checker.script.Word;

/**
 * One theory: its kinds of definition, its rules, and the words of a script that stand for its variables. How such a
 * variable is defined and evaluated is up to its {@link Operation}. Each check has its own objects of this class. Whatever
 * a part does not override is rejected.
 */
public abstract class Part {
    private final String name;

    protected Part(String name) {
        this.name = name;
    }

    /** What users call this part. */
    public final String name() {
        return name;
    }

    /** Whether a definition, a step or an answer is this part's. */
    public abstract boolean has(Object record);

    /** The number of the variable that one of its definitions stands for, or another thing that ids can stand for. */
    public Object define(Definition definition, Definitions definitions) {
        throw new Violation(Parts.RULE, "the part " + name + " does not have this kind");
    }

    /** Returns only if one of its steps is right. Premises are got by {@link Lemmas#cite}, which records them. */
    public void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas) {
        throw new Violation(Parts.RULE, "the part " + name + " does not have the rule " + step.rule());
    }

    /** The names that it gives meaning to. */
    public List<Word> words() {
        return List.of();
    }

    /** What one of its words stands for. Throws a {@link Fault} if the command must be skipped. */
    public Value read(String word, List<Value> args, Operators operators) {
        throw Fault.outside(word);
    }
}
