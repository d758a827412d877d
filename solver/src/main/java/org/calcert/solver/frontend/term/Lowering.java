package org.calcert.solver.frontend.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Turns closed terms into the formulas and polynomials of one table. Throws {@link Limits.Exceeded}. */
public final class Lowering {
    private final Formulas formulas;
    private final Meanings meanings;
    private final Map<Variable, Sum> constants = new HashMap<>();

    /** Closed shared terms. An entry goes only when nobody can ask for it, so the collector decides no result. */
    private final Map<Term, Object> closed = new WeakHashMap<>();

    /** A variable has one index however often its quantifier is expanded: no argument can have it free. */
    private final Map<Term, Integer> bound = new WeakHashMap<>();

    public Lowering(Formulas formulas) {
        this.formulas = formulas;
        this.meanings = new Meanings(formulas);
    }

    public Formulas formulas() {
        return formulas;
    }

    public Literal literal(Term term) {
        return (Literal) lower(term);
    }

    public RationalPolynomial polynomial(Term term) {
        return ((Sum) lower(term)).polynomial();
    }

    private Object lower(Term term) {
        if (term.quantifierDepth() > Limits.QUANTIFIER_DEPTH) {
            throw new Limits.Exceeded("quantifiers nested deeper than " + Limits.QUANTIFIER_DEPTH);
        }
        Object value;
        try {
            value = Work.within(Limits.EXPANSION_WORK, new Walk(term));
        } catch (OutOfMemoryError full) {
            closed.clear();
            throw new Limits.Exceeded("the expanded term does not fit in memory");
        }
        if (value == null) {
            throw new Limits.Exceeded("the term takes too much work to expand");
        }
        return value;
    }

    private Object constant(Term term) {
        if (term.sort() == Sort.BOOL) {
            return formulas.bool(term.name());
        }
        Variable meaning = new Variable.Declared(term.name(), term.sort());
        Sum known = constants.get(meaning);
        if (known == null) {
            known = Sum.variable(formulas.index(meaning));
            constants.put(meaning, known);
        }
        return known;
    }

    private int index(Term variable) {
        Sort sort = variable.sort() == Sort.BOOL ? Sort.REAL : variable.sort();

        return bound.computeIfAbsent(variable, unused -> formulas.bound(variable.name(), sort));
    }

    private Object variable(Term term) {
        int index = index(term);
        return term.sort() == Sort.BOOL ? formulas.positive(Polynomial.variable(index)) : Sum.variable(index);
    }

    private int[] indices(Term.Quantifier quantifier) {
        return quantifier.variables().stream().mapToInt(this::index).toArray();
    }

    /** From the values of its body and of the terms of its patterns. */
    private Literal quantified(Term.Quantifier quantifier, Object[] values) {
        Literal body = (Literal) values[0];
        Literal exists = formulas.exists(indices(quantifier), quantifier.universal() ? body.not() : body);
        List<int[]> patterns = new ArrayList<>();
        int at = 1;
        for (List<Term> terms : quantifier.patterns()) {
            int[] pattern = new int[terms.size()];
            for (int i = 0; i < pattern.length; i++) {
                pattern[i] = variableOf(values[at++]);
            }
            if (Arrays.stream(pattern).allMatch(part -> part >= 0 && formulas.variable(part) instanceof Application)) {
                patterns.add(pattern);
            }
        }
        formulas.addPatterns(exists.formula(), patterns);
        return quantifier.universal() ? exists.not() : exists;
    }

    /** The variable that a value is, or that an atom has alone; else −1. */
    private static int variableOf(Object value) {
        if (value instanceof Literal literal) {
            return literal.isConstraint()
                    ? RationalPolynomial.of(literal.polynomial()).asVariable()
                    : -1;
        }
        return ((Sum) value).polynomial().asVariable();
    }

    /** One expansion of a macro: the values of its parameters, and of the shared terms that depend on them. */
    private record Expansion(List<Object> key, Object[] arguments, Map<Term, Object> shared) {}

    /** A term whose arguments are being lowered. A call has one more value than arguments: that of its body. */
    private static final class Frame {
        final @Nullable Frame parent;
        final Term term;
        /** Its arguments, and then the terms of its patterns. */
        final Term[] args;

        final Object[] values;
        int count;
        Expansion expansion;

        Frame(@Nullable Frame parent, Term term, Expansion expansion) {
            this.parent = parent;
            this.term = term;
            this.expansion = expansion;
            this.args = term.kind() != Term.Kind.QUANTIFIER
                    ? term.args()
                    : Stream.concat(
                                    Stream.of(term.args()),
                                    term.quantifier().patterns().stream().flatMap(List::stream))
                            .toArray(Term[]::new);
            this.values = new Object[args.length + (term.kind() == Term.Kind.CALL ? 1 : 0)];
        }
    }

    private final class Walk implements Supplier<@Nullable Object> {
        private final Term root;
        private final Expansion outermost = new Expansion(List.of(), new Object[0], Map.of());
        private final Map<List<Object>, Object> calls = new HashMap<>();
        private int innerCalls;

        Walk(Term root) {
            this.root = root;
        }

        @Override
        public Object get() {
            Object known = known(root, outermost);
            if (known != null) {
                return known;
            }
            Frame frame = new Frame(null, root, outermost);
            while (true) {
                if (frame.count < frame.values.length) {
                    frame = descend(frame);
                    continue;
                }
                Object value = finish(frame);
                Frame parent = frame.parent;
                if (parent == null) {
                    return value;
                }
                parent.values[parent.count++] = value;
                frame = parent;
            }
        }

        /** Gives the frame its next value, or else returns a frame that will. */
        private Frame descend(Frame frame) {
            Term[] args = frame.args;
            Term next = frame.count < args.length
                    ? args[frame.count]
                    : frame.term.macro().body();
            Object value = frame.count < args.length ? null : enterCall(frame);
            if (value == null) {
                value = known(next, frame.expansion);
            }
            if (value == null) {
                return new Frame(frame, next, frame.expansion);
            }
            frame.values[frame.count++] = value;
            return frame;
        }

        /** Moves the frame into the macro's body, and returns the value of an equal earlier call if there was one. */
        private @Nullable Object enterCall(Frame frame) {
            List<Object> key = new ArrayList<>(frame.values.length);
            key.add(frame.term.macro());
            for (int i = 0; i < frame.count; i++) {
                key.add(frame.values[i] instanceof Sum sum ? sum.polynomial() : frame.values[i]);
            }
            Object earlier = calls.get(key);
            if (earlier == null && frame.expansion != outermost && ++innerCalls > Limits.TERMS) {
                throw new Limits.Exceeded("defined functions make more than " + Limits.TERMS + " different calls");
            }
            frame.expansion = new Expansion(key, frame.values, new HashMap<>(2));
            return earlier;
        }

        private @Nullable Object known(Term term, Expansion expansion) {
            return switch (term.kind()) {
                case CONSTANT -> constant(term);
                case NUMBER -> Sum.of(term.value());
                case PARAMETER -> expansion.arguments[term.index()];
                case SHARED -> (term.isOpen() ? expansion.shared : closed).get(term);
                case VARIABLE -> variable(term);
                case ALGEBRAIC -> Sum.variable(formulas.algebraic(term.root()));
                case QUANTIFIER -> {
                    // Indices ascend in the order in which the variables are written.
                    indices(term.quantifier());
                    yield null;
                }
                case CONSTRUCTOR -> {
                    formulas.note(Feature.FUNCTIONS);
                    yield Sum.of(Rational.of(term.index()));
                }
                case APPLICATION, CALL, FUNCTION -> null;
            };
        }

        private Object finish(Frame frame) {
            Term term = frame.term;
            Work.spend(5L + frame.count);
            if (term.kind() == Term.Kind.APPLICATION) {
                return meanings.apply(term.operator(), frame.values);
            } else if (term.kind() == Term.Kind.FUNCTION) {
                return meanings.apply(term.function(), frame.values);
            } else if (term.kind() == Term.Kind.QUANTIFIER) {
                return quantified(term.quantifier(), frame.values);
            }
            Object value = frame.values[frame.count - 1];
            if (term.kind() == Term.Kind.CALL) {
                calls.put(frame.expansion.key, value);
            } else {
                (term.isOpen() ? frame.expansion.shared : closed).put(term, value);
            }
            return value;
        }
    }
}
