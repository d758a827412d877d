package org.calcert.solver.frontend.session;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.frontend.export.ProofWriter;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Term;

/**
 * Streams one script that asks a series of queries, and its certificate. Each query is written as its difference from
 * the one before, so an assertion is printed once however many queries it is part of.
 */
public final class Transcript implements Closeable {
    /**
     * An open {@code push} of the script.
     *
     * @param level that of its assertions in the session
     * @param start how many assertions are outside it
     * @param names all that it declares, defines or names
     */
    private record Scope(int level, int start, List<String> names) {}

    private static final int ASSUMPTIONS = -1;

    private final OutputStream script;
    private final ProofWriter certificate;
    private final StringBuilder text = new StringBuilder();
    private boolean begun;
    private final List<Assertion> active = new ArrayList<>();
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private final Set<String> names = new HashSet<>();

    /** Those of the names that a printer made up. */
    private final Set<String> invented = new HashSet<>();

    /** Closes both streams when it is closed. */
    public Transcript(OutputStream script, OutputStream certificate) throws IOException {
        this.script = script;
        this.certificate = new ProofWriter(certificate);
    }

    /** Appends the query and its answer, and flushes both. */
    public void write(Answer answer) throws IOException {
        if (!begun) {
            text.append("(set-logic ")
                    .append(Answer.logic(answer.formulas(), true))
                    .append(")\n");
            begun = true;
        }
        List<Assertion> query = answer.query();
        int asserted = query.size();
        while (asserted > 0 && query.get(asserted - 1).assumed()) {
            asserted--;
        }
        popTo(commonLength(query, asserted));
        Set<String> reserved = namesOf(query.subList(active.size(), query.size()), answer.aims());
        if (reserved.stream().anyMatch(invented::contains)) {
            popTo(0);
            reserved = namesOf(query, answer.aims());
        }
        if (!query.subList(active.size(), query.size()).stream().allMatch(Transcript::isStandard)) {
            certificate.requireVersion(2);
        }
        while (active.size() < asserted) {
            int end = active.size() + 1;
            while (end < asserted
                    && query.get(end).level() == query.get(end - 1).level()) {
                end++;
            }
            add(query.subList(active.size(), end), reserved);
        }
        check(Assertion.terms(query.subList(asserted, query.size())), answer.aims(), reserved);
        flush();
        writeEntry(answer);
    }

    private static boolean isStandard(Assertion assertion) {
        return assertion.term().isStandard();
    }

    private int commonLength(List<Assertion> query, int asserted) {
        int length = 0;
        while (length < Math.min(asserted, active.size()) && active.get(length).isLike(query.get(length))) {
            length++;
        }
        return length;
    }

    private static Set<String> namesOf(List<Assertion> assertions, Aims aims) {
        Set<String> used = new HashSet<>(Assertion.names(assertions));
        used.addAll(new Inventory(withAims(Assertion.terms(assertions), aims)).names());
        return used;
    }

    private static List<Term> withAims(List<Term> terms, Aims aims) {
        return Stream.concat(terms.stream(), aims.terms().stream()).toList();
    }

    /** Pops until at most this many assertions are active. */
    private void popTo(int length) {
        while (active.size() > length) {
            pop();
        }
    }

    private void push(int level) {
        scopes.push(new Scope(level, active.size(), new ArrayList<>()));
        text.append("(push 1)\n");
    }

    private void pop() {
        Scope scope = scopes.pop();
        active.subList(scope.start, active.size()).clear();
        for (String name : scope.names) {
            names.remove(name);
            invented.remove(name);
        }
        text.append("(pop 1)\n");
    }

    /** The assertions are of one level. */
    private void add(List<Assertion> assertions, Set<String> reserved) {
        int level = assertions.get(0).level();
        if (scopes.isEmpty() || scopes.peek().level != level) {
            push(level);
        }
        Printer printer = introduce(Assertion.terms(assertions), reserved);
        for (Assertion assertion : assertions) {
            printer.printAssertion(assertion.term(), assertion.name());
        }
        Assertion.names(assertions).forEach(this::keep);
        active.addAll(assertions);
    }

    /** Objectives are stated anew for each query, in a scope of its own. */
    private void check(List<Term> assumptions, Aims aims, Set<String> reserved) {
        if (assumptions.isEmpty() && aims.criteria().isEmpty()) {
            text.append("(check-sat)\n");
            return;
        }
        int before = text.length();
        push(ASSUMPTIONS);
        int pushed = text.length();
        Printer printer = introduce(withAims(assumptions, aims), reserved);
        aims.print(printer, text);
        boolean scoped = text.length() > pushed;
        if (!scoped) {
            scopes.pop();
            text.setLength(before);
        }
        printer.printQuery(assumptions);
        if (scoped) {
            pop();
        }
    }

    /** Declares and defines, in the innermost scope, what the terms need and the script lacks. */
    private Printer introduce(List<Term> terms, Set<String> reserved) {
        Set<String> taken = new HashSet<>(names);
        taken.addAll(reserved);
        Printer printer = new Printer(terms, taken, text);
        for (String name : printer.printPreamble(names)) {
            keep(name);
            if (!reserved.contains(name)) {
                invented.add(name);
            }
        }
        return printer;
    }

    private void keep(String name) {
        names.add(name);
        scopes.element().names.add(name);
    }

    private void writeEntry(Answer answer) throws IOException {
        try {
            DeepStack.call(() -> {
                try {
                    certificate.write(answer.formulas(), answer.outcome(), answer.optima());
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
                return answer;
            });
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private void flush() throws IOException {
        script.write(text.toString().getBytes(StandardCharsets.UTF_8));
        script.flush();
        text.setLength(0);
    }

    @Override
    public void close() throws IOException {
        try (script;
                certificate) {
            flush();
        }
    }
}
