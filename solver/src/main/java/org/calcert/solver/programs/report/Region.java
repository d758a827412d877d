package org.calcert.solver.programs.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/**
 * Decomposes the line or the plane, exactly, into cells on each of which a formula is true or is false. A stack is a
 * list of cells from left to right, sectors and sections in turn. A section has its {@code point} and its {@code root};
 * each cell has the stack {@code over} it, or else says whether it is {@code inside}.
 */
final class Region {
    private static final int DIGITS = 4;

    private final Workspace space;
    private final Algebra algebra;
    private final Literal formula;
    private final int[] variables;
    private final Function<Polynomial, Long> ids;

    /** By level, the polynomials whose roots are its sections. */
    private final List<Set<Polynomial>> levels = List.of(new LinkedHashSet<>(), new LinkedHashSet<>());

    private final Point point = new Point();

    Region(Workspace space, Literal formula, List<Integer> variables, Function<Polynomial, Long> ids) {
        this.space = space;
        this.algebra = space.algebra();
        this.formula = formula;
        this.variables = variables.stream().mapToInt(Integer::intValue).toArray();
        this.ids = ids;
    }

    JsonArray cells() {
        space.vocabulary(formula).leaves().forEach(atom -> add(atom.polynomial()));
        List<Polynomial> curves = List.copyOf(levels.get(1));
        for (int i = 0; i < curves.size(); i++) {
            Polynomial p = curves.get(i);
            add(p.coefficients(variables[1])[p.degree(variables[1])]);
            add(algebra.discriminant(p, variables[1]));
            curves.subList(0, i).forEach(q -> add(algebra.resultant(p, q, variables[1])));
        }
        return stack(0);
    }

    private void add(Polynomial p) {
        for (Factor factor : algebra.factors(p)) {
            boolean isCurve = variables.length == 2 && factor.polynomial().contains(variables[1]);
            levels.get(isCurve ? 1 : 0).add(factor.polynomial());
        }
    }

    /** An irreducible polynomial in two variables is nullified nowhere. */
    private JsonArray stack(int level) {
        Map<Real, JsonObject> sections = new TreeMap<>();
        for (Polynomial p : levels.get(level)) {
            List<Real> roots = Objects.requireNonNull(algebra.roots(p, variables[level], point));
            for (int i = 0; i < roots.size(); i++) {
                JsonObject root = new JsonObject();
                root.addProperty("polynomial", ids.apply(p));
                root.addProperty("index", i + 1);
                sections.putIfAbsent(roots.get(i), root);
            }
        }
        JsonArray stack = new JsonArray();
        Real below = null;
        for (Map.Entry<Real, JsonObject> section : sections.entrySet()) {
            stack.add(cell(level, Real.of(Real.simplestBetween(below, section.getKey()))));
            below = section.getKey();
            JsonObject cell = cell(level, below);
            cell.add("root", section.getValue());
            cell.add("point", NumberLines.point(below, DIGITS));
            stack.add(cell);
        }
        stack.add(cell(level, Real.of(Real.simplestBetween(below, null))));
        point.unset(variables[level]);
        return stack;
    }

    private JsonObject cell(int level, Real sample) {
        Work.spend(5_000);
        point.set(variables[level], sample);
        JsonObject cell = new JsonObject();
        if (level + 1 < variables.length) {
            cell.add("over", stack(level + 1));
        } else {
            cell.addProperty("inside", space.at(variables, point).holds(formula));
        }
        return cell;
    }
}
