package org.calcert.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Covering.Origin;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Model;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Relation;
import org.calcert.checker.algebra.Factoring;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.algebra.Resultants;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.script.Script;
import org.calcert.checker.script.Text;
import org.calcert.checker.table.PartTable;
import org.jspecify.annotations.Nullable;

/**
 * A plain covering search for conjunctions of constraints, which derives the duties on its own and lists exactly the
 * entries that they need. It can be told to break one rule, and then "refutes" satisfiable problems.
 */
final class Search {
    /** The rule to break, or the empty text; if {@code listed}, its entries are written but their duties ignored. */
    record Cheat(String rule, boolean listed) {
        static final Cheat NONE = new Cheat("", false);
    }

    private record Bound(Polynomial polynomial, int index, Fraction value) {}

    private record Cell(
            @Nullable Bound lower, @Nullable Bound upper, boolean holdsEnds, Covering.Cell written, Owed owed) {}

    /** Duties, true for order; the entries that they took; and the highest level of a weak constraint. */
    private static final class Owed {
        final Map<Polynomial, Boolean> duties = new LinkedHashMap<>();
        final Map<String, Covering.Entry> entries = new LinkedHashMap<>();
        int weak = -1;

        void addAll(Owed other) {
            other.duties.forEach((p, order) -> duties.merge(p, order, Boolean::logicalOr));
            entries.putAll(other.entries);
            weak = Math.max(weak, other.weak);
        }
    }

    private record Refuted(Covering covering, Owed owed) {}

    private static final int TOP = Polynomial.TOP;

    private final Proof proof = new Proof();
    private final Formulas formulas = new Formulas();
    private final Reals reals = new Reals();
    private final Map<Integer, Fraction> sample = new HashMap<>();
    private final List<Model.Value> model = new ArrayList<>();
    private final Map<Integer, Integer> inputs = new LinkedHashMap<>();
    private final Cheat cheat;
    private final Random random;
    private int last;

    private Search(Cheat cheat, long seed) {
        this.cheat = cheat;
        this.random = new Random(seed);
    }

    /** The script declares its variables first, so that they are numbered 2, 3, and so on, in the search's order. */
    static String certificate(String script, Cheat cheat, long seed) {
        return new Search(cheat, seed).solve(script, script).json();
    }

    /** The proof of one script with the input steps of another, so that only its coverings can object. */
    static String transplanted(String script, String neighbour) {
        return new Search(Cheat.NONE, 0).solve(script, neighbour).json();
    }

    private List<Integer> assertions(String text) {
        Script script = new Script(
                new Text(text),
                formulas,
                new PartTable(null),
                note -> {
                    throw new IllegalArgumentException(note);
                },
                false);
        script.nextQuery(false);
        return Stream.iterate(script.scopes.top, Objects::nonNull, each -> each.below)
                .map(each -> each.literal)
                .toList();
    }

    private int input(int literal) {
        Node atom = formulas.node(literal);
        int p = atom.isAtom() ? id(atom.polynomial()) : 0;
        int id = atom.isAtom()
                ? proof.define(
                        i -> new Definition.Atom(i, Relation.valueOf(atom.kind().name()), p))
                : proof.truth();
        return proof.input(Integer.signum(literal) * id);
    }

    private Proof solve(String script, String claimed) {
        last = script.split("declare-const", -1).length;
        List<Integer> literals = assertions(script);
        List<Integer> written = assertions(claimed);
        for (int i = 0; i < literals.size(); i++) {
            if (literals.get(i) == Formulas.FALSE) {
                return proof.unsat(input(written.get(i)));
            } else if (literals.get(i) != Formulas.TRUE) {
                inputs.put(literals.get(i), input(written.get(i)));
            }
        }
        Refuted refuted = cover(2, true);
        return refuted == null
                ? proof.sat(Proof.of(), model.toArray(Model.Value[]::new))
                : proof.unsat(proof.cover(Proof.of(), refuted.covering));
    }

    /** Sweeps from the left, and builds a cell wherever none reaches on. Returns null on finding a solution. */
    private @Nullable Refuted cover(int x, boolean overPoint) {
        List<Cell> found = new ArrayList<>();
        List<Cell> chain = new ArrayList<>();
        while (chain.isEmpty() || chain.get(chain.size() - 1).upper != null) {
            Cell before = chain.isEmpty() ? null : chain.get(chain.size() - 1);
            Cell next = found.stream()
                    .filter(cell -> continues(before, cell))
                    .findFirst()
                    .orElse(null);
            if (next != null) {
                chain.add(next);
                continue;
            }
            Bound from = before == null ? null : before.upper;
            Bound to = found.stream()
                    .map(Cell::lower)
                    .filter(bound -> bound != null && (from == null || compare(from, bound) < 0))
                    .min(this::compare)
                    .orElse(null);
            Cell cell = before != null && !before.holdsEnds
                    ? cell(x, from.value, from, overPoint)
                    : cell(x, between(from, to), null, overPoint);
            if (cell == null) {
                return null;
            }
            found.add(cell);
        }
        Owed all = new Owed();
        for (int i = 0; i < chain.size(); i++) {
            all.addAll(chain.get(i).owed);
            if (i > 0 && chain.get(i).lower != null && !overPoint) {
                resultant(all, x, chain.get(i - 1).upper.polynomial, chain.get(i).lower.polynomial, "overlap");
            }
        }
        Covering covering = new Covering(
                variable(x), chain.stream().map(Cell::written).toList(), List.copyOf(all.entries.values()));
        all.entries.clear();
        all.duties.keySet().removeIf(p -> overPoint || level(p) == x);
        return new Refuted(covering, all);
    }

    private boolean continues(@Nullable Cell before, Cell cell) {
        if (before == null) {
            return cell.lower == null;
        }
        int start = cell.lower == null ? -1 : compare(cell.lower, before.upper);
        int end = cell.upper == null ? 1 : compare(cell.upper, before.upper);
        return (start < 0 || (start == 0 && (before.holdsEnds || cell.holdsEnds)))
                && (end > 0 || (end == 0 && cell.holdsEnds && !before.holdsEnds));
    }

    private int compare(Bound a, Bound b) {
        return reals.compare(a.value, b.value);
    }

    /** A simple rational strictly inside, found by bisection from a random start. */
    private Fraction between(@Nullable Bound from, @Nullable Bound to) {
        Fraction value = number(random.nextInt(5) - 2, 1);
        Fraction step = Fraction.ONE;
        int previous = 0;
        boolean turned = false;
        while (true) {
            int way = from != null && reals.compare(value, from.value) <= 0
                    ? 1
                    : to != null && reals.compare(value, to.value) >= 0 ? -1 : 0;
            if (way == 0) {
                return value.reduced();
            }
            turned |= way == -previous;
            step = previous == 0 ? step : step.multiply(turned ? number(1, 2) : number(2, 1));
            value = value.add(step.multiply(number(way, 1)));
            previous = way;
        }
    }

    private static Fraction number(int numerator, int denominator) {
        return new Fraction(Polynomial.of(BigInteger.valueOf(numerator)), BigInteger.valueOf(denominator));
    }

    private @Nullable Cell cell(int x, Fraction value, @Nullable Bound at, boolean overPoint) {
        sample.put(x, value);
        model.add(
                at == null
                        ? new Model.Exact(variable(x), rational(value))
                        : new Model.Indexed(variable(x), id(at.polynomial), at.index));
        Owed owed = new Owed();
        Covering.Reason reason = leaf(x, owed);
        if (reason == null) {
            Refuted inner = x == last ? null : cover(x + 1, overPoint && at != null);
            if (inner == null) {
                return null;
            }
            owed.addAll(inner.owed);
            reason = new Covering.ByCovering(inner.covering);
        }
        model.remove(model.size() - 1);
        Bound lower = at;
        Bound upper = at;
        Owed spelled = new Owed();
        owed.duties.forEach((p, order) -> {
            if (order && level(p) == x && restrict(p, x).isZero()) {
                derivatives(spelled, p, x);
            }
        });
        owed.addAll(spelled);
        List<Polynomial> own =
                owed.duties.keySet().stream().filter(p -> level(p) == x).toList();
        for (Bound root : own.stream().flatMap(p -> roots(p, x).stream()).toList()) {
            int side = reals.compare(root.value, value);
            if (side == 0 && at == null) {
                return cell(x, value, root, overPoint);
            }
            lower = side < 0 && (lower == null || compare(root, lower) > 0) ? root : lower;
            upper = side > 0 && (upper == null || compare(root, upper) < 0) ? root : upper;
        }
        if (!overPoint) {
            project(owed, x, own, lower, upper);
        }
        boolean closed = at == null && (cheat.rule.equals("strictness") || (owed.weak < x && random.nextBoolean()));
        Covering.Extent extent = at != null
                ? new Covering.Section(root(at))
                : new Covering.Sector(root(lower), root(upper), rational(value));
        return new Cell(lower, upper, closed || at != null, new Covering.Cell(extent, closed, List.of(), reason), owed);
    }

    private Covering.@Nullable Reason leaf(int x, Owed owed) {
        List<Integer> literals = new ArrayList<>(inputs.keySet());
        Collections.shuffle(literals, random);
        for (int literal : literals) {
            Node atom = formulas.node(literal);
            if (level(atom.polynomial()) == x && (atom.sign() == sign(atom.polynomial())) != literal > 0) {
                owed.weak = literal > 0 == (atom.sign() == 0) ? x : -1;
                owe(owed, atom.polynomial(), false, "leaf", entry(Origin.CONSTRAINT, 0, List.of(), atom.polynomial()));
                return new Covering.ByClause(inputs.get(literal));
            }
        }
        return null;
    }

    private void project(Owed owed, int x, List<Polynomial> own, @Nullable Bound lower, @Nullable Bound upper) {
        Stream.of(lower, upper).filter(Objects::nonNull).forEach(bound -> delineate(owed, x, bound.polynomial));
        if (lower != null && upper != null) {
            resultant(owed, x, lower.polynomial, upper.polynomial, "connected");
        }
        for (Polynomial p : own) {
            if (restrict(p, x).isZero()) {
                for (int power = 0; power <= p.degree(x); power++) {
                    coefficient(owed, x, p, power, "coefficients");
                }
            } else if (lower != null && lower == upper) {
                resultant(owed, x, p, lower.polynomial, "section");
                if (owed.duties.get(p) && sign(p) == 0) {
                    delineate(owed, x, p);
                }
            } else {
                delineate(owed, x, p);
                for (Bound root : roots(p, x)) {
                    resultant(
                            owed,
                            x,
                            p,
                            (reals.compare(root.value, sample.get(x)) < 0 ? lower : upper).polynomial,
                            "bounds");
                }
            }
        }
    }

    private void delineate(Owed owed, int x, Polynomial p) {
        coefficient(owed, x, p, p.degree(x), "leading");
        boolean constant = false;
        for (int power = 0; power <= p.degree(x); power++) {
            constant |= p.coefficient(x, power).isConstant()
                    && !p.coefficient(x, power).isZero();
        }
        if (!constant) {
            coefficient(owed, x, p, restrict(p, x).degree(TOP), "witness");
        }
        owe(owed, Resultants.discriminant(p), true, "discriminant", entry(Origin.DISCRIMINANT, 0, List.of(), p));
    }

    private void coefficient(Owed owed, int x, Polynomial p, int power, String rule) {
        owe(owed, p.coefficient(x, power), false, rule, entry(Origin.COEFFICIENT, power, List.of(), p));
    }

    private void resultant(Owed owed, int x, Polynomial p, Polynomial q, String rule) {
        if (id(p) > id(q)) {
            resultant(owed, x, q, p, rule);
        } else if (!p.equals(q)) {
            owe(owed, Resultants.resultant(p, q), true, rule, entry(Origin.RESULTANT, 0, List.of(), p, q));
        }
    }

    private void derivatives(Owed owed, Polynomial p, int x) {
        Map<List<Integer>, Polynomial> order = Map.of(List.of(), p);
        while (true) {
            Map<List<Integer>, Polynomial> next = new LinkedHashMap<>();
            order.forEach((by, q) -> {
                for (int v = by.isEmpty() ? 2 : by.get(by.size() - 1); v <= x; v++) {
                    next.put(Stream.concat(by.stream(), Stream.of(v)).toList(), q.derivative(v));
                }
            });
            order = next;
            List<List<Integer>> nonzero = next.keySet().stream()
                    .filter(by -> sign(next.get(by)) != 0)
                    .limit(1)
                    .toList();
            for (List<Integer> by : nonzero.isEmpty() ? next.keySet() : nonzero) {
                owe(owed, next.get(by), false, "derivatives", entry(Origin.DERIVATIVE, 0, by, p));
            }
            if (!nonzero.isEmpty()) {
                return;
            }
        }
    }

    private Covering.Entry entry(Origin origin, int degree, List<Integer> by, Polynomial... of) {
        int[] variables = by.stream().mapToInt(this::variable).toArray();
        return new Covering.Entry(
                origin, Stream.of(of).mapToInt(this::id).toArray(), degree, variables, new ArrayList<>());
    }

    private void owe(Owed owed, Polynomial p, boolean order, String rule, Covering.Entry entry) {
        if (p.isConstant() || (rule.equals(cheat.rule) && !cheat.listed)) {
            return;
        }
        Factoring.factors(p).forEach((factor, exponent) -> {
            entry.factors().add(new Covering.Factor(id(factor), exponent));
            if (!rule.equals(cheat.rule)) {
                owed.duties.merge(factor, order, Boolean::logicalOr);
            }
        });
        owed.entries.put(
                entry.origin() + Arrays.toString(entry.of()) + entry.degree() + Arrays.toString(entry.by()), entry);
    }

    private static int level(Polynomial p) {
        return p.variables().last();
    }

    private int sign(Polynomial p) {
        return reals.sign(Fraction.substitute(p, sample).numerator());
    }

    private Polynomial restrict(Polynomial p, int x) {
        Map<Integer, Fraction> values = new HashMap<>(sample);
        values.put(x, Fraction.variable(TOP));
        return reals.trim(Fraction.substitute(p, values).numerator(), TOP);
    }

    private List<Bound> roots(Polynomial p, int x) {
        List<Bound> bounds = new ArrayList<>();
        reals.roots(restrict(p, x)).forEach(root -> bounds.add(new Bound(p, bounds.size() + 1, root)));
        return bounds;
    }

    private Covering.@Nullable Root root(@Nullable Bound bound) {
        return bound == null ? null : new Covering.Root(id(bound.polynomial), bound.index);
    }

    private static Rational rational(Fraction value) {
        return new Rational(new BigInteger(Factoring.text(value.numerator(), v -> "")), value.denominator());
    }

    private int variable(int x) {
        return proof.real(formulas.node(x).name());
    }

    private int id(Polynomial p) {
        return proof.poly(Factoring.text(p, v -> formulas.node(v).name()));
    }
}
