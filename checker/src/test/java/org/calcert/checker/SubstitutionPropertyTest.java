package org.calcert.checker;

import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Random formulas over three bound variables, which shadow and capture each other all the time. A plain model of them,
 * with de Bruijn indices, says which are instances of which, and what is free.
 */
class SubstitutionPropertyTest {
    private static final List<String> NAMES = List.of("A", "B", "C");

    /** A variable is its name, with no parts. An atom is a + 2 b + 1 > 0. An exists has its variable as its first part. */
    private record Tree(String kind, List<Tree> parts) {
        static Tree of(String kind, Tree... parts) {
            return new Tree(kind, List.of(parts));
        }
    }

    private final Random random = new Random(1);
    private int fresh;

    private String name() {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private Tree term(int depth) {
        return switch (depth <= 0 ? 0 : random.nextInt(6)) {
            case 1 -> Tree.of("choice", formula(depth - 1), term(0));
            case 2 -> Tree.of("quotient", term(depth - 1), term(0));
            case 3 -> Tree.of("sqrt", term(depth - 1));
            default -> Tree.of(name());
        };
    }

    private Tree formula(int depth) {
        return switch (depth <= 0 ? 0 : random.nextInt(5)) {
            case 0 -> Tree.of("atom", term(depth - 1), term(depth - 2));
            case 1 -> Tree.of("and", formula(depth - 1), formula(depth - 2));
            default -> Tree.of("exists", Tree.of(name()), formula(depth - 1));
        };
    }

    /** Without renaming, the quantifiers capture. */
    private Tree substitute(Tree tree, Map<String, Tree> images, boolean renaming) {
        Map<String, Tree> inner = new HashMap<>(images);
        if (tree.kind.equals("exists")) {
            Tree variable = tree.parts.get(0);
            inner.put(variable.kind, renaming ? Tree.of("F" + fresh++) : variable);
        }
        return images.getOrDefault(
                tree.kind,
                new Tree(
                        tree.kind,
                        tree.parts.stream()
                                .map(part -> substitute(part, inner, renaming))
                                .toList()));
    }

    private static String nameless(Tree tree, List<String> binders) {
        List<String> inner = new ArrayList<>(binders);
        if (tree.kind.equals("exists")) {
            inner.add(0, tree.parts.get(0).kind);
        }
        return binders.contains(tree.kind)
                ? "" + binders.indexOf(tree.kind)
                : tree.kind
                        + tree.parts.stream().map(part -> nameless(part, inner)).toList();
    }

    private static int define(Tree tree, Proof proof) {
        List<Integer> ids = tree.parts.stream().map(part -> define(part, proof)).toList();
        return switch (tree.kind) {
            case "choice" -> proof.choice(ids.get(0), "#" + ids.get(1), "1");
            case "quotient" -> proof.quotient("#" + ids.get(0), "#" + ids.get(1));
            case "sqrt" -> proof.sqrt("#" + ids.get(0));
            case "atom" -> proof.atom("#" + ids.get(0) + " + 2*#" + ids.get(1) + " + 1 >");
            case "and" -> proof.and(ids.get(0), -ids.get(1));
            case "exists" -> proof.exists("#" + ids.get(0), -ids.get(1));
            default -> proof.real(tree.kind);
        };
    }

    private static boolean isInstance(Tree claimed, Tree formula, Map<String, Tree> images) {
        Proof proof = new Proof();
        int p = proof.bool("p");
        String[] substitution = NAMES.stream()
                .filter(images::containsKey)
                .flatMap(name -> Stream.of(name, "#" + define(images.get(name), proof)))
                .toArray(String[]::new);
        proof.instance(
                proof.resolve(of(p, -p, define(formula, proof))), of(p, -p, define(claimed, proof)), substitution);
        return proof.lemmas().status() == Status.VERIFIED;
    }

    @Test
    void anInstanceIsAcceptedUnlessItCaptures() {
        int captures = 0;
        for (int i = 0; i < Integer.getInteger("formulas", 300); i++) {
            Tree formula = formula(5);
            Map<String, Tree> images = new HashMap<>();
            images.put(name(), term(3));
            images.put(name(), term(3));
            Tree right = substitute(formula, images, true);
            Tree naive = substitute(formula, images, false);
            boolean same = nameless(right, List.of()).equals(nameless(naive, List.of()));
            assertTrue(isInstance(right, formula, images), formula + " " + images);
            assertEquals(same, isInstance(naive, formula, images), formula + " " + images);
            captures += same ? 0 : 1;
        }
        assertTrue(captures > 30, "too few captures to show much: " + captures);
    }

    @Test
    void generalizeIsAcceptedUnlessTheVariableIsFree() {
        int free = 0;
        for (int i = 0; i < Integer.getInteger("formulas", 300); i++) {
            Tree formula = formula(5);
            Proof proof = new Proof();
            int p = proof.bool("p");
            int other = define(formula, proof);
            int f = proof.exists("A", proof.bool("q"));
            proof.generalize(f, proof.resolve(of(p, -p, other, -proof.bool("q"))), p, -p, other, -f);
            boolean isFree = nameless(formula, List.of()).contains("A");
            assertEquals(
                    isFree ? Status.REJECTED : Status.VERIFIED, proof.lemmas().status(), "" + formula);
            free += isFree ? 1 : 0;
        }
        assertTrue(free > 30, "too few free variables to show much: " + free);
    }
}
