package org.calcert.solver.search.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Runs strategies in turn, each for its share of a budget that doubles every round. */
public final class Portfolio implements Strategy {
    /** A strategy is made only when its first turn comes, as most queries are answered before. */
    private static final class Member {
        final String name;
        /** Tells the strategies of one technique apart. */
        final String key;

        double share;
        int firstRound;
        final Supplier<@Nullable Strategy> maker;

        @Nullable
        Strategy strategy;

        /** Negative after a turn that ran over, which is then made up for. */
        long balance;

        boolean retired;

        Member(String name, String key, double share, int firstRound, Supplier<@Nullable Strategy> maker) {
            this.name = name;
            this.key = key;
            this.share = share;
            this.firstRound = firstRound;
            this.maker = maker;
        }
    }

    /** Most small queries end within the first turn, so that no second strategy is even made. */
    public static final long FIRST_BUDGET = 100_000;

    /** A turn must be worth making the strategy, which takes a few passes over the problem. */
    private static final long FIRST_BUDGET_PER_TERM = 50;

    private static final int LAST_DOUBLING = 24;

    private final List<Member> members = new ArrayList<>();
    private final long firstBudget;
    private final @Nullable Statistics statistics;
    private final Predicate<Assignment> fit;
    private int round;
    private int turn;
    private @Nullable String lateWinner;

    /**
     * One without members.
     *
     * @param statistics where the members are counted under their names; null if they are parts of one technique
     * @param fit the solutions to accept. A member that finds another has nothing more to offer, and is retired.
     */
    Portfolio(Problem problem, @Nullable Statistics statistics, Predicate<Assignment> fit) {
        this.firstBudget = FIRST_BUDGET + FIRST_BUDGET_PER_TERM * problem.size();
        this.statistics = statistics;
        this.fit = fit;
    }

    /** The maker may return null if its strategy does not apply. */
    void add(String name, double share, int firstRound, Supplier<@Nullable Strategy> maker) {
        Member last = members.isEmpty() ? null : members.get(members.size() - 1);
        String key = last != null && last.name.equals(name) ? last.key.concat("'") : name;
        members.add(new Member(name, key, share, firstRound, maker));
    }

    /** The member that had the finding, if that took more than one round. */
    public @Nullable String lateWinner() {
        return lateWinner;
    }

    /** Gives an earlier {@link #lateWinner}, if it is a member, the second turn of every round and twice its share. */
    public void favour(@Nullable String key) {
        for (int i = 0; i < members.size(); i++) {
            if (members.get(i).key.equals(key)) {
                members.get(i).firstRound = 0;
                members.get(i).share *= 2;
                members.add(Math.min(i, 1), members.remove(i));
            }
        }
    }

    /** Deals the members into parts with about equal shares, and keeps one of these. */
    public void keepPart(int kept, int parts) {
        double[] load = new double[parts];
        for (Member member : members) {
            int lightest = 0;
            for (int part = 1; part < parts; part++) {
                lightest = load[part] < load[lightest] ? part : lightest;
            }
            load[lightest] += member.share;
            member.retired = lightest != kept;
        }
    }

    @Override
    public @Nullable Finding run(long budget) {
        long start = Work.spent();
        while (!isExhausted() && Work.spent() - start < budget) {
            Member member = members.get(turn);
            Finding finding = member.retired || round < member.firstRound ? null : give(member);
            if (finding != null) {
                lateWinner = round > 0 ? member.key : null;
                return finding;
            }
            turn = (turn + 1) % members.size();
            round += turn == 0 ? 1 : 0;
        }
        return null;
    }

    private @Nullable Finding give(Member member) {
        member.balance += (long) (member.share * (firstBudget << Math.min(round, LAST_DOUBLING)));
        if (member.balance <= 0) {
            return null;
        }
        long start = Work.spent();
        Finding finding = statistics == null ? turn(member) : statistics.charge(member.name, () -> turn(member));
        member.balance = Math.min(0, member.balance - (Work.spent() - start));
        return finding;
    }

    private @Nullable Finding turn(Member member) {
        Strategy strategy = member.strategy != null ? member.strategy : member.maker.get();
        member.strategy = strategy;
        Finding finding = strategy == null ? null : strategy.run(member.balance);
        boolean misfit = finding instanceof Finding.Solution solution && !fit.test(solution.values());
        member.retired = strategy == null || misfit || strategy.isExhausted();
        return misfit ? null : finding;
    }

    @Override
    public boolean isExhausted() {
        for (Member member : members) {
            if (!member.retired) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Step> learnedClauses() {
        List<Step> learned = new ArrayList<>();
        for (Member member : members) {
            if (member.strategy != null) {
                learned.addAll(member.strategy.learnedClauses());
            }
        }
        return learned;
    }
}
