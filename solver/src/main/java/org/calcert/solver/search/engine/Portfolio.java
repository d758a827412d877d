package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Runs strategies in turn, each for its share of a budget that doubles every round. */
final class Portfolio implements Strategy {
    /** A strategy is made only when its first turn comes, as most queries are answered before. */
    private static final class Member {
        final String name;
        double share;
        int firstRound;
        final Supplier<@Nullable Strategy> maker;

        @Nullable
        Strategy strategy;

        /** Negative after a turn that ran over, which is then made up for. */
        long balance;

        boolean retired;

        Member(String name, double share, int firstRound, Supplier<@Nullable Strategy> maker) {
            this.name = name;
            this.share = share;
            this.firstRound = firstRound;
            this.maker = maker;
        }
    }

    private static final int LAST_DOUBLING = 24;

    private final List<Member> members = new ArrayList<>();
    private final long firstBudget;
    private int round;
    private int turn;
    private @Nullable String lateWinner;

    Portfolio(long firstBudget) {
        this.firstBudget = firstBudget;
    }

    /** The maker may return null if its strategy does not apply. */
    void add(String name, double share, int firstRound, Supplier<@Nullable Strategy> maker) {
        members.add(new Member(name, share, firstRound, maker));
    }

    /** The member that had the finding, if that took more than one round. */
    @Nullable
    String lateWinner() {
        return lateWinner;
    }

    /** Gives the named member, if there is one, the second turn of every round and twice its share. */
    void favour(@Nullable String name) {
        for (int i = 0; i < members.size(); i++) {
            if (members.get(i).name.equals(name)) {
                members.get(i).firstRound = 0;
                members.get(i).share *= 2;
                members.add(Math.min(i, 1), members.remove(i));
            }
        }
    }

    /** Deals the members into parts with about equal shares, and keeps one of these. */
    void keepPart(int kept, int parts) {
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
                lateWinner = round > 0 ? member.name : null;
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
        Strategy strategy = member.strategy != null ? member.strategy : member.maker.get();
        member.strategy = strategy;
        Finding finding = strategy == null ? null : strategy.run(member.balance);
        member.retired = strategy == null || strategy.isExhausted();
        member.balance = Math.min(0, member.balance - (Work.spent() - start));
        return finding;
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
