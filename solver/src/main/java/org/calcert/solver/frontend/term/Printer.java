package org.calcert.solver.frontend.term;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Sort;
import org.jspecify.annotations.Nullable;

/** Prints some terms as SMT-LIB text whose length grows with their graph: what is used twice gets a name. */
public final class Printer {
    /** Not one of the printer's own names, no number, and no function that a term may use. */
    private static final Pattern OWN_NAME = Pattern.compile(
            "(?!t!|(abs|min|max|pow|sqrt|div|mod|to_int|to_real|is_int|root-obj)$)[\\p{L}_?][^|\\\\\\s]*");

    private final Inventory inventory;
    private final Placement placement = new Placement();
    private final Set<String> taken;
    private final Map<Object, String> names = new HashMap<>();
    private final Map<Integer, String> parameters = new HashMap<>();
    private final StringBuilder out;

    /** Whether the terms tell Int from Real. Real arithmetic writes all its numbers as decimals. */
    private final boolean integers;

    private int nameCount;
    private boolean asciiOnly;
    private @Nullable Boolean rootsByInterval;

    /** A printer for these terms, whose own names avoid their constants and the reserved ones. */
    public Printer(List<Term> terms, Collection<String> reserved, StringBuilder out) {
        this.inventory = new Inventory(terms);
        this.taken = new HashSet<>(reserved);
        this.out = out;
        this.integers = terms.stream().anyMatch(Term::hasIntegers);
        taken.addAll(inventory.names());
        terms.forEach(placement::add);
        for (Term part : inventory.parts()) {
            if (part.kind() == Term.Kind.CALL) {
                placement.add(part.macro().body());
            }
        }
    }

    /** One term, with {@code let}. Macros appear by their own names. */
    public static String text(Term term) {
        return text(term, List.of());
    }

    /** Likewise, for a result: a checker prints it, and refuses bound names that could look like others. */
    public static String result(Term term) {
        Printer printer = new Printer(List.of(term), List.of(), new StringBuilder());
        printer.asciiOnly = true;
        return printer.withLets(term);
    }

    private String withLets(Term term) {
        printWithLets(term, inventory, false);
        return out.toString();
    }

    /** Likewise, for a place where these names are in use. */
    public static String text(Term term, Collection<String> reserved) {
        return new Printer(List.of(term), reserved, new StringBuilder()).withLets(term);
    }

    /** The commands that declare what a formula uses and assert it. They define names only if it calls a macro. */
    public static String script(Term formula) {
        StringBuilder out = new StringBuilder();
        Printer printer = new Printer(List.of(formula), List.of(), out);
        if (printer.inventory.parts().stream().anyMatch(part -> part.kind() == Term.Kind.CALL)) {
            printer.printPreamble();
            printer.printAssertion(formula, null);
        } else {
            // Not every reader knows declare-const.
            printer.printDeclarations(Set.of(), true);
            out.append("(assert ");
            printer.printWithLets(formula, printer.inventory, false);
            out.append(")\n");
        }
        return out.toString();
    }

    /** The commands that declare and define all that the terms use. */
    public void printPreamble() {
        printPreamble(Set.of());
    }

    /** Leaves out the constants that are declared already, and returns the names that it declares or defines. */
    public List<String> printPreamble(Set<String> declared) {
        List<String> given = printDeclarations(declared, false);
        for (Term part : inventory.parts()) {
            if (part.kind() == Term.Kind.CALL) {
                given.add(define(
                        part.macro(), part.macro().parameters(), part.macro().body()));
            } else if (!part.isOpen() && inventory.isRepeated(part) && !placement.hasFreeVariable(part)) {
                given.add(define(part, List.of(), part.args()[0]));
            }
        }
        return given;
    }

    private List<String> printDeclarations(Set<String> declared, boolean asFunctions) {
        List<String> given = new ArrayList<>();
        for (Sort sort : inventory.sorts()) {
            // No name has a bar, so this keeps the sorts apart from the rest.
            if (!declared.contains("|" + sort.symbol()) && !given.contains("|" + sort.symbol())) {
                out.append(Syntax.declaration(sort)).append('\n');
                given.add("|" + sort.symbol());
            }
        }
        for (FunctionSymbol function : inventory.functions()) {
            if (!declared.contains(function.name())) {
                out.append(Syntax.declaration(function)).append('\n');
                given.add(function.name());
            }
        }
        for (Term constant : inventory.constants()) {
            if (!declared.contains(constant.name())) {
                out.append(asFunctions ? "(declare-fun " : "(declare-const ").append(Syntax.symbol(constant.name()));
                out.append(asFunctions ? " () " : " ")
                        .append(sort(constant.sort()))
                        .append(")\n");
                given.add(constant.name());
            }
        }
        return given;
    }

    /** The command that asserts one of the terms. */
    public void printAssertion(Term term, @Nullable String name) {
        out.append(name == null ? "(assert " : "(assert (! ");
        print(term);
        out.append(name == null ? ")\n" : " :named " + Syntax.symbol(name) + "))\n");
    }

    /** Another command about one of the terms. The attributes follow it as they are. */
    public void printCommand(String command, Term term, String attributes) {
        out.append('(').append(command).append(' ');
        print(term);
        out.append(attributes).append(")\n");
    }

    /** The command that checks under some of the terms as assumptions. */
    public void printQuery(List<Term> assumptions) {
        String before = "(check-sat-assuming (";
        for (Term assumption : assumptions) {
            out.append(before);
            print(assumption);
            before = " ";
        }
        out.append(assumptions.isEmpty() ? "(check-sat)\n" : "))\n");
    }

    private String define(Object defined, List<Sort> sorts, Term body) {
        String name = freshName();
        out.append("(define-fun ").append(name).append(" (");
        for (int i = 0; i < sorts.size(); i++) {
            out.append(i == 0 ? "(" : " (").append(parameter(i));
            out.append(' ').append(sort(sorts.get(i))).append(')');
        }
        out.append(") ").append(sort(body.sort())).append(' ');
        printWithLets(body, new Inventory(List.of(body), false), true);
        out.append(")\n");
        names.put(defined, name);
        return name;
    }

    private void printWithLets(Term term, Inventory within, boolean open) {
        int lets = 0;
        for (Term part : within.parts()) {
            if (within.isRepeated(part) && part.isOpen() == open && !placement.hasFreeVariable(part)) {
                String name = freshName();
                out.append("(let ((").append(name).append(' ');
                print(part);
                out.append(")) ");
                names.put(part, name);
                lets++;
            }
        }
        print(term);
        out.append(")".repeat(lets));
    }

    /** One of the terms, after {@link #printPreamble}. */
    public void print(Term root) {
        Deque<Object> open = new ArrayDeque<>();
        open.push(root);
        while (!open.isEmpty()) {
            Object next = open.pop();
            if (!(next instanceof Term term)) {
                out.append(next);
            } else if (term.kind() == Term.Kind.SHARED) {
                String name = names.get(term);
                open.push(name == null ? term.args()[0] : name);
            } else if (term.kind() == Term.Kind.QUANTIFIER) {
                quantified(term, open);
            } else if (!integers && term.kind() == Term.Kind.APPLICATION && term.operator() == Operator.TO_REAL) {
                open.push(term.args()[0]);
            } else if (isSquareRootByPower(term)) {
                out.append('(').append(power()).append(' ');
                open.push(" " + decimal("0.5") + ")");
                open.push(term.args()[0]);
            } else if (term.args().length == 0) {
                out.append(head(term));
            } else {
                out.append('(').append(head(term));
                open.push(")");
                for (int i = term.args().length - 1; i >= 0; i--) {
                    open.push(term.args()[i]);
                    open.push(" ");
                }
            }
        }
    }

    /** Prints the head, and leaves the rest on the stack. */
    private void quantified(Term term, Deque<Object> open) {
        StringJoiner variables = new StringJoiner(" ", "(", ") ");
        for (Term variable : term.quantifier().variables()) {
            variables.add("(" + variableName(variable) + " " + Syntax.sort(variable.sort()) + ")");
        }
        out.append(term.quantifier().universal() ? "(forall " : "(exists ").append(variables);
        List<Term> lets = new ArrayList<>(placement.inside(term));
        lets.removeIf(part -> !inventory.isRepeated(part));
        open.push(")".repeat(lets.size() + 1));
        open.push(term.args()[0]);
        for (int i = lets.size() - 1; i >= 0; i--) {
            open.push(")) ");
            open.push(lets.get(i).args()[0]);
            open.push("(let ((" + names.computeIfAbsent(lets.get(i), unused -> freshName()) + " ");
        }
    }

    /** Its own name if nothing else has that, or can be read as it. */
    private String variableName(Term variable) {
        return names.computeIfAbsent(variable, unused -> {
            String name = variable.name();
            boolean usable = OWN_NAME.matcher(name).matches()
                    && (!asciiOnly || name.matches("\\p{Graph}+"))
                    && Operator.named(name) == null
                    && Operator.transcendental(name) == null
                    && taken.add(name);
            return usable ? Syntax.symbol(name) : freshName();
        });
    }

    /** A constant may have taken the name of an operator that is not standard. */
    private boolean isSquareRootByPower(Term term) {
        return term.kind() == Term.Kind.APPLICATION
                && term.operator() == Operator.SQUARE_ROOT
                && taken.contains("sqrt");
    }

    private String power() {
        return taken.contains("^") ? "pow" : "^";
    }

    private String head(Term term) {
        return switch (term.kind()) {
            case FUNCTION -> Syntax.symbol(term.function().name());
            case CONSTANT, CONSTRUCTOR -> Syntax.symbol(term.name());
            case NUMBER -> integers && term.sort() == Sort.INT ? integer(term.value()) : number(term.value());
            case VARIABLE -> variableName(term);
            case ALGEBRAIC -> algebraic(term.root());
            case PARAMETER -> parameter(term.index());
            case CALL ->
                names.getOrDefault(term.macro(), Syntax.symbol(term.macro().name()));
            default -> {
                Operator operator = term.operator();
                boolean empty = term.args().length == 0 && (operator == Operator.AND || operator == Operator.OR);
                yield empty ? "(" + operator.symbol() + ")" : operator == Operator.POWER ? power() : operator.symbol();
            }
        };
    }

    private String sort(Sort sort) {
        return Syntax.sort(sort == Sort.INT && !integers ? Sort.REAL : sort);
    }

    /** A numeral has no second spelling for where a name looks like it. */
    private String integer(Rational value) {
        boolean clashes = taken.contains(value.numerator().abs().toString());
        return clashes ? "(to_int " + number(value) + ")" : Syntax.integer(value.numerator());
    }

    private String number(Rational value) {
        return Syntax.number(value, this::decimal);
    }

    /** A name may look like a number. Trailing zeros keep the two apart. */
    private String decimal(String digits) {
        String spelling = digits;
        while (taken.contains(spelling)) {
            spelling += "0";
        }
        return spelling;
    }

    /** Z3's form has numerals, which cannot be spelled another way, so it gives way if a name could be read into it. */
    private String algebraic(IndexedRoot root) {
        if (rootsByInterval == null) {
            rootsByInterval = taken.contains("root-obj") || taken.stream().anyMatch(Syntax::isNumber);
        }
        if (!rootsByInterval) {
            return Syntax.root(List.of(root.coefficients()), root.index());
        }
        StringJoiner coefficients = new StringJoiner(" ", "(root-of-with-interval (coeffs ", ") ");
        for (BigInteger coefficient : root.coefficients()) {
            coefficients.add(number(Rational.of(coefficient)));
        }
        return coefficients + number(root.lower()) + " " + number(root.upper()) + ")";
    }

    private String parameter(int index) {
        return parameters.computeIfAbsent(index, unused -> freshName());
    }

    private String freshName() {
        String name;
        do {
            name = "t!" + ++nameCount;
        } while (taken.contains(name));
        return name;
    }
}
