package org.calcert.solver.frontend.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.BoxNode;
import org.calcert.certificate.Inexact;
import org.calcert.certificate.LawName;
import org.calcert.certificate.Model;
import org.calcert.certificate.Step;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.proof.BoxTree;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.search.inexact.Description;
import org.calcert.solver.search.inexact.InexactModel;

/** Writes the steps and the part of a model that transcendental functions need. */
record TranscendentalExport(Definitions definitions) {
    Step law(int id, int[] clause, Rule.Law law) {
        int[] of = Arrays.stream(law.of()).map(definitions::variable).toArray();
        int polynomial = law.polynomial() == null ? 0 : definitions.polynomial(law.polynomial());
        return new Step.Law(id, clause, LawName.valueOf(law.kind().name()), of, polynomial, law.degree());
    }

    Step box(int id, int[] clause, Rule.Box box) {
        // Most leaves have one of a few sums.
        Map<List<BoxTree.Weighted>, List<BoxNode.Weighted>> sums = new HashMap<>();
        List<BoxNode> tree = new ArrayList<>();
        for (BoxTree node : box.tree()) {
            if (node instanceof BoxTree.Split split) {
                tree.add(new BoxNode.Split(definitions.variable(split.variable()), Definitions.rational(split.at())));
            } else if (node instanceof BoxTree.Faces faces) {
                int[] variables = Arrays.stream(faces.variables())
                        .map(definitions::variable)
                        .toArray();
                tree.add(new BoxNode.Faces(variables, sums.computeIfAbsent(faces.sum(), this::sum)));
            } else {
                tree.add(new BoxNode.Leaf(sums.computeIfAbsent(((BoxTree.Leaf) node).sum(), this::sum)));
            }
        }
        return new Step.Box(id, clause, box.precision(), solved(box.solved()), tree);
    }

    private List<BoxNode.Weighted> sum(List<BoxTree.Weighted> sum) {
        return sum.stream()
                .map(each -> new BoxNode.Weighted(
                        definitions.literal(each.constraint()), Definitions.rational(each.weight())))
                .toList();
    }

    private List<Step.Replacement> solved(Map<Integer, RationalPolynomial> solved) {
        List<Step.Replacement> list = new ArrayList<>();
        solved.forEach((variable, p) ->
                list.add(new Step.Replacement(definitions.variable(variable), definitions.polynomial(p))));
        return list;
    }

    Inexact inexact(InexactModel model) {
        Description point = model.description();
        List<Inexact.Coordinate> box = point.box().coordinates().stream()
                .map(each -> new Inexact.Coordinate(
                        definitions.variable(each.variable()),
                        Definitions.rational(each.lower()),
                        Definitions.rational(each.upper())))
                .toList();
        List<Model.Exact> outside = new ArrayList<>();
        model.outside()
                .forEach((variable, value) ->
                        outside.add(new Model.Exact(definitions.variable(variable), Definitions.rational(value))));
        return new Inexact(
                point.precision(),
                box,
                point.box().equations().stream()
                        .mapToInt(definitions::polynomial)
                        .toArray(),
                point.box().matrix().stream()
                        .map(row -> row.stream().map(Definitions::rational).toList())
                        .toList(),
                solved(point.solved()),
                outside);
    }
}
