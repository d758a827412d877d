package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** Runs a script's commands from one query to the next. One that cannot be run is skipped, and may block verdicts. */
public final class Script {
    private final Text text;
    private final Lexer in;
    private final Operators operators;
    private final Consumer<String> notes;

    /** Whether a faulty command counts as never sent, as it does in a dialogue. */
    private final boolean allowSkipped;

    /** Version 1 of the format spells each line end in a name as LF. This leads back to the declared name. */
    private final Map<String, String> spellings = new HashMap<>();

    private Context context = new Context();
    private @Nullable Asserted belowAssumptions;
    private int commandLine;
    private Effect effect = Effect.ASKS;

    /** Where the text that has been read ends. */
    private int end;

    private boolean exited;
    private boolean extendedQuery;
    private @Nullable String faultyQuery;

    public Script(Text text, Formulas formulas, Consumer<String> notes, boolean allowSkipped) {
        this.text = text;
        this.in = new Lexer(text, 0);
        this.operators = new Operators(formulas);
        this.notes = notes;
        this.allowSkipped = allowSkipped;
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

    /** The declared name that version 1 of the format spells so. */
    public String declared(String spelling) {
        return spellings.getOrDefault(spelling, spelling);
    }

    /** Why the present query is none that an entry of this version answers, if it is not. */
    public @Nullable String unanswerable(int version) {
        return faultyQuery == null && extendedQuery && version == 1
                ? "line " + commandLine + " has a query that version 1 of the format cannot answer"
                : faultyQuery;
    }

    /** Why the text so far can be read in two ways, if it can. That blocks every verdict from here on. */
    public @Nullable String ambiguity() {
        return text.ambiguityBefore(end);
    }

    /** Why it is unknown which assertions are active, if it is. That blocks every verdict. */
    public @Nullable String lost() {
        return context.lost;
    }

    /** Why there may be more active assertions than were read, if there may. That blocks {@code sat}. */
    public @Nullable String unread() {
        return context.unread;
    }

    /** The note on an active assertion that is past a limit, if there is one. */
    public @Nullable String tooLarge() {
        return context.tooLarge;
    }

    /** Moves on to the next query, if there is one. Unless skipping is allowed, a faulty one counts. */
    public boolean nextQuery() {
        context.retractTo(belowAssumptions);
        faultyQuery = null;
        while (in.position() < text.chars.length()) {
            if (step()) {
                return true;
            }
        }
        end = exited ? end : text.chars.length();
        belowAssumptions = context.top();
        return false;
    }

    /** Runs or skips one command, and says whether it is a query. */
    private boolean step() {
        int start = in.position();
        commandLine = text.lineAt(start);
        int column = text.columnAt(start);
        boolean closed = in.skip();
        int next = closed ? in.position() : text.chars.length();
        end = closed ? in.skipped : next;
        in.seek(start);
        String name = in.accept(Token.OPEN) && in.token() == Token.SYMBOL ? in.spelling() : "";
        effect = Effect.of(name);
        Terms terms = new Terms(in, context, operators);
        Declarations declarations = new Declarations(in, terms);
        Fault fault = closed ? attempt(name, terms, declarations) : Fault.of("the script ends inside it");
        if (fault != null || terms.passedOver) {
            in.seekSwallowed(start, end, fault != null && fault.isFaulty(), context);
        }
        if (fault != null) {
            belowAssumptions = context.top();
            String place = "line " + commandLine + " column " + column;
            declarations.abandon(fault, place, !allowSkipped);
            block(fault, place + ": skipped: " + fault.why);
        }
        in.seek(exited ? text.chars.length() : next);
        return effect == Effect.QUERY && (fault == null || !allowSkipped);
    }

    private void block(Fault fault, String note) {
        if (effect != Effect.DECLARES || fault.isFaulty()) {
            notes.accept(note);
        }
        if (effect == Effect.QUERY && !allowSkipped) {
            faultyQuery = note;
        } else if (effect == Effect.ANY && !allowSkipped && context.lost == null) {
            context.lost = note + ", and it might have changed which assertions are active";
        } else if ((effect == Effect.ADDS && !allowSkipped)
                || (effect == Effect.ASSERTS && !(allowSkipped && fault.isFaulty()))) {
            String added = note + ", and it might have added an assertion";
            context.unread = context.unread == null ? added : context.unread;
            context.tooLarge = context.tooLarge == null && fault.kind == Fault.Kind.LIMIT ? note : context.tooLarge;
        }
    }

    /** One command may take half of the work, so that one which explodes does not end the check. */
    private @Nullable Fault attempt(String name, Terms terms, Declarations declarations) {
        Worker.restrict(Worker.allowance(text.chars.length()) / 2);
        try {
            run(name, terms, declarations);
            for (Map.Entry<String, Value> entry : terms.names.named.entrySet()) {
                context.define(entry.getKey(), terms.names.stored(entry.getValue()));
            }
            return null;
        } catch (Fault fault) {
            return fault;
        } catch (LimitExceeded limit) {
            return new Fault("limit reached: " + limit.getMessage(), Fault.Kind.LIMIT);
        } finally {
            Worker.restrict(Long.MAX_VALUE);
        }
    }

    /** Each command reads to its end before it changes anything. */
    private void run(String name, Terms terms, Declarations declarations) {
        Fault.require(!name.isEmpty(), "it is not a command");
        in.advance();
        switch (name) {
            case "assert" -> assertion(terms);
            case "check-sat", "check-sat-assuming", "check-sat-using" -> query(name, terms);
            case "declare-const", "declare-fun" ->
                spell(declarations.declare(name.equals("declare-fun"), operators.formulas));
            case "define-const", "define-fun" -> declarations.define(name.equals("define-fun"));
            case "define-sort" -> declarations.defineSort();
            case "define-fun-rec", "define-funs-rec" -> throw declarations.recursion(name.equals("define-funs-rec"));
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
                exited = true;
            }
            case "set-option", "set-info" -> attribute(terms, name.equals("set-option"));
            case "set-logic", "echo" -> passOver(terms, 1);
            default -> {
                if (effect != Effect.ASKS) {
                    throw Fault.of("unknown command " + Text.quote(name));
                }
                terms.passedOver = true;
            }
        }
    }

    private void spell(String name) {
        if (name.indexOf('\r') >= 0) {
            spellings.putIfAbsent(name.replace("\r\n", "\n").replace('\r', '\n'), name);
        } else if (name.indexOf('\n') >= 0) {
            spellings.put(name, name);
        }
    }

    private void assertion(Terms terms) {
        int start = in.position();
        int literal = terms.read(Sort.BOOL).asLiteral();
        int stop = in.position();
        in.close();
        String name = null;
        for (Map.Entry<String, Value> entry : terms.names.named.entrySet()) {
            name = entry.getValue() instanceof Value.Truth truth && truth.literal() == literal ? entry.getKey() : name;
        }
        context.add(literal, new Asserted.Origin(commandLine, start, stop, name, false, terms.names.extended));
    }

    private void query(String name, Terms terms) {
        boolean listed = name.equals("check-sat-assuming");
        terms.names.extended = !listed && in.token() != Token.CLOSE;
        if (listed) {
            in.open();
        } else if (name.equals("check-sat-using")) {
            Fault.require(in.token() != Token.CLOSE, "expected a tactic");
            terms.passedOver = true;
            while (in.token() != Token.CLOSE) {
                in.skip();
            }
        }
        Map<Integer, Asserted.Origin> assumptions = new LinkedHashMap<>();
        while (!in.accept(Token.CLOSE)) {
            int start = in.position();
            int literal = terms.read(Sort.BOOL).asLiteral();
            assumptions.putIfAbsent(
                    literal, new Asserted.Origin(text.lineAt(start), start, in.position(), null, true, false));
        }
        if (listed) {
            in.close();
        }
        extendedQuery = terms.names.extended;
        belowAssumptions = context.top();
        for (Map.Entry<Integer, Asserted.Origin> assumption : assumptions.entrySet()) {
            context.add(assumption.getKey(), assumption.getValue());
        }
    }

    private BigInteger count() {
        BigInteger count = in.token() == Token.CLOSE ? BigInteger.ONE : in.numeral();
        in.close();
        return count;
    }

    private void attribute(Terms terms, boolean option) {
        if (option && in.is(":global-declarations")) {
            effect = Effect.ANY;
            in.advance();
            String value = in.symbol();
            in.close();
            Fault.require(value.equals("true") || value.equals("false"), "expected true or false");
            context.global = value.equals("true");
        } else {
            passOver(terms, 2);
        }
    }

    private void passOver(Terms terms, int most) {
        terms.passedOver = true;
        for (int i = 0; i < most && in.token() != Token.CLOSE; i++) {
            in.skip();
        }
        in.close();
    }
}
