package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** Runs a script's commands from one query to the next. A faulty command is noted and changes nothing. */
public final class Script {
    private final String text;
    private final Lexer in;
    private final Formulas formulas;
    private final Operators operators;
    private final Consumer<String> notes;
    private Context context = new Context();
    private @Nullable Asserted belowAssumptions;
    private int counted;
    private int line = 1;
    private int lineStart;
    private int commandLine;

    public Script(String text, Formulas formulas, Consumer<String> notes) {
        this.text = text;
        this.in = new Lexer(text, 0);
        this.formulas = formulas;
        this.operators = new Operators(formulas);
        this.notes = notes;
    }

    /** The line on which the present command starts. */
    public int line() {
        return commandLine;
    }

    /** The last active assertion or assumption. */
    public @Nullable Asserted top() {
        return context.top();
    }

    /** The earliest active assertion or assumption of this literal. */
    public @Nullable Asserted find(int literal) {
        return context.find(literal);
    }

    /** Moves on to the next query, if there is one. */
    public boolean nextQuery() {
        context.retractTo(belowAssumptions);
        while (in.position() < text.length()) {
            int start = in.position();
            commandLine = lineAt(start);
            int column = start - lineStart + 1;
            int end = in.skip();
            try {
                Fault.require(end >= 0, "the script ends inside it");
                in.seek(start);
                Fault.require(in.accept(Token.OPEN), "it is not a command");
                if (command(end)) {
                    return true;
                }
            } catch (Fault fault) {
                notes.accept("line " + commandLine + " column " + column + ": skipped: " + fault.getMessage());
                in.seek(end < 0 ? text.length() : end);
            }
        }
        belowAssumptions = context.top();
        return false;
    }

    /** Runs one command and says whether it was a query. Each reads to its end before it changes anything. */
    private boolean command(int end) {
        String name = text.startsWith("|", in.position()) ? "|" + in.symbol() + "|" : in.symbol();
        Terms terms = new Terms(in, context, operators);
        Declarations declarations = new Declarations(in, context, terms);
        switch (name) {
            case "assert" -> assertion(terms);
            case "check-sat", "check-sat-assuming" -> query(terms, !name.equals("check-sat"));
            case "declare-const", "declare-fun" -> declarations.declare(name.equals("declare-fun"), formulas);
            case "define-const", "define-fun" -> declarations.define(name.equals("define-fun"));
            case "define-sort" -> declarations.defineSort();
            case "define-fun-rec" -> throw declarations.recursiveFunction();
            case "define-funs-rec" -> throw declarations.recursiveFunctions();
            case "declare-sort", "declare-datatype", "declare-datatypes" ->
                throw declarations.sortsAndConstructors(end);
            case "push" -> context.push(count());
            case "pop" -> context.pop(count());
            case "reset", "reset-assertions" -> {
                in.close();
                context.resetAssertions();
                context = name.equals("reset") ? new Context() : context;
            }
            case "exit" -> {
                in.close();
                in.seek(text.length());
            }
            case "set-option" -> option(end);
            case "set-logic", "set-info", "echo" -> in.seek(end);
            default -> {
                if (!name.startsWith("get-")) {
                    throw Fault.of("unknown command " + Text.quote(name));
                }
                in.seek(end);
            }
        }
        for (Map.Entry<String, Value> entry : terms.named().entrySet()) {
            context.define(entry.getKey(), entry.getValue());
        }
        return name.startsWith("check-sat");
    }

    private void assertion(Terms terms) {
        int start = in.position();
        int literal;
        try {
            literal = terms.term().asLiteral();
        } catch (Fault fault) {
            if (fault.outside) {
                context.add(Asserted.OUTSIDE, new Asserted.Origin(commandLine, start, start, null, false));
            }
            throw fault;
        }
        int end = in.position();
        in.close();
        String name = null;
        for (Map.Entry<String, Value> entry : terms.named().entrySet()) {
            name = entry.getValue() instanceof Value.Truth truth && truth.literal() == literal ? entry.getKey() : name;
        }
        context.add(literal, new Asserted.Origin(commandLine, start, end, name, false));
    }

    private void query(Terms terms, boolean assuming) {
        Map<Integer, Asserted.Origin> assumptions = new LinkedHashMap<>();
        if (assuming) {
            in.open();
            while (!in.accept(Token.CLOSE)) {
                int start = in.position();
                int literal = terms.term().asLiteral();
                assumptions.putIfAbsent(literal, new Asserted.Origin(lineAt(start), start, in.position(), null, true));
            }
        }
        in.close();
        belowAssumptions = context.top();
        for (Map.Entry<Integer, Asserted.Origin> assumption : assumptions.entrySet()) {
            context.add(assumption.getKey(), assumption.getValue());
        }
    }

    private BigInteger count() {
        if (in.accept(Token.CLOSE)) {
            return BigInteger.ONE;
        }
        String digits = in.text();
        Fault.require(in.token() == Token.NUMBER && digits.indexOf('.') < 0, "expected a numeral");
        in.number();
        in.close();
        return new BigInteger(digits);
    }

    private void option(int end) {
        if (in.is(":global-declarations")) {
            in.advance();
            String value = in.symbol();
            in.close();
            Fault.require(value.equals("true") || value.equals("false"), "expected true or false");
            context.global = value.equals("true");
        }
        in.seek(end);
    }

    /** Positions only ever grow, so the text is counted once. */
    private int lineAt(int position) {
        for (; counted < position; counted++) {
            char c = text.charAt(counted);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", counted + 1))) {
                line++;
                lineStart = counted + 1;
            }
        }
        return line;
    }
}
