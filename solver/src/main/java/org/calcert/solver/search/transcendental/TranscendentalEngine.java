package org.calcert.solver.search.transcendental;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.inexact.Inexactness;
import org.calcert.solver.search.portfolio.Selection;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;

/**
 * Decides conjunctions of literals with transcendental functions, in which an existential formula counts as a Bool constant.
 * No method is complete for these, so several take turns, and the answer may be unknown.
 */
public final class TranscendentalEngine {
    /** An attack, and the work that it has had for each unit of its share. */
    private static final class Member {
        final Attack attack;
        final double share;
        double had;

        Member(Attack attack, double share) {
            this.attack = attack;
            this.share = share;
        }
    }

    /** A conjunction with more terms than this in few constants is far better suited to boxes than to the engine. */
    private static final int LONG = 1000;

    private static final int FEW_CONSTANTS = 10;

    private final Toolkit kit;
    private final Inexactness inexactness;
    private final CubeSolver cubes;

    public TranscendentalEngine(Formulas formulas, EngineOptions options, Statistics statistics) {
        this.kit = Toolkit.of(new Context(formulas, new Algebra(), statistics), options.onOneThread());
        this.inexactness = new Inexactness(formulas, Set.of());
        this.cubes = new CubeSolver(kit, inexactness);
    }

    /** Whether a transcendental function occurs in one of the literals, at any depth. */
    public boolean concerns(List<Literal> literals) {
        return literals.stream().anyMatch(inexactness::of);
    }

    /** Runs until it has an answer, all attacks have given up, or {@link Work#spend} throws. Needs a deep stack. */
    public Outcome check(List<Literal> literals) {
        List<Member> members = members(literals);
        long start = Work.spent();
        while (!members.isEmpty()) {
            Member member = Collections.min(members, Comparator.comparingDouble(each -> each.had));
            long before = Work.spent();
            Outcome outcome = member.attack.run((long) (member.share * (Toolkit.TURN + (before - start) / 8.0)));
            if (outcome != null) {
                return outcome;
            }
            member.had += (Work.spent() - before + 1) / member.share;
            members.removeIf(each -> each.attack.isExhausted());
        }
        return new Outcome.Unknown("incomplete");
    }

    private List<Member> members(List<Literal> literals) {
        Problem problem = Clausifier.clausify(kit.context().formulas(), literals, List.of());
        Question question = new Question(kit, cubes, literals, problem);
        Selection selection = kit.options().selection();
        boolean branches =
                kit.occurrences().leaves(literals).size() > problem.units().size();
        int constants =
                Occurrences.union(literals.stream().map(kit.occurrences()::free).toList()).length;
        double lemmaShare = problem.size() > LONG && constants <= FEW_CONSTANTS && !branches ? 0.05 : 0.5;
        List<Member> members = new ArrayList<>(List.of(new Member(new CubeEnumeration(question), 1)));
        if (branches && selection.allows(Selection.ZEROS)) {
            members.add(new Member(new ForwardSampling(question), 0.3));
        }
        if (selection.allows(Selection.TAYLOR)) {
            members.add(new Member(new LemmaAttack(question, true), lemmaShare));
        }
        if (selection.allows(Selection.SECANTS)) {
            members.add(new Member(new LemmaAttack(question, false), lemmaShare));
        }
        return members;
    }
}
