package org.calcert.solver.algebra.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;

/**
 * Projects the polynomials of SMT-LIB files, and writes the resultants and root isolations that arise, by size class.
 * An input is chosen by its size before it is computed, so that the choice does not favour this kernel. A line is a
 * vector in PARI/GP's syntax, and the variable to eliminate or solve for is x0.
 */
public final class Harvest {
    private static final int FILES = 500;
    private static final int LEVELS = 8;
    private static final int WIDTH = 6;
    private static final int INPUTS_PER_CLASS = 150;
    private static final long WORK_PER_FILE = 10_000_000;
    private static final double MAX_SIZE = 1e5;
    private static final double LARGE_SIZE = 3e3;
    private static final int HIGH_DEGREE = 20;

    private final Algebra algebra = new Algebra();
    private final Map<String, Set<String>> classes = new TreeMap<>();

    private Harvest() {}

    /** Takes the folder of scripts and the folder for the inputs. */
    public static void main(String[] arguments) throws IOException {
        List<Path> scripts;
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            scripts = files.filter(file -> file.toString().endsWith(".smt2"))
                    .sorted()
                    .toList();
        }
        Harvest harvest = new Harvest();
        for (Path script : spread(scripts, FILES)) {
            Set<Polynomial> atoms = Atoms.of(script);
            Work.within(WORK_PER_FILE, () -> harvest.project(atoms));
        }
        for (Map.Entry<String, Set<String>> inputs : harvest.classes.entrySet()) {
            Files.write(Path.of(arguments[1], inputs.getKey() + ".gp"), spread(inputs.getValue(), INPUTS_PER_CLASS));
        }
    }

    /** At most so many items, evenly spaced. */
    private static <T> List<T> spread(Collection<T> items, int limit) {
        List<T> all = new ArrayList<>(items);
        List<T> chosen = new ArrayList<>();
        int count = Math.min(limit, all.size());
        for (int i = 0; i < count; i++) {
            chosen.add(all.get((int) ((long) i * all.size() / count)));
        }
        return chosen;
    }

    private Set<Polynomial> project(Set<Polynomial> atoms) {
        Set<Polynomial> level = new TreeSet<>();
        List<Polynomial> nonlinear =
                atoms.stream().filter(p -> p.totalDegree() > 1).toList();
        spread(nonlinear, WIDTH).forEach(p -> addFactors(p, level));
        for (int depth = 0; depth < LEVELS && !level.isEmpty(); depth++) {
            int variable = lowestDegreeVariable(level);
            List<Polynomial> top =
                    spread(level.stream().filter(p -> p.contains(variable)).toList(), WIDTH);
            level.removeIf(p -> p.contains(variable));
            top.forEach(p -> recordRoots(p, variable));
            for (int i = 0; i < top.size(); i++) {
                eliminate(top.get(i), top.get(i).derivative(variable), variable, level);
                if (i > 0) {
                    eliminate(top.get(i - 1), top.get(i), variable, level);
                }
            }
        }
        return level;
    }

    private static int lowestDegreeVariable(Set<Polynomial> level) {
        Map<Integer, Integer> degrees = new TreeMap<>();
        for (Polynomial p : level) {
            for (int variable : p.variables()) {
                degrees.merge(variable, p.degree(variable), Math::max);
            }
        }
        return degrees.keySet().stream().min(Comparator.comparing(degrees::get)).orElseThrow();
    }

    private void eliminate(Polynomial p, Polynomial q, int variable, Set<Polynomial> level) {
        double size = size(p, q, variable);
        if (p.contains(variable) && q.contains(variable) && p.variables().length > 1 && size <= MAX_SIZE) {
            String line = "[" + text(p, variable) + ", " + text(q, variable) + "]";
            record(size < LARGE_SIZE ? "resultants-small" : "resultants-large", line);
            addFactors(algebra.resultant(p, q, variable), level);
        } else if (q.contains(variable) && p.variables().length > 2) {
            // The search meets such a pair again over a sample.
            int fixed = p.variables()[p.variables()[0] == variable ? 1 : 0];
            eliminate(atSample(p, fixed), atSample(q, fixed), variable, level);
        }
    }

    /** A bound on the resultant's terms, times the machine words of each. */
    private static double size(Polynomial p, Polynomial q, int variable) {
        int n = p.degree(variable);
        int m = q.degree(variable);
        Set<Integer> others = new TreeSet<>();
        Stream.of(p, q).flatMapToInt(f -> Arrays.stream(f.variables())).forEach(others::add);
        others.remove(variable);
        double dense = 1;
        for (int other : others) {
            dense *= m * p.degree(other) + n * q.degree(other) + 1;
        }
        double terms = Math.min(dense, Math.pow(p.termCount(), m) * Math.pow(q.termCount(), n));
        return terms * (1 + (m * p.coefficientBits() + n * q.coefficientBits()) / 64.0);
    }

    private static Polynomial atSample(Polynomial p, int variable) {
        return p.substitute(variable, Rational.of(2L * (variable % 5) - 3, 2 + variable % 3))
                .primitive();
    }

    private void recordRoots(Polynomial p, int variable) {
        Polynomial rest = p;
        for (int other : p.variables()) {
            rest = other == variable ? rest : atSample(rest, other);
        }
        if (rest.degree(variable) > 1) {
            String name = rest.degree(variable) < HIGH_DEGREE ? "roots-small" : "roots-large";
            record(name, "[" + text(rest.primitive(), variable) + "]");
        }
    }

    private void addFactors(Polynomial p, Set<Polynomial> level) {
        for (Factor factor : algebra.factors(p)) {
            level.add(factor.polynomial());
        }
    }

    private void record(String name, String line) {
        classes.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(line);
    }

    private static String text(Polynomial p, int main) {
        return p.rename(Arrays.stream(p.variables())
                        .map(v -> v == main ? 0 : v + 1)
                        .toArray())
                .toString();
    }
}
