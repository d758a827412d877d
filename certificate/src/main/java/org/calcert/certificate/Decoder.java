package org.calcert.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the JSON objects of one entry into the format's records. A shared part becomes one record, used many times. */
final class Decoder {
    private static final int[] NONE = {};

    /** Sharing lets a short text stand for a vast tree, which those who read the records would have to walk. */
    private static final int MAX_PARTS = 10_000_000;

    /** A shared part, and how many uses of shared parts it stands for, its own included. */
    private record Part(Object value, int size) {}

    private final List<Part> parts = new ArrayList<>();

    /** The uses of shared parts in the step or part that is being read. */
    private int size;

    private boolean impliedClause;
    private boolean sortedBound;

    /** The version that the entry's spelling needs, where its records do not show that. */
    int spelling() {
        return sortedBound ? 3 : impliedClause || !parts.isEmpty() ? 2 : 1;
    }

    void stepOrPart(Fields in, List<Step> steps) {
        if (in.has("part")) {
            Fields.require(
                    in.integer("part") == parts.size() + 1, "shared parts are not numbered in order in ", "steps");
            String kind =
                    in.has("cell") ? "cell" : in.has("entry") ? "entry" : in.has("summand") ? "summand" : "equation";
            Object value = in.done(part(kind, in.take(kind, Fields.class)));
            parts.add(new Part(value, size + 1));
        } else {
            steps.add(step(in));
        }
        size = 0;
    }

    private static Object part(String kind, Fields in) {
        return switch (kind) {
            case "cell" -> cell(in);
            case "entry" -> entry(in);
            case "summand" -> summand(in);
            default -> equation(in);
        };
    }

    /** An array whose elements are spelled out, or are the numbers of shared parts. */
    private <T> List<T> parts(Fields in, String key, String kind, Class<T> type) {
        List<T> list = new ArrayList<>();
        for (Object element : in.list(key)) {
            if (element instanceof Integer number) {
                Fields.require(number >= 1 && number <= parts.size(), "no earlier shared part has the number in ", key);
                size += parts.get(number - 1).size;
                if (size > MAX_PARTS) {
                    throw new Fields.TooLarge("a step stands for more than " + MAX_PARTS + " uses of shared parts");
                }
                list.add(Fields.as(parts.get(number - 1).value, type, key));
            } else {
                list.add(type.cast(part(kind, Fields.as(element, Fields.class, key))));
            }
        }
        return list;
    }

    static Query.Answer answer(Fields in, int version) {
        String answer = in.text("answer");
        return in.done(
                switch (answer) {
                    case "sat" ->
                        new Query.Sat(model(in.take("model", Fields.class), version), OptimumLayout.read(in, version));
                    case "unsat" -> new Query.Unsat(in.integer("refutation"));
                    case "unknown" -> new Query.Unknown(in.has("reason") ? in.text("reason") : null);
                    case "derived", "underived" -> derivation(in, answer, version);
                    default -> throw Fields.fault("unknown answer ", answer);
                });
    }

    private static Query.Answer derivation(Fields in, String answer, int version) {
        Fields.require(version >= 3, "an entry below version 3 has the answer ", answer);
        if (answer.equals("underived")) {
            return new Query.Underived();
        }
        List<String> results = in.list("results").stream()
                .map(result -> Fields.as(result, String.class, "results"))
                .toList();
        return new Query.Derived(
                results, Arrays.stream(in.integers("refutations")).boxed().toList());
    }

    Definition definition(Fields in) {
        int id = in.integer("id");
        String kind = in.text("kind");
        return in.done(
                switch (kind) {
                    case "real" -> new Definition.Real(id, in.text("name"));
                    case "choice" ->
                        new Definition.Choice(id, in.integer("condition"), in.integer("then"), in.integer("else"));
                    case "quotient" -> new Definition.Quotient(id, in.integer("numerator"), in.integer("denominator"));
                    case "bound" -> {
                        sortedBound |= in.has("sort");
                        yield new Definition.Bound(
                                id, in.integer("index"), in.has("sort") ? sort(in, "sort") : Sort.REAL);
                    }
                    case "constant" -> new Definition.Constant(id, in.text("name"), sort(in, "sort"));
                    case "sort" -> new Definition.DeclaredSort(id, in.text("name"), constructors(in));
                    case "function" -> new Definition.Function(id, in.text("name"), sorts(in), sort(in, "result"));
                    case "apply" -> new Definition.Apply(id, in.integer("function"), in.integers("args"));
                    case "sqrt" -> new Definition.Sqrt(id, in.integer("radicand"));
                    case "algebraic" -> new Definition.Algebraic(id, coefficients(in), in.integer("index"));
                    case "exists" -> new Definition.Exists(id, in.integers("variables"), in.integer("body"));
                    case "polynomial" -> new Definition.Polynomial(id, terms(in.list("terms")));
                    case "bool" -> new Definition.Bool(id, in.text("name"));
                    case "true" -> new Definition.True(id);
                    case "and" -> new Definition.And(id, in.integers("args"));
                    case "xor" -> {
                        int[] args = in.integers("args", 2);
                        yield new Definition.Xor(id, args[0], args[1]);
                    }
                    case "ite" -> {
                        int[] args = in.integers("args", 3);
                        yield new Definition.Ite(id, args[0], args[1], args[2]);
                    }
                    case "positive", "negative", "zero" ->
                        new Definition.Atom(id, relation(kind), in.integer("polynomial"));
                    default -> new Definition.Operation(id, operator(kind), in.integers("args"));
                });
    }

    private static Operator operator(String kind) {
        for (Operator operator : Operator.values()) {
            if (operator.key().equals(kind)) {
                return operator;
            }
        }
        throw Fields.fault("unknown kind ", kind);
    }

    private static Sort sort(Fields in, String key) {
        return sort(in.take(key, Object.class), key);
    }

    private static Sort sort(Object value, String key) {
        return value instanceof Integer id
                ? new Sort.Declared(id)
                : new Sort.BuiltIn(Fields.as(value, String.class, key));
    }

    private static List<Sort> sorts(Fields function) {
        List<Sort> sorts = new ArrayList<>();
        for (Object element : function.list("args")) {
            sorts.add(sort(element, "args"));
        }
        return sorts;
    }

    private static List<String> constructors(Fields sort) {
        List<String> names = new ArrayList<>();
        if (sort.has("constructors")) {
            for (Object element : sort.list("constructors")) {
                names.add(Fields.as(element, String.class, "constructors"));
            }
            Fields.require(!names.isEmpty(), "expected at least one name in ", "constructors");
        }
        return names;
    }

    private static List<BigInteger> coefficients(Fields in) {
        List<BigInteger> coefficients = new ArrayList<>();
        for (Object element : in.list("coefficients")) {
            Rational value = Fields.rational(element, "coefficients");
            Fields.require(value.denominator().equals(BigInteger.ONE), "expected whole numbers in ", "coefficients");
            coefficients.add(value.numerator());
        }
        return coefficients;
    }

    private static Relation relation(String name) {
        return switch (name) {
            case "positive" -> Relation.POSITIVE;
            case "negative" -> Relation.NEGATIVE;
            case "zero" -> Relation.ZERO;
            default -> throw Fields.fault("unknown relation ", name);
        };
    }

    private static List<Definition.Term> terms(List<?> list) {
        List<Definition.Term> terms = new ArrayList<>(list.size());
        for (Object element : list) {
            List<?> term = Fields.as(element, List.class, "terms");
            Fields.require(
                    term.size() % 2 == 1, "expected a rational, then pairs of variable and exponent in ", "terms");
            terms.add(new Definition.Term(Fields.rational(term.get(0), "terms"), Fields.integers(term, 1, "terms")));
        }
        return terms;
    }

    private Step step(Fields in) {
        int id = in.integer("id");
        String rule = in.text("rule");
        if (rule.equals("combination") || rule.equals("rounded")) {
            return in.done(combination(id, in, rule.equals("rounded")));
        }
        int[] clause = in.integers("clause");
        return in.done(
                switch (rule) {
                    case "input" -> new Step.Input(id, clause);
                    case "definition" -> new Step.Defining(id, clause, in.integer("of"));
                    case "congruence" -> {
                        int[] of = in.integers("of", 2);
                        yield new Step.Congruence(id, clause, of[0], of[1]);
                    }
                    case "resolution" -> new Step.Resolution(id, clause, in.integers("hints"));
                    case "rewrite" ->
                        new Step.Rewrite(
                                id,
                                clause,
                                relation(in.text("relation")),
                                in.integer("from"),
                                in.integer("to"),
                                in.rational("scale"),
                                equations(in));
                    case "branch" -> new Step.Branch(id, clause, in.integer("polynomial"));
                    case "law" -> TranscendentalLayout.law(id, clause, in);
                    case "box" -> TranscendentalLayout.box(id, clause, in);
                    case "covering" -> Step.covering(id, clause, inner(in));
                    case "generalize" -> new Step.Generalize(id, clause, in.integer("of"), in.integer("premise"));
                    case "instance" -> new Step.Instance(id, clause, in.integer("premise"), substitution(in));
                    default -> throw Fields.fault("unknown rule ", rule);
                });
    }

    private static List<Step.Replacement> substitution(Fields step) {
        List<Step.Replacement> substitution = new ArrayList<>();
        for (Fields in : step.objects("substitution")) {
            substitution.add(in.done(new Step.Replacement(in.integer("variable"), in.integer("polynomial"))));
        }
        return substitution;
    }

    private Step combination(int id, Fields in, boolean rounded) {
        List<Step.Summand> summands = parts(in, "summands", "summand", Step.Summand.class);
        List<Step.Equation> equations = in.has("equations") ? equations(in) : List.of();
        impliedClause |= !in.has("clause");
        int[] clause = in.has("clause") ? in.integers("clause") : ImpliedClause.of(summands, equations);
        return rounded
                ? new Step.Rounded(id, clause, summands, equations)
                : new Step.Combination(id, clause, summands, equations);
    }

    private List<Step.Equation> equations(Fields step) {
        return parts(step, "equations", "equation", Step.Equation.class);
    }

    private static Step.Equation equation(Fields in) {
        Rational coefficient = in.has("coefficient") ? in.rational("coefficient") : Rational.ONE;
        return in.done(new Step.Equation(in.integer("literal"), coefficient, in.optional("multiplier")));
    }

    private static Step.Summand summand(Fields in) {
        int[] factors = in.has("factors") ? in.integers("factors") : NONE;
        return in.done(new Step.Summand(in.rational("coefficient"), in.optional("square"), factors));
    }

    /** The reasons inside this covering have been decoded already. */
    Covering covering(Fields in) {
        List<Covering.Cell> cells = parts(in, "cells", "cell", Covering.Cell.class);
        List<Covering.Entry> projection = parts(in, "projection", "entry", Covering.Entry.class);
        return in.done(new Covering(in.integer("variable"), cells, projection));
    }

    private static Covering.Cell cell(Fields in) {
        Covering.Root section = root(in, "section");
        Covering.Extent extent = section != null
                ? new Covering.Section(section)
                : new Covering.Sector(root(in, "lower"), root(in, "upper"), in.rational("sample"));
        List<Covering.Component> slack = new ArrayList<>();
        if (in.has("slack")) {
            for (Fields part : in.objects("slack")) {
                slack.add(part.done(new Covering.Component(part.integer("variable"), part.rational("value"))));
            }
        }
        return in.done(new Covering.Cell(extent, in.take("closed", Boolean.class), slack, reason(in)));
    }

    static Covering.BySplit split(Fields in) {
        return in.done(new Covering.BySplit(in.integer("literal"), reason(in, "then"), reason(in, "else")));
    }

    static Covering.ByOpen open(Fields in) {
        return in.done(new Covering.ByOpen(in.integer("of"), reason(in, "reason")));
    }

    private static Covering.Reason reason(Fields outer, String key) {
        Fields in = outer.take(key, Fields.class);
        return in.done(reason(in));
    }

    private static Covering.Reason reason(Fields in) {
        if (in.has("clause")) {
            return new Covering.ByClause(in.integer("clause"));
        }
        return in.has("constraint") ? new Covering.ByConstraint(in.integer("constraint")) : inner(in);
    }

    /** A reason that is not a leaf. */
    private static Covering.Reason inner(Fields in) {
        if (in.has("split")) {
            return in.take("split", Covering.BySplit.class);
        } else if (in.has("open")) {
            return in.take("open", Covering.ByOpen.class);
        } else if (in.has("choose")) {
            return new Covering.ByChoose(in.take("choose", Covering.class));
        }
        return new Covering.ByCovering(in.take("covering", Covering.class));
    }

    private static Covering.@Nullable Root root(Fields cell, String key) {
        if (!cell.has(key)) {
            return null;
        }
        Fields in = cell.take(key, Fields.class);
        return in.done(new Covering.Root(in.integer("polynomial"), in.integer("index")));
    }

    private static Covering.Entry entry(Fields in) {
        String name = in.text("origin");
        Covering.Origin origin =
                switch (name) {
                    case "constraint" -> Covering.Origin.CONSTRAINT;
                    case "coefficient" -> Covering.Origin.COEFFICIENT;
                    case "discriminant" -> Covering.Origin.DISCRIMINANT;
                    case "resultant" -> Covering.Origin.RESULTANT;
                    case "derivative" -> Covering.Origin.DERIVATIVE;
                    default -> throw Fields.fault("unknown origin ", name);
                };
        List<Covering.Factor> factors = new ArrayList<>();
        for (Object element : in.list("factors")) {
            int[] pair = Fields.integers(Fields.as(element, List.class, "factors"), 0, "factors");
            Fields.require(pair.length == 2, "expected a polynomial and an exponent in ", "factors");
            factors.add(new Covering.Factor(pair[0], pair[1]));
        }
        return in.done(new Covering.Entry(
                origin,
                in.integers("of", origin == Covering.Origin.RESULTANT ? 2 : 1),
                origin == Covering.Origin.COEFFICIENT ? in.integer("degree") : 0,
                origin == Covering.Origin.DERIVATIVE ? in.integers("by") : NONE,
                factors));
    }

    static Model model(Fields model, int version) {
        List<Model.Value> reals = new ArrayList<>();
        for (Fields in : model.objects("reals")) {
            int variable = in.integer("variable");
            if (in.has("value")) {
                reals.add(in.done(new Model.Exact(variable, in.rational("value"))));
            } else if (in.has("index")) {
                reals.add(in.done(new Model.Indexed(variable, in.integer("polynomial"), in.integer("index"))));
            } else {
                reals.add(in.done(new Model.Isolated(
                        variable, in.integer("polynomial"), in.rational("lower"), in.rational("upper"))));
            }
        }
        if (version == 1) {
            return model.done(new Model(model.integers("true"), reals));
        }
        List<Model.Claim> claims = new ArrayList<>();
        for (Fields in : model.has("claims") ? model.objects("claims") : List.<Fields>of()) {
            claims.add(in.done(claim(in, version)));
        }
        boolean changes = model.has("changes") && model.take("changes", Boolean.class);
        int[] falses = changes && model.has("false") ? model.integers("false") : NONE;
        Inexact inexact = version >= 3 && model.has("inexact")
                ? TranscendentalLayout.inexact(model.take("inexact", Fields.class))
                : null;
        return model.done(new Model(model.integers("true"), reals, claims, changes, falses, inexact));
    }

    private static Model.Claim claim(Fields in, int version) {
        if (in.has("witness")) {
            return new Model.Witness(in.integer("witness"));
        } else if (version >= 3 && in.has("function")) {
            return new Model.Interpreted(in.integer("function"), in.integers("parameters"), in.integer("body"));
        } else if (version >= 3 && in.has("sort")) {
            return new Model.Finite(in.integer("sort"), in.integer("size"));
        }
        return new Model.Derived(in.integer("literal"), in.integer("step"));
    }
}
