package org.calcert.checker;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.certificate.CertificateWriter;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Covering.Cell;
import org.calcert.certificate.Covering.Root;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Model;
import org.calcert.certificate.Operator;
import org.calcert.certificate.Query;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Relation;
import org.calcert.certificate.Sort;
import org.calcert.certificate.Step;
import org.jspecify.annotations.Nullable;

/**
 * Builds certificates step by step. Polynomials are written like {@code x^2 - 2*x*y + 1/2}; {@code #7} is variable 7,
 * and a capital letter is a bound variable.
 */
final class Proof {
    private final List<Query> queries = new ArrayList<>();
    private final Map<String, Integer> known = new HashMap<>();
    private List<Definition> definitions = new ArrayList<>();
    private List<Step> steps = new ArrayList<>();
    private int lastDefinition;
    private int lastStep;

    static int[] of(int... values) {
        return values;
    }

    static Rational q(String text) {
        return Rational.parse(text);
    }

    int define(IntFunction<Definition> definition) {
        definitions.add(definition.apply(++lastDefinition));
        return lastDefinition;
    }

    int real(String name) {
        if (Character.isUpperCase(name.charAt(0))) {
            return known.computeIfAbsent("bound " + name, key -> define(id -> new Definition.Bound(id, id)));
        }
        return name.startsWith("#")
                ? Integer.parseInt(name.substring(1))
                : known.computeIfAbsent("real " + name, key -> define(id -> new Definition.Real(id, name)));
    }

    /** Gives a sort to the names, which are separated by blanks and not yet in use. */
    Proof declare(Sort sort, String names) {
        for (String name : names.split(" ", -1)) {
            boolean bound = Character.isUpperCase(name.charAt(0));
            define(id -> bound ? new Definition.Bound(id, id, sort) : new Definition.Constant(id, name, sort));
            known.put((bound ? "bound " : "real ") + name, lastDefinition);
        }
        return this;
    }

    /** Lets later polynomials call a variable by this name, which starts with a small letter. */
    int call(String name, int variable) {
        known.put("real " + name, variable);
        return variable;
    }

    Sort sort(String name, String... constructors) {
        return new Sort.Declared(define(id -> new Definition.DeclaredSort(id, name, List.of(constructors))));
    }

    int function(String name, Sort result, Sort... args) {
        return define(id -> new Definition.Function(id, name, List.of(args), result));
    }

    int apply(int function, String... args) {
        int[] ids = Stream.of(args).mapToInt(this::poly).toArray();
        return define(id -> new Definition.Apply(id, function, ids));
    }

    int variable(Operator operator, String... args) {
        int[] ids = Stream.of(args).mapToInt(this::poly).toArray();
        return define(id -> new Definition.Operation(id, operator, ids));
    }

    /** Names the variables of operations, which are written like {@code v=sin(x+1) w=pow(v,2)}. */
    Proof let(String text) {
        for (String each : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
            String[] words = each.split("[=(,)]+", -1);
            String[] args = Arrays.copyOfRange(words, 2, words.length - 1);
            call(
                    words[0],
                    switch (words[1]) {
                        case "quotient" -> quotient(args[0], args[1]);
                        case "sqrt" -> sqrt(args[0]);
                        default -> variable(Operator.valueOf(words[1].toUpperCase(Locale.ROOT)), args);
                    });
        }
        return this;
    }

    /** Variables with polynomials, which are written like {@code x=y+1 z=2*x}. */
    List<Step.Replacement> solved(@Nullable String text) {
        List<Step.Replacement> solved = new ArrayList<>();
        for (String each : text == null ? new String[0] : text.split(" ", -1)) {
            solved.add(new Step.Replacement(real(each.split("=", -1)[0]), poly(each.split("=", -1)[1])));
        }
        return solved;
    }

    /** The literals of atoms that are joined by a bar. */
    int[] atoms(String text) {
        return Stream.of(text.split(" \\| ", -1)).mapToInt(this::atom).toArray();
    }

    /** Values that are written like {@code x=1/2 y=-3}. */
    Model.Value[] values(String text) {
        return Stream.of(text.split(" ", -1))
                .map(pair -> value(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)))
                .toArray(Model.Value[]::new);
    }

    int bool(String name) {
        return known.computeIfAbsent("bool " + name, key -> define(id -> new Definition.Bool(id, name)));
    }

    int poly(String text) {
        if (known.containsKey(text)) {
            return known.get(text);
        }
        List<Definition.Term> terms = new ArrayList<>();
        for (String term : text.replace(" ", "").split("(?=[+-])", -1)) {
            String coefficient = "1";
            List<Integer> powers = new ArrayList<>();
            for (String factor : term.replaceFirst("^[+-]", "").split("\\*", -1)) {
                String[] power = (factor + "^1").split("\\^", -1);
                if (Character.isDigit(factor.charAt(0))) {
                    coefficient = factor;
                } else {
                    powers.addAll(List.of(real(power[0]), Integer.parseInt(power[1])));
                }
            }
            terms.add(new Definition.Term(
                    q((term.startsWith("-") ? "-" : "") + coefficient),
                    powers.stream().mapToInt(i -> i).toArray()));
        }
        known.put(text, define(id -> new Definition.Polynomial(id, terms)));
        return lastDefinition;
    }

    /** The literal for text like {@code x - 1 >= 0}, written without its right side. */
    int atom(String text) {
        int space = text.lastIndexOf(' ');
        int p = poly(text.substring(0, space));
        String comparison = text.substring(space + 1);
        Relation relation =
                switch (comparison) {
                    case ">", "<=" -> Relation.POSITIVE;
                    case "<", ">=" -> Relation.NEGATIVE;
                    default -> Relation.ZERO;
                };
        return (comparison.length() == 1 ? 1 : -1) * define(id -> new Definition.Atom(id, relation, p));
    }

    int truth() {
        return define(Definition.True::new);
    }

    int and(int... args) {
        return define(id -> new Definition.And(id, args));
    }

    int xor(int a, int b) {
        return define(id -> new Definition.Xor(id, a, b));
    }

    int ite(int c, int a, int b) {
        return define(id -> new Definition.Ite(id, c, a, b));
    }

    int choice(int condition, String then, String otherwise) {
        int a = poly(then);
        int b = poly(otherwise);
        return define(id -> new Definition.Choice(id, condition, a, b));
    }

    int quotient(String numerator, String denominator) {
        int a = poly(numerator);
        int b = poly(denominator);
        return define(id -> new Definition.Quotient(id, a, b));
    }

    int sqrt(String radicand) {
        int a = poly(radicand);
        return define(id -> new Definition.Sqrt(id, a));
    }

    int algebraic(int index, int... coefficients) {
        List<BigInteger> list =
                IntStream.of(coefficients).mapToObj(BigInteger::valueOf).toList();
        return define(id -> new Definition.Algebraic(id, list, index));
    }

    /** The variables are separated by blanks. */
    int exists(String variables, int body) {
        int[] ids = Stream.of(variables.split(" ", -1)).mapToInt(this::real).toArray();
        return define(id -> new Definition.Exists(id, ids, body));
    }

    int step(IntFunction<Step> step) {
        steps.add(step.apply(++lastStep));
        return lastStep;
    }

    int input(int... clause) {
        return step(id -> new Step.Input(id, clause));
    }

    int defining(int of, int... clause) {
        return step(id -> new Step.Defining(id, clause, of));
    }

    int resolve(int[] clause, int... hints) {
        return step(id -> new Step.Resolution(id, clause, hints));
    }

    int cover(int[] clause, Covering covering) {
        return step(id -> new Step.Cover(id, clause, covering));
    }

    int cover(int[] clause, Covering.Reason reason) {
        return step(id -> Step.covering(id, clause, reason));
    }

    int generalize(int of, int premise, int... clause) {
        return step(id -> new Step.Generalize(id, clause, of, premise));
    }

    /** The substitution is given as variable, polynomial, variable, polynomial. */
    int instance(int premise, int[] clause, String... substitution) {
        List<Step.Replacement> list = new ArrayList<>();
        for (int i = 0; i < substitution.length; i += 2) {
            list.add(new Step.Replacement(real(substitution[i]), poly(substitution[i + 1])));
        }
        return step(id -> new Step.Instance(id, clause, premise, list));
    }

    Covering covering(String variable, List<Covering.Entry> projection, Cell... cells) {
        return new Covering(real(variable), List.of(cells), projection);
    }

    /** A root written like {@code x^2 - 2 @1}; the empty text is infinity. */
    private @Nullable Root root(String text) {
        int at = text.indexOf('@');
        return at < 0 ? null : new Root(poly(text.substring(0, at)), Integer.parseInt(text.substring(at + 1)));
    }

    Cell sector(String lower, String sample, String upper, Covering.Reason reason) {
        return new Cell(new Covering.Sector(root(lower), root(upper), q(sample)), false, List.of(), reason);
    }

    Cell section(String root, Covering.Reason reason) {
        return new Cell(new Covering.Section(root(root)), false, List.of(), reason);
    }

    /** The cell closed, with a direction given as variable, value, variable, value. */
    Cell closed(Cell cell, String... direction) {
        List<Covering.Component> slack = new ArrayList<>();
        for (int i = 0; i < direction.length; i += 2) {
            slack.add(new Covering.Component(real(direction[i]), q(direction[i + 1])));
        }
        return new Cell(cell.extent(), true, slack, cell.reason());
    }

    /** An entry whose factors all have exponent 1; a resultant's two polynomials are joined by a comma. */
    Covering.Entry entry(Covering.Origin origin, String of, int degree, String... factors) {
        return new Covering.Entry(
                origin,
                Stream.of(of.split(",", -1)).mapToInt(this::poly).toArray(),
                degree,
                of(),
                Stream.of(factors).map(f -> new Covering.Factor(poly(f), 1)).toList());
    }

    Model.Value value(String variable, String value) {
        return new Model.Exact(real(variable), q(value));
    }

    Proof answer(Query.Answer answer) {
        queries.add(new Query(definitions, steps, answer));
        definitions = new ArrayList<>();
        steps = new ArrayList<>();
        return this;
    }

    Proof sat(int[] trues, Model.Value... values) {
        return answer(new Query.Sat(new Model(trues, List.of(values))));
    }

    Proof sat(List<Model.Claim> claims, Model.Value... values) {
        return answer(new Query.Sat(new Model(of(), List.of(values), claims)));
    }

    Proof changes(int[] trues, int[] falses, Model.Value... values) {
        return answer(new Query.Sat(new Model(trues, List.of(values), List.of(), true, falses)));
    }

    Proof changes(Model.Value... values) {
        return changes(of(), of(), values);
    }

    Proof unsat(int refutation) {
        return answer(new Query.Unsat(refutation));
    }

    String json() {
        StringWriter text = new StringWriter();
        try (CertificateWriter writer = new CertificateWriter(text)) {
            for (Query query : queries) {
                writer.write(query);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The text with every entry in version 3, whose writer has read all of the script. */
    String third() {
        queries.replaceAll(query -> new Query(query.definitions(), query.steps(), query.answer(), 3));
        return json();
    }

    Result check(String script) {
        return Checker.check(script, json());
    }

    /** Checks the steps so far as the lemmas of a trivially true query, so that only their validity counts. */
    Result lemmas() {
        return sat(of()).check("(check-sat)");
    }
}
