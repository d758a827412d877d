package org.calcert.solver.derive;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Random linear formulas as text. The letters from i to n are Int, and the others Real. */
final class RandomPresburger {
    private static final List<String> RELATIONS = List.of("<", "<=", "=", "distinct", ">=", ">");

    private final Random random;

    RandomPresburger(long seed) {
        random = new Random(seed * 7919 + 13);
    }

    static String sort(char letter) {
        return letter >= 'i' && letter <= 'n' ? "Int" : "Real";
    }

    static String declarations(String letters) {
        return letters.chars()
                .mapToObj(c -> "(declare-const " + (char) c + " " + sort((char) c) + ")")
                .collect(Collectors.joining());
    }

    /** Binds the letters, from the outermost on, around a formula in them and the free ones. */
    String quantified(String free, String bound) {
        if (bound.isEmpty()) {
            return formula(free, 2);
        }
        char letter = bound.charAt(0);
        String body = quantified(free + letter, bound.substring(1));
        boolean universal = random.nextBoolean();
        return "(%s ((%s %s)) (%s %s %s))"
                .formatted(
                        universal ? "forall" : "exists",
                        letter,
                        sort(letter),
                        universal ? "or" : "and",
                        formula(free + letter, 0),
                        body);
    }

    String formula(String letters, int depth) {
        if (depth == 0) {
            return "(" + RELATIONS.get(random.nextInt(RELATIONS.size())) + " " + sum(letters) + " " + term(letters)
                    + ")";
        }
        String connective = List.of("and", "and", "or", "or", "xor").get(random.nextInt(5));
        return "(" + connective + " " + formula(letters, depth - 1) + " " + formula(letters, random.nextInt(depth))
                + ")";
    }

    private String sum(String letters) {
        return "(+ (* " + number() + " "
                + letters.charAt(letters.length() - 1 - random.nextInt(Math.min(2, letters.length()))) + ") " + number()
                + ")";
    }

    private String term(String letters) {
        char letter = letters.charAt(random.nextInt(letters.length()));
        return switch (random.nextInt(9)) {
            case 0 -> sort(letter).equals("Int") ? "(mod " + letter + " " + number() + ")" : "(to_int " + letter + ")";
            case 1 -> sort(letter).equals("Int") ? "(div " + letter + " " + number() + ")" : "(/ " + letter + " 2)";
            case 2 -> "(abs " + letter + ")";
            case 3, 4 -> sum(letters);
            default -> String.valueOf(letter);
        };
    }

    private String number() {
        int size = 1 + random.nextInt(3);
        return random.nextInt(3) == 0 ? "(- " + size + ")" : String.valueOf(size);
    }
}
