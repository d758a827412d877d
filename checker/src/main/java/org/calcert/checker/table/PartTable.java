package org.calcert.checker.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Part;
import org.calcert.checker.part.Parts;
import org.calcert.checker.part.algebraic.AlgebraicNumbers;
import org.calcert.checker.part.box.Boxes;
import org.calcert.checker.part.combination.Combinations;
import org.calcert.checker.part.covering.Coverings;
import org.calcert.checker.part.derivation.Derivations;
import org.calcert.checker.part.function.Functions;
import org.calcert.checker.part.integer.WholeNumbers;
import org.calcert.checker.part.interpretation.Interpretations;
import org.calcert.checker.part.model.Models;
import org.calcert.checker.part.optimum.Optima;
import org.calcert.checker.part.partial.PartialOperations;
import org.calcert.checker.part.quantifier.Quantifiers;
import org.calcert.checker.part.transcendental.Transcendentals;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.proof.Table;
import org.calcert.checker.script.Operators;
import org.calcert.checker.script.Value;
import org.calcert.checker.script.Vocabulary;
import org.calcert.checker.script.Word;
import org.jspecify.annotations.Nullable;

/**
 * The table of parts. All that the kernel and the reader do not know comes here, and is rejected unless a part has it
 * and may be used. So the table also knows what a check has relied on.
 */
public final class PartTable implements Table, Vocabulary, Parts {
    /** The name under which the kernel's rules are listed. It is always in use. */
    public static final String KERNEL = "kernel";

    private final List<Part> parts;
    private final @Nullable Set<String> allowed;
    private final Map<String, Word> words = new HashMap<>();
    private final Map<String, Part> readers = new HashMap<>();

    /** For each part that was used, its rules that were. A check that has timed out may still add to it. */
    private final Map<String, Set<String>> used = new HashMap<>();

    /** All parts, of which only those with the given names may be used, unless that is null. */
    public PartTable(@Nullable Set<String> allowed) {
        this.allowed = allowed;
        this.parts = List.of(
                new Models(this),
                new Combinations(),
                new Coverings(),
                new Quantifiers(),
                new PartialOperations(),
                new AlgebraicNumbers(),
                new WholeNumbers(this),
                new Functions(),
                new Interpretations(),
                new Transcendentals(),
                new Boxes(),
                new Optima(this),
                new Derivations());
        used.put(KERNEL, new TreeSet<>());
        for (Part part : parts) {
            for (Word word : part.words()) {
                words.put(word.name(), word);
                readers.put(word.name(), part);
            }
        }
    }

    /** The names of the kernel and of all parts. */
    public List<String> names() {
        List<String> names = new ArrayList<>(List.of(KERNEL));
        for (Part part : parts) {
            names.add(part.name());
        }
        return names;
    }

    /** The parts that were used so far, in the table's order, each with its rules that were. */
    public synchronized Map<String, List<String>> used() {
        Map<String, List<String>> listed = new LinkedHashMap<>();
        for (String name : names()) {
            Set<String> rules = used.get(name);
            if (rules != null) {
                listed.put(name, List.copyOf(rules));
            }
        }
        return Collections.unmodifiableMap(listed);
    }

    @Override
    public <T extends Part> T use(Class<T> type) {
        for (Part part : parts) {
            if (type.isInstance(part)) {
                count(part.name(), null);
                return type.cast(part);
            }
        }
        throw new Violation(RULE, "the table lacks " + type.getSimpleName());
    }

    /** Counts a part as used, and one of its rules if that is given. */
    private synchronized void count(String part, @Nullable String rule) {
        Set<String> rules = used.get(part);
        if (rules == null) {
            Violation.unless(
                    allowed == null || allowed.contains(part),
                    RULE,
                    "this needs the part " + part + ", which is not allowed");
            rules = new TreeSet<>();
            used.put(part, rules);
        }
        if (rule != null) {
            rules.add(rule);
        }
    }

    @Override
    public Part owner(Object record) {
        for (Part part : parts) {
            if (part.has(record)) {
                count(part.name(), null);
                return part;
            }
        }
        throw new Violation(RULE, "no part of the checker has this kind, rule or answer");
    }

    @Override
    public Object define(Definition definition, Definitions definitions) {
        return owner(definition).define(definition, definitions);
    }

    @Override
    public void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas) {
        Part part = owner(step);
        count(part.name(), step.rule());
        part.verify(step, clause, definitions, lemmas);
    }

    @Override
    public void verifiedByKernel(Step step) {
        count(KERNEL, step.rule());
    }

    @Override
    public @Nullable Word word(String name) {
        return words.get(name);
    }

    @Override
    public Value read(String word, List<Value> args, Operators operators) {
        Part part = Objects.requireNonNull(readers.get(word));
        count(part.name(), null);
        return part.read(word, args, operators);
    }

    @Override
    public int exists(int[] variables, int body, Formulas formulas) {
        use(Quantifiers.class);
        return formulas.exists(variables, body);
    }

    @Override
    public int algebraic(Polynomial p, int index, Formulas formulas) {
        return use(AlgebraicNumbers.class).variable(p, index, formulas);
    }

    @Override
    public Sort sort(String name, List<String> constructors) {
        return use(Functions.class).sort(name, constructors);
    }

    @Override
    public Operation function(String name, List<Sort> args, Sort result) {
        return use(Functions.class).function(name, args, result);
    }
}
