package org.calcert.solver.frontend.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.calcert.solver.core.formula.Sort;
import org.jspecify.annotations.Nullable;

/**
 * Replaces leaves of a term, all at once, visiting each node of its graph once. What does not change is kept, and a
 * quantifier that is rebuilt gets new variables, so nothing is captured. Calls are not expanded: a macro whose body
 * changes becomes another macro.
 */
public final class TermSubstitution {
    private static final int CLOSED = Integer.MAX_VALUE;

    /** What becomes of the bodies of macros. */
    private enum Bodies {
        /** They cannot contain what is replaced. */
        KEPT,
        REWRITTEN,
        /** The replacements are bound variables, which a body can only be given as further arguments. */
        PARAMETERIZED
    }

    /**
     * What a term becomes if the quantifiers above it are rebuilt.
     *
     * @param replaced whether it holds a leaf that is replaced
     * @param outermost the least number of a quantifier whose variable is free in it, or {@link #CLOSED}
     */
    private record Image(Term term, boolean replaced, int outermost) {}

    /** The term itself or a macro's body, with what stands in it for each replaced leaf. */
    private record Context(List<Term> replacements, Map<Term, Image> images) {
        Context(List<Term> replacements) {
            this(replacements, new IdentityHashMap<>());
        }
    }

    private static final class Visit {
        final Term term;
        final Context context;

        /** Counts the nodes entered before this one, so a quantifier's is less than those inside it. */
        int number = -1;

        Visit(Term term, Context context) {
            this.term = term;
            this.context = context;
        }
    }

    private final Function<Term, @Nullable Integer> position;
    private final Bodies bodies;
    private final Context top;
    private final Map<Macro, Context> contexts = new HashMap<>();
    private final Map<Macro, Macro> macros = new HashMap<>();
    private final Deque<Visit> open = new ArrayDeque<>();
    private int entered;

    /** The function gives a leaf's position among the replacements, or null if it stays. */
    private TermSubstitution(Function<Term, @Nullable Integer> position, List<Term> replacements, Bodies bodies) {
        this.position = position;
        this.bodies = bodies;
        this.top = new Context(replacements.stream().map(Term::shared).toList());
    }

    /** Puts for each of the distinct constants the term of the same position, which has its sort. */
    public static Term replace(Term term, List<Term> constants, List<Term> replacements) {
        return new TermSubstitution(positionAmong(constants), replacements, Bodies.REWRITTEN).apply(term);
    }

    /** Quantifies over one or more distinct constants. Throws {@link Limits.Exceeded}. */
    public static Term bind(boolean universal, List<Term> constants, Term body) {
        if (body.quantifierDepth() >= Limits.QUANTIFIER_DEPTH) {
            throw new Limits.Exceeded("quantifiers nested deeper than " + Limits.QUANTIFIER_DEPTH);
        }
        List<Term> variables =
                constants.stream().map(TermSubstitution::variableLike).toList();
        Term bound = new TermSubstitution(positionAmong(constants), variables, Bodies.PARAMETERIZED).apply(body);
        return Term.quantified(universal, variables, bound);
    }

    /** The body of a quantified term, with these terms for its variables. */
    public static Term instance(Term quantified, List<Term> replacements) {
        Map<Term, Integer> positions = new HashMap<>();
        for (Term variable : quantified.quantifier().variables()) {
            positions.put(variable, positions.size());
        }
        return new TermSubstitution(positions::get, replacements, Bodies.KEPT)
                .apply(quantified.args()[0]);
    }

    /** The body of a call's macro, with the call's arguments for its parameters. */
    public static Term expansion(Term call) {
        Function<Term, @Nullable Integer> position = leaf -> leaf.kind() == Term.Kind.PARAMETER ? leaf.index() : null;
        return new TermSubstitution(position, List.of(call.args()), Bodies.KEPT)
                .apply(call.macro().body());
    }

    private static Function<Term, @Nullable Integer> positionAmong(List<Term> constants) {
        Map<List<Object>, Integer> positions = new HashMap<>();
        for (Term constant : constants) {
            positions.put(List.of(constant.name(), constant.sort()), positions.size());
        }
        return leaf -> leaf.isConstant() ? positions.get(List.of(leaf.name(), leaf.sort())) : null;
    }

    private static Term variableLike(Term named) {
        return Term.variable(named.name(), named.sort());
    }

    private Term apply(Term root) {
        schedule(root, top);
        while (!open.isEmpty()) {
            Visit visit = open.peek();
            if (visit.context.images.containsKey(visit.term)) {
                open.pop();
            } else if (visit.number < 0) {
                enter(visit);
            } else {
                visit.context.images.put(visit.term, leave(open.pop()));
            }
        }
        return image(root, top).term;
    }

    private void schedule(Term term, Context context) {
        if (term.args().length > 0) {
            open.push(new Visit(term, context));
        }
    }

    private void enter(Visit visit) {
        Term term = visit.term;
        visit.number = entered++;
        if (term.kind() == Term.Kind.QUANTIFIER) {
            for (Term variable : term.quantifier().variables()) {
                visit.context.images.put(variable, new Image(variableLike(variable), false, visit.number));
            }
        } else if (term.kind() == Term.Kind.CALL && bodies != Bodies.KEPT) {
            schedule(term.macro().body(), context(term.macro()));
        }
        for (Term arg : term.args()) {
            schedule(arg, visit.context);
        }
    }

    private Context context(Macro macro) {
        if (bodies != Bodies.PARAMETERIZED) {
            return top;
        }
        return contexts.computeIfAbsent(macro, unused -> {
            List<Term> parameters = new ArrayList<>();
            for (Term variable : top.replacements) {
                parameters.add(Term.parameter(macro.parameters().size() + parameters.size(), variable.sort()));
            }
            return new Context(parameters);
        });
    }

    private Image image(Term term, Context context) {
        Image known = context.images.get(term);
        if (known != null) {
            return known;
        }
        Integer at = position.apply(term);
        return new Image(at == null ? term : context.replacements.get(at), at != null, CLOSED);
    }

    private Image leave(Visit visit) {
        Term term = visit.term;
        Macro macro = term.kind() == Term.Kind.CALL ? changed(term.macro()) : null;
        boolean replaced = macro != null;
        int outermost = CLOSED;
        List<Term> args = new ArrayList<>(term.args().length);
        for (Term arg : term.args()) {
            Image image = image(arg, visit.context);
            replaced |= image.replaced;
            outermost = Math.min(outermost, image.outermost);
            // An argument that is kept gains a parent.
            args.add(image.term == arg ? arg.shared() : image.term);
        }
        outermost = outermost == visit.number ? CLOSED : outermost;
        if (macro != null && bodies == Bodies.PARAMETERIZED) {
            args.addAll(visit.context.replacements);
        }
        boolean kept = !replaced && outermost == CLOSED;
        return new Image(kept ? term : rebuilt(visit, macro, args.toArray(new Term[0])), replaced, outermost);
    }

    private Term rebuilt(Visit visit, @Nullable Macro changed, Term[] args) {
        Term term = visit.term;
        return switch (term.kind()) {
            case APPLICATION -> Term.apply(term.operator(), args);
            case FUNCTION -> Term.apply(term.function(), args);
            case CALL -> Term.call(Objects.requireNonNullElse(changed, term.macro()), args);
            case QUANTIFIER ->
                Term.quantified(
                        term.quantifier().universal(),
                        term.quantifier().variables().stream()
                                .map(variable -> image(variable, visit.context).term)
                                .toList(),
                        args[0]);
            default -> args[0].shared();
        };
    }

    /** Null if the macro stays. One that changes prints with a prime, since its old name means something else. */
    private @Nullable Macro changed(Macro macro) {
        Image body = bodies == Bodies.KEPT ? null : image(macro.body(), context(macro));
        if (body == null || !body.replaced) {
            return null;
        }
        return macros.computeIfAbsent(macro, unused -> {
            List<Sort> parameters = new ArrayList<>(macro.parameters());
            if (bodies == Bodies.PARAMETERIZED) {
                top.replacements.forEach(variable -> parameters.add(variable.sort()));
            }
            return new Macro(macro.name().endsWith("'") ? macro.name() : macro.name() + "'", parameters, body.term);
        });
    }
}
