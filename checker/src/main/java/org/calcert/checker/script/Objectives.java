package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** The commands that say what to optimize, and the options that go with them, from the start of a script or a reset. */
public final class Objectives {
    /**
     * A polynomial, and the line on which its first command starts.
     *
     * @param direction 1 to maximize, and -1 to minimize
     */
    public record Objective(Fraction polynomial, int direction, int line) {}

    /** A command's objective, which is a summand of its group's if it has one. */
    private record Command(Objective objective, @Nullable String group) {}

    private final List<Command> commands = new ArrayList<>();

    /** Whether each objective stands on its own. Otherwise their order is lexicographic. */
    public boolean box;

    /** The note on a skipped command that was to set the priority, until another one does. */
    public @Nullable String unreadPriority;

    public Fraction tolerance = Fraction.ZERO;

    /** The active objectives, in order. A group stands where its first member does. */
    public List<Objective> active() {
        Map<String, Sum> groups = new HashMap<>();
        for (Command command : commands) {
            Worker.spend(50);
            if (command.group != null) {
                groups.computeIfAbsent(command.group, key -> new Sum()).add(command.objective.polynomial);
            }
        }
        List<Objective> active = new ArrayList<>();
        for (Command command : commands) {
            Sum group = command.group == null ? null : groups.remove(command.group);
            if (command.group == null || group != null) {
                active.add(
                        group == null ? command.objective : new Objective(group.total(), -1, command.objective.line));
            }
        }
        return active;
    }

    /** Reads the rest of a {@code minimize}, {@code maximize} or {@code assert-soft}. */
    void add(String command, Terms terms, int line) {
        boolean soft = command.equals("assert-soft");
        Lexer in = terms.in;
        terms.ignoresNames = true;
        Value term = terms.read(soft ? Sort.BOOL : Sort.REAL);
        String id = null;
        Fraction weight = null;
        while (!in.accept(Token.CLOSE)) {
            String key = in.spelling();
            Fault.require(in.accept(Token.KEYWORD), "expected an attribute");
            if (key.equals(":id")) {
                Fault.require(id == null, "an attribute is repeated");
                id = in.symbol();
            } else if (soft && (key.equals(":weight") || key.equals(":dweight"))) {
                Fault.require(weight == null, "an attribute is repeated");
                weight = terms.read(Sort.REAL).polynomial();
                Fault.require(weight.numerator().isConstant(), "the weight is not constant");
            } else {
                throw Fault.outside("the attribute " + Text.quote(key));
            }
        }
        if (soft) {
            Fraction unmet = Fraction.variable(terms.formulas.choice(term.asLiteral(), Fraction.ZERO, Fraction.ONE));
            Objective cost = new Objective(weight == null ? unmet : unmet.multiply(weight), -1, line);
            commands.add(new Command(cost, id == null ? "" : id));
        } else {
            commands.add(
                    new Command(new Objective(term.polynomial(), command.equals("maximize") ? 1 : -1, line), null));
        }
        terms.names.scopes.whenPopped(() -> commands.remove(commands.size() - 1));
    }

    /** Reads on from {@code :opt.tolerance}, or from {@code :opt.priority}, which Z3 also knows in capitals. */
    void option(Lexer in, int line) {
        String key = in.spelling();
        in.advance();
        if (!key.equals(":opt.tolerance")) {
            unreadPriority = "line " + line + " sets a priority that is neither lex nor box";
            String value = in.symbol();
            in.close();
            Fault.require(key.equals(":opt.priority"), "expected :opt.priority");
            Fault.require(value.equals("lex") || value.equals("box"), "expected lex or box");
            box = value.equals("box");
            unreadPriority = null;
        } else {
            Fault.require(in.token == Token.NUMBER && in.isNumber(), "expected a number that is not negative");
            Fraction value = in.number().polynomial();
            in.close();
            tolerance = value;
        }
    }
}
