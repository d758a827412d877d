package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Asserted.Origin;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** Runs a script's commands from one query to the next. One that cannot be run is skipped, and may block verdicts. */
public final class Script {
    public final Text text;
    private final Lexer in;
    private final Formulas formulas;
    private final Vocabulary vocabulary;
    private final Consumer<String> notes;

    /** Whether a faulty command counts as never sent, as it does in a dialogue. */
    public final boolean allowSkipped;

    /** Version 1 of the format spells each line end in a name as LF. This leads back to the declared name. */
    public final Map<String, String> spellings = new HashMap<>();

    /** The line on which the present command starts. */
    public int line;

    public Scopes scopes = new Scopes();
    private @Nullable Asserted belowAssumptions;
    private Effect effect = Effect.ASKS;

    /** Where the text that has been read ends. */
    private int end;

    private boolean exited;

    /** The line of the first command with a negative power, or 0. */
    public int negativePower;

    /** The first version of the format that reads the present query. */
    private int queryVersion;

    private @Nullable String faultyQuery;

    /** Whether a deriving command is read, because the certificate has an entry for one. */
    private boolean deriving;

    /** The present deriving command, or null at a query. */
    public @Nullable Deriving derivation;

    /** The line of the first deriving command that was passed over, or 0. */
    public int passedOverDerivation;

    /** The assumptions of the latest query, and the last assertion that was active then. */
    private List<Integer> assumed = List.of();

    private @Nullable Asserted belowAssumed;

    /** A deriving command by its name, with what it asks for or else why it cannot be read. */
    public record Deriving(
            String command,
            @Nullable Request request,
            @Nullable String fault) {}

    public Script(Text text, Formulas formulas, Vocabulary vocabulary, Consumer<String> notes, boolean allowSkipped) {
        this.text = text;
        this.in = new Lexer(text);
        this.formulas = formulas;
        this.vocabulary = vocabulary;
        this.notes = notes;
        this.allowSkipped = allowSkipped;
    }

    /** Why the present query is none that an entry of this version answers, if it is not. */
    public @Nullable String unanswerable(int version) {
        return faultyQuery == null && queryVersion > version
                ? "line " + line + " has a query that version " + version + " of the format cannot answer"
                : faultyQuery;
    }

    /** Why the text so far can be read in two ways, if it can. That blocks every verdict from here on. */
    public @Nullable String ambiguity() {
        return text.ambiguityBefore(end);
    }

    /** The reader for the results of the present deriving command. */
    public ResultReader results() {
        return new ResultReader(scopes, formulas, vocabulary);
    }

    /**
     * Moves on to the next query, if there is one. Unless skipping is allowed, a faulty one counts.
     *
     * @param orDerivation whether to stop at a deriving command too, faulty or not
     */
    public boolean nextQuery(boolean orDerivation) {
        scopes.retractTo(belowAssumptions);
        faultyQuery = null;
        deriving = orDerivation;
        derivation = null;
        while (!exited && in.start < text.chars.length()) {
            if (step()) {
                return true;
            }
        }
        end = exited ? end : text.chars.length();
        belowAssumptions = scopes.top;
        return false;
    }

    /** Runs or skips one command, and says whether it is a query. */
    private boolean step() {
        int start = in.start;
        line = text.lineAt(start);
        int column = start - text.lineStart + 1;
        boolean closed = in.skip();
        int next = closed ? in.start : text.chars.length();
        end = closed ? in.skipped : next;
        in.seek(start);
        String name = in.accept(Token.OPEN) && in.token == Token.SYMBOL ? in.spelling() : "";
        effect = Effect.of(name);
        Terms terms = new Terms(in, scopes, new Operators(formulas, vocabulary));
        Declarations declarations = new Declarations(terms);
        Fault fault = closed ? attempt(name, terms, declarations) : Fault.of("the script ends inside it");
        negativePower = negativePower == 0 && terms.operators.negativePower ? line : negativePower;
        if (fault != null || terms.passedOver) {
            in.seekSwallowed(line, start, end, fault != null && fault.faulty, scopes);
        }
        // Other solvers define the names in a command that is not carried out here.
        if (fault == null ? terms.passedOver : !(fault.faulty && allowSkipped)) {
            for (String given : in.namesGiven(start, end)) {
                if (fault != null || !terms.names.named.containsKey(given)) {
                    scopes.contest(given, "line " + line + " column " + column);
                }
            }
        }
        if (fault != null) {
            String place = "line " + line + " column " + column;
            declarations.abandon(fault, place, !allowSkipped);
            block(fault, place + ": skipped: " + fault.why);
        }
        in.seek(next);
        if (DerivingCommands.NAMES.contains(name) && deriving) {
            derivation = fault == null ? derivation : new Deriving(name, null, fault.why);
            belowAssumptions = scopes.top;
            return true;
        } else if (DerivingCommands.NAMES.contains(name) && passedOverDerivation == 0) {
            passedOverDerivation = line;
        }
        return effect == Effect.QUERY && (fault == null || !allowSkipped);
    }

    private void block(Fault fault, String note) {
        if (effect != Effect.DECLARES || fault.faulty) {
            notes.accept(note);
        }
        if (effect == Effect.QUERY && !allowSkipped) {
            faultyQuery = note;
            belowAssumptions = scopes.top;
        } else if (effect == Effect.ANY && !allowSkipped && scopes.lost == null) {
            scopes.lost = note + ", and it might have changed which assertions are active";
        } else if ((effect == Effect.ADDS && !allowSkipped)
                || (effect == Effect.ASSERTS && !(allowSkipped && fault.faulty))) {
            scopes.skipAssertion(note, fault.doubtful);
        }
    }

    /** One command may take half of the work, so that one which explodes does not end the check. */
    private @Nullable Fault attempt(String name, Terms terms, Declarations declarations) {
        Worker.restrict(Worker.allowance(text.chars.length()) / 2);
        try {
            run(name, terms, declarations);
            terms.names.named.forEach((key, value) -> scopes.define(key, value, terms.operators.version));
            return null;
        } catch (Fault fault) {
            return fault;
        } catch (LimitExceeded limit) {
            return Fault.doubtful("limit reached: " + limit.getMessage());
        } catch (Violation unread) {
            throw new Violation(unread.rule(), "line " + line + " of the script: " + unread.getMessage());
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
            case "check-sat", "check-sat-assuming", "check-sat-using", "check-sat-assuming-model" -> query(name, terms);
            case "declare-const", "declare-fun" -> declarations.declare(name.equals("declare-fun"), spellings);
            case "define-const", "define-fun" -> declarations.define(name.equals("define-fun"));
            case "define-sort" -> declarations.defineSort();
            case "define-fun-rec", "define-funs-rec" -> throw declarations.recursion(name.equals("define-funs-rec"));
            case "declare-sort", "declare-datatype", "declare-datatypes" ->
                new SortDeclarations(declarations).declare(name, end);
            case "minimize", "maximize", "assert-soft" -> scopes.objectives.add(name, terms, line);
            case "push" -> scopes.push(count());
            case "pop" -> scopes.pop(count());
            case "reset", "reset-assertions" -> {
                in.close();
                scopes.resetAssertions();
                boolean globalForZ3 = scopes.globalForZ3;
                scopes = name.equals("reset") ? new Scopes() : scopes;
                scopes.globalForZ3 = globalForZ3;
            }
            case "exit" -> {
                in.close();
                exited = true;
            }
            case "set-option", "set-info" -> attribute(terms, name.equals("set-option"));
            case "set-logic", "echo" -> passOver(terms, 1);
            default -> {
                Fault.require(effect == Effect.ASKS, "unknown command " + Text.quote(name));
                terms.passedOver = true;
                if (deriving && DerivingCommands.NAMES.contains(name)) {
                    List<Integer> assumptions = scopes.top == belowAssumed ? assumed : List.of();
                    derivation = new Deriving(name, new DerivingCommands(terms, assumptions).read(name), null);
                    // As where the command is passed over, a name that it gives is contested.
                    terms.names.named.clear();
                }
            }
        }
    }

    private void assertion(Terms terms) {
        int start = in.start;
        int literal = terms.read(Sort.BOOL).asLiteral();
        int stop = in.start;
        in.close();
        String name = null;
        for (Map.Entry<String, Value> entry : terms.names.named.entrySet()) {
            name = entry.getValue() instanceof Value.Truth truth && truth.literal() == literal ? entry.getKey() : name;
        }
        scopes.add(literal, new Origin(line, start, stop, name, false, terms.operators.version));
    }

    private void query(String name, Terms terms) {
        boolean listed = name.startsWith("check-sat-assuming");
        terms.operators.needs(!listed && in.token != Token.CLOSE ? 2 : 1);
        Iterator<Value> constants = null;
        if (name.equals("check-sat-assuming-model")) {
            terms.operators.needs(3);
            constants = in.list(terms::readAny).iterator();
        }
        if (listed) {
            in.open();
        } else if (name.equals("check-sat-using")) {
            terms.passedOver = true;
            do {
                Fault.require(in.token != Token.CLOSE && in.skip(), "expected a tactic, or a parameter's value");
            } while (in.accept(Token.KEYWORD));
            Fault.require(in.token == Token.CLOSE, "expected a keyword; a tactic takes no assumptions");
        }
        List<Map.Entry<Integer, Origin>> assumptions = new ArrayList<>();
        while (!in.accept(Token.CLOSE)) {
            int start = in.start;
            int literal = (constants == null ? terms.read(Sort.BOOL) : equation(constants, terms)).asLiteral();
            assumptions.add(Map.entry(literal, new Origin(text.lineAt(start), start, in.start, null, true, 1)));
        }
        Fault.require(constants == null || !constants.hasNext(), "a constant has no value");
        if (listed) {
            in.close();
        }
        queryVersion = terms.operators.version;
        belowAssumptions = scopes.top;
        assumed = assumptions.stream().map(Map.Entry::getKey).distinct().toList();
        belowAssumed = scopes.top;
        assumptions.forEach(each -> scopes.add(each.getKey(), each.getValue()));
    }

    /** Reads the value of the next constant of {@code check-sat-assuming-model}. */
    private static Value equation(Iterator<Value> constants, Terms terms) {
        Fault.require(constants.hasNext(), "there are more values than constants");
        Value constant = constants.next();
        return terms.operators.apply("=", List.of(constant, terms.read(constant.sort())));
    }

    private BigInteger count() {
        BigInteger count =
                in.token == Token.CLOSE ? BigInteger.ONE : in.numeral().constant();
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
            scopes.global = value.equals("true");
            scopes.globalForZ3 |= scopes.global;
        } else if (option && in.is(":global-decls")) {
            in.advance();
            scopes.globalForZ3 |= !in.is("false");
            passOver(terms, 1);
        } else if (option && (in.spelling().equalsIgnoreCase(":opt.priority") || in.is(":opt.tolerance"))) {
            scopes.objectives.option(in, line);
        } else if (!option && in.is(":calcert-results")) {
            passOver(terms, 2);
            scopes.blockSat("line " + line
                    + " makes the script evidence for a result, which is wrong unless every query is unsat");
        } else {
            passOver(terms, 2);
        }
    }

    private void passOver(Terms terms, int most) {
        terms.passedOver = true;
        Fault.require(in.rest(in::skip).size() <= most, "too many arguments");
    }
}
