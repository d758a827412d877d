package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.calcert.certificate.Model;
import org.calcert.certificate.Query;
import org.junit.jupiter.api.Test;

/**
 * Random walks over small whole values, with pushes, pops and assertions. The checker must accept the models, whole
 * or of changes, for exactly as long as a plain evaluation of all active assertions does.
 */
class ModelChangesPropertyTest {
    private static final List<String> NAMES = List.of("x", "y", "z", "p", "q", "x/y", "z/y", "z/0", "choice");

    /** A formula with the variables of terms that it reaches. */
    private record Formula(String text, List<String> reaches, Predicate<Map<String, Integer>> holds) {}

    private static final List<Formula> ATOMS = List.of(
            new Formula("p", List.of(), m -> m.get("p") == 1),
            new Formula("q", List.of(), m -> m.get("q") == 1),
            new Formula("(> x y)", List.of(), m -> m.get("x") > m.get("y")),
            new Formula("(= (* y z) 0)", List.of(), m -> m.get("y") * m.get("z") == 0),
            new Formula("(> (/ x y) 0)", List.of("x/y"), m -> m.get("x/y") > 0),
            new Formula("(= (/ z y) x)", List.of("z/y"), m -> m.get("z/y").equals(m.get("x"))),
            new Formula("(> (/ z 0) 0)", List.of("z/0"), m -> m.get("z/0") > 0),
            new Formula("(> (ite p x (/ z 0)) 0)", List.of("choice", "z/0"), m -> m.get("choice") > 0));

    private final Random random = new Random(1);

    private Formula formula(int depth) {
        if (depth == 0) {
            return ATOMS.get(random.nextInt(ATOMS.size()));
        }
        Formula a = formula(depth - 1);
        Formula b = formula(random.nextInt(depth));
        List<String> reaches = new ArrayList<>(a.reaches);
        reaches.addAll(b.reaches);
        String args = a.text + " " + b.text + ")";
        return switch (random.nextInt(4)) {
            case 0 -> new Formula("(not " + a.text + ")", a.reaches, a.holds.negate());
            case 1 -> new Formula("(xor " + args, reaches, m -> a.holds.test(m) != b.holds.test(m));
            case 2 -> new Formula("(=> " + args, reaches, a.holds.negate().or(b.holds));
            default -> new Formula("(or " + args, reaches, a.holds.or(b.holds));
        };
    }

    private static boolean isModel(Map<String, Integer> m, Iterable<Formula> active) {
        Map<Integer, Integer> overZero = new HashMap<>();
        boolean right = true;
        for (Formula formula : active) {
            right &= formula.holds.test(m);
            for (String name : formula.reaches) {
                int value = m.get(name);
                if (name.equals("choice")) {
                    right &= value == m.get(m.get("p") == 1 ? "x" : "z/0");
                } else {
                    int numerator = m.get(name.substring(0, 1));
                    int denominator = m.getOrDefault(name.substring(2), 0);
                    right &= denominator == 0
                            ? overZero.computeIfAbsent(numerator, key -> value) == value
                            : value * denominator == numerator;
                }
            }
        }
        return right;
    }

    /** Returns the number of queries that had a right model. */
    private int walk() {
        Proof proof = new Proof();
        Map<String, String> variables = new HashMap<>(Map.of("x", "x", "y", "y", "z", "z"));
        for (String name : List.of("x/y", "z/y", "z/0")) {
            variables.put(name, "#" + proof.quotient(name.substring(0, 1), name.substring(2)));
        }
        variables.put("choice", "#" + proof.choice(proof.bool("p"), "x", variables.get("z/0")));
        Map<String, Integer> model = new HashMap<>();
        NAMES.forEach(name -> model.put(name, 0));
        proof.sat(
                of(), variables.values().stream().map(v -> proof.value(v, "0")).toArray(Model.Value[]::new));
        StringBuilder script = new StringBuilder(DECLARE + "(check-sat)");
        Deque<Formula> active = new ArrayDeque<>();
        int right = 1;
        while (right < 40 && isModel(model, active)) {
            while (!active.isEmpty() && random.nextInt(8) < active.size()) {
                active.pop();
                script.append("(pop)");
            }
            if (random.nextBoolean()) {
                active.push(formula(random.nextInt(3)));
                script.append("(push)(assert " + active.element().text + ")");
            }
            script.append("(check-sat)");
            Map<String, Integer> changes = changes(model, active);
            model.putAll(changes);
            boolean whole = random.nextInt(5) == 0;
            Map<String, Integer> listed = whole ? model : changes;
            proof.answer(new Query.Sat(new Model(
                    bools(proof, listed, 1),
                    NAMES.stream()
                            .filter(name -> listed.containsKey(name) && variables.containsKey(name))
                            .map(name -> proof.value(variables.get(name), "" + listed.get(name)))
                            .toList(),
                    List.of(),
                    !whole,
                    whole ? of() : bools(proof, listed, 0))));
            right += isModel(model, active) ? 1 : 0;
        }
        Result result = proof.check(script.toString());
        assertEquals(
                isModel(model, active) ? Status.VERIFIED : Status.REJECTED, result.status(), script + proof.json());
        assertEquals(
                right,
                result.verdicts().stream()
                        .filter(verdict -> verdict.outcome() == Verdict.Outcome.SAT)
                        .count(),
                script + proof.json());
        return right;
    }

    /** A few changes, which mostly give a model. */
    private Map<String, Integer> changes(Map<String, Integer> model, Iterable<Formula> active) {
        Map<String, Integer> changes = new HashMap<>();
        for (int tries = random.nextInt(5) == 0 ? 1 : 300; tries > 0; tries--) {
            changes.clear();
            for (int i = random.nextInt(4); i > 0; i--) {
                changes.put(NAMES.get(random.nextInt(NAMES.size())), random.nextInt(2));
            }
            Map<String, Integer> next = new HashMap<>(model);
            next.putAll(changes);
            if (isModel(next, active)) {
                break;
            }
        }
        return changes;
    }

    private static int[] bools(Proof proof, Map<String, Integer> changes, int value) {
        return List.of("p", "q").stream()
                .filter(name -> changes.getOrDefault(name, -1) == value)
                .mapToInt(proof::bool)
                .toArray();
    }

    @Test
    void changesAreJudgedAsWholeModelsAre() {
        int right = IntStream.range(0, Integer.getInteger("walks", 300))
                .map(i -> walk())
                .sum();
        assertTrue(right > 2000, "the walks are too short to show much: " + right);
    }
}
