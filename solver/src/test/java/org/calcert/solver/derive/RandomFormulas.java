package org.calcert.solver.derive;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.RealTerm;

/** Small formulas that are degenerate on purpose: few variables, tiny coefficients and repeated factors. */
final class RandomFormulas {
    private final Random random;
    private final boolean linear;

    RandomFormulas(long seed, boolean linear) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.linear = linear;
    }

    /** Each letter is a variable: Bool if it is p, q or r, and else real. */
    static List<Expression> variables(String letters) {
        return letters.chars()
                .mapToObj(letter -> "pqr".indexOf(letter) >= 0
                        ? (Expression) BoolTerm.variable(Character.toString(letter))
                        : RealTerm.variable(Character.toString(letter)))
                .toList();
    }

    BoolTerm conjunction(String letters, int size) {
        return BoolTerm.all(Stream.generate(() -> formula(letters, 1 + random.nextInt(2)))
                .limit(size)
                .toList());
    }

    BoolTerm formula(String letters, int atoms) {
        if (atoms == 1) {
            return atom(letters);
        }
        int left = 1 + random.nextInt(atoms - 1);
        BoolTerm a = formula(letters, left);
        BoolTerm b = formula(letters, atoms - left);
        return switch (random.nextInt(8)) {
            case 0 -> a.xor(b);
            case 1 -> a.implies(b);
            case 2, 3, 4 -> a.or(b);
            default -> a.and(b);
        };
    }

    BoolTerm quantified(String bound, BoolTerm body) {
        return random.nextBoolean() ? BoolTerm.exists(variables(bound), body) : BoolTerm.forall(variables(bound), body);
    }

    private BoolTerm atom(String letters) {
        if (pick(variables(letters)) instanceof BoolTerm bool) {
            return random.nextBoolean() ? bool : bool.not();
        }
        RealTerm left = summand(letters).plus(summand(letters));
        RealTerm right = random.nextInt(3) == 0 ? summand(letters) : RealTerm.of(random.nextInt(5) - 2);
        return switch (random.nextInt(8)) {
            case 0 -> left.lt(right);
            case 1 -> left.le(right);
            case 2 -> left.gt(right);
            case 3 -> left.ge(right);
            case 4 -> left.ne(right);
            case 5 -> left.abs().le(right.plus(2));
            default -> left.eq(right);
        };
    }

    private RealTerm summand(String letters) {
        List<Expression> reals = variables(letters.replaceAll("[pqr]", ""));
        RealTerm term = (RealTerm) pick(reals);
        while (!linear && random.nextInt(5) < 2 && term.toString().length() < 10) {
            term = term.times((RealTerm) pick(reals));
        }
        return term.times(pick(List.of(-2, -1, 1, 1, 3)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
