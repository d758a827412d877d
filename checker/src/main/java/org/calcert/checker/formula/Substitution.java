package org.calcert.checker.formula;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.limit.Worker;

/**
 * Puts polynomials for bound variables, all at once. Each must be one that its variable's sort admits. Nothing is
 * captured, because a quantifier in the table binds only canonical variables, and those are free in no polynomial that a
 * script or a certificate can write.
 */
public final class Substitution {
    private final Formulas formulas;
    private final Map<Integer, Fraction> variables;
    private final Map<Integer, Integer> literals = new HashMap<>();

    /** For a renaming, the lowest variable that it changes, which no earlier node can contain; else 0. */
    private final int lowestRenamed;

    /** Whether it renames constants of the script, which closed nodes have too. */
    private boolean ofConstants;

    public Substitution(Formulas formulas, Map<Integer, Fraction> images) {
        this(formulas, images, 0);
    }

    /** A renaming keeps the height of every formula, so its quantifiers keep their canonical variables. */
    Substitution(Formulas formulas, Map<Integer, Fraction> images, int lowestRenamed) {
        this.formulas = formulas;
        this.variables = new HashMap<>(images);
        this.lowestRenamed = lowestRenamed;
    }

    /** Puts a variable of the same sort for each of one or more constants, or for a Bool one an atom. */
    public static Substitution ofConstants(Formulas formulas, Map<Integer, Integer> images) {
        Substitution renaming = new Substitution(formulas, Map.of(), Collections.min(images.keySet()));
        renaming.literals.putAll(images);
        renaming.ofConstants = true;
        return renaming;
    }

    public int apply(int literal) {
        Worker.spend(50);
        int id = Math.abs(literal);
        Node node = formulas.node(id);
        if (lowestRenamed > 0
                ? (node.isClosed() && !ofConstants) || id < lowestRenamed
                : node.level() <= node.height()) {
            return literal;
        }
        Integer image = literals.get(id);
        if (image == null) {
            image = ofConstants && node.parts().length == 0 ? id : rebuild(node);
            literals.put(id, image);
        }
        return literal > 0 ? image : -image;
    }

    private Fraction apply(Fraction p) {
        for (int variable : p.numerator().variables()) {
            if (!variables.containsKey(variable)) {
                variables.put(variable, Fraction.variable(apply(variable)));
            }
        }
        return p.substitute(variables);
    }

    private int rebuild(Node node) {
        Worker.spend(1000);
        int[] args = new int[node.args().length];
        Arrays.setAll(args, i -> apply(node.args()[i]));
        return switch (node.kind()) {
            case BOUND, CANONICAL -> formulas.bound(node.name(), node.sort());
            case EXISTS -> lowestRenamed > 0 ? formulas.quantifier(node.label(), args[0]) : requantify(node, args[0]);
            case OPERATION ->
                formulas.variable(
                        node.operation(),
                        args,
                        node.operands().stream().map(this::apply).toList());
            case POSITIVE, NEGATIVE, ZERO -> formulas.atom(node.sign(), apply(node.operand(0)));
            case AND, XOR, ITE -> formulas.connective(node.kind(), args);
            case CONSTANT, BOOL, TRUE -> throw new IllegalStateException("no variable is free in a constant");
        };
    }

    /** The height may have changed, so the body has had its canonical variables replaced by bound ones of their names. */
    private int requantify(Node exists, int body) {
        List<?> sorts = (List<?>) exists.label();
        int[] bound = new int[sorts.size()];
        Arrays.setAll(bound, i -> formulas.bound(exists.height() + "." + i, (Sort) sorts.get(i)));
        return formulas.exists(bound, body);
    }
}
