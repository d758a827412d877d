package org.calcert.solver.programs.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.calcert.certificate.Covering;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.jspecify.annotations.Nullable;

/**
 * Puts the bounds and samples of each covering in exact order. A line is {@code {"points": [POINT, ...], "cells":
 * [[lower, sample, upper], ...]}}: the points are distinct and ascend, and a cell gives positions among them, or null
 * for what is infinite or could not be located.
 */
final class NumberLines {
    private static final int DIGITS = 4;
    private static final int MAX_DIGITS = 64;

    private record Line(JsonObject json, List<@Nullable Real> samples) {}

    private final Locator locator;
    private final Point point = new Point();
    private final JsonArray lines = new JsonArray();

    private NumberLines(Locator locator) {
        this.locator = locator;
    }

    /** One line for each covering and chosen cell of the tree, in preorder; null for one that took too much work. */
    static JsonArray of(Covering.Reason reason, Locator locator) {
        NumberLines walk = new NumberLines(locator);
        walk.add(reason);
        return walk.lines;
    }

    private void add(Covering.Reason reason) {
        Covering covering = Reasons.line(reason);
        if (covering != null) {
            add(covering);
        }
        Reasons.cases(reason).forEach(this::add);
    }

    private void add(Covering covering) {
        int variable = covering.variable();
        boolean fresh = variable > 0 && point.get(variable) == null;
        Line line = fresh ? locator.attempt(() -> line(covering)) : null;
        lines.add(line == null ? null : line.json);
        for (int i = 0; i < covering.cells().size(); i++) {
            Real sample = line == null ? null : line.samples.get(i);
            if (sample != null) {
                point.set(variable, sample);
            }
            add(covering.cells().get(i).reason());
            if (sample != null) {
                point.unset(variable);
            }
        }
    }

    private Line line(Covering covering) {
        List<@Nullable Real> places = new ArrayList<>();
        List<@Nullable Real> samples = new ArrayList<>();
        for (Covering.Cell cell : covering.cells()) {
            if (cell.extent() instanceof Covering.Sector sector) {
                places.add(root(sector.lower(), covering));
                places.add(Locator.number(sector.sample()));
                places.add(root(sector.upper(), covering));
            } else if (cell.extent() instanceof Covering.Section section) {
                Real root = root(section.root(), covering);
                places.add(root);
                places.add(root);
                places.add(root);
            }
            samples.add(places.get(places.size() - 2));
        }
        TreeMap<Real, Integer> ranks = new TreeMap<>();
        for (Real place : places) {
            if (place != null) {
                ranks.put(place, 0);
            }
        }
        List<Real> ascending = new ArrayList<>(ranks.keySet());
        for (int rank = 0; rank < ascending.size(); rank++) {
            ranks.put(ascending.get(rank), rank);
        }
        JsonArray cells = new JsonArray();
        for (int i = 0; i < places.size(); i += 3) {
            JsonArray cell = new JsonArray();
            for (Real place : places.subList(i, i + 3)) {
                cell.add(place == null ? null : ranks.get(place));
            }
            cells.add(cell);
        }
        JsonObject json = new JsonObject();
        json.add("points", points(ascending));
        json.add("cells", cells);
        return new Line(json, samples);
    }

    private @Nullable Real root(Covering.@Nullable Root root, Covering covering) {
        return root == null ? null : locator.root(root.polynomial(), root.index(), covering.variable(), point);
    }

    /** Each point gets the digits that tell it from its neighbours. */
    private static JsonArray points(List<Real> ascending) {
        int[] digits = new int[ascending.size() + 1];
        for (int i = 1; i < ascending.size(); i++) {
            digits[i] = DIGITS;
            while (digits[i] < MAX_DIGITS && alike(ascending.get(i - 1), ascending.get(i), digits[i])) {
                digits[i] += digits[i] / 2;
            }
        }
        JsonArray points = new JsonArray();
        for (int i = 0; i < ascending.size(); i++) {
            points.add(point(ascending.get(i), Math.max(DIGITS, Math.max(digits[i], digits[i + 1]))));
        }
        return points;
    }

    private static boolean alike(Real a, Real b, int digits) {
        return Notation.decimal(a, digits)
                .replace("≈", "")
                .equals(Notation.decimal(b, digits).replace("≈", ""));
    }

    /** A POINT: {@code near} for drawing, {@code decimal}, and {@code exact} if there is a closed form. */
    static JsonObject point(Real number, int digits) {
        Real simple = Notation.simplified(number);
        JsonObject json = new JsonObject();
        json.addProperty("near", Math.max(-1e300, Math.min(1e300, simple.doubleValue())));
        json.addProperty("decimal", Notation.decimal(simple, digits));
        String exact = Notation.closedForm(simple);
        if (exact != null) {
            json.addProperty("exact", exact);
        }
        return json;
    }
}
