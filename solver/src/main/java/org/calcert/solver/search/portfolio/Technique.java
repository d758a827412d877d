package org.calcert.solver.search.portfolio;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.search.portfolio.Profile.Shape;
import org.calcert.solver.search.preprocess.Simplification.Reach;
import org.jspecify.annotations.Nullable;

/** One entry of the {@link Registry}. Only that changes it. */
public final class Technique {
    /** Makes a strategy when its first turn comes; null if the problem turns out not to suit it. */
    interface Maker {
        @Nullable
        Strategy make(Schedule schedule, Problem problem);
    }

    /** A multiple of each round's budget, from some round on. */
    record Share(double size, int firstRound) {}

    private final String name;
    private final String suits;
    final Reach reach;
    final List<Maker> makers;
    private final Map<Shape, Share> shares = new EnumMap<>(Shape.class);
    private final Set<Shape> led = EnumSet.noneOf(Shape.class);
    private final List<Predicate<Profile>> conditions = new ArrayList<>();

    /**
     * A technique that has no share yet.
     *
     * @param reach which equations are solved in the problem that it gets. Its solutions are carried back. With NONE it
     *     gets the problem as it is given, whose units are not even propagated.
     * @param makers one for each strategy that is to get the share
     */
    Technique(String name, String suits, Reach reach, Maker... makers) {
        this.name = name;
        this.suits = suits;
        this.reach = reach;
        this.makers = List.of(makers);
    }

    /** The name on the command line and in the statistics. */
    public String name() {
        return name;
    }

    /** For the help text. */
    public String suits() {
        return suits;
    }

    /** Gives it a share for these shapes; if there are none, for all but CONJUNCTION. */
    Technique share(double size, int firstRound, Shape... shapes) {
        for (Shape shape : shapes.length > 0 ? List.of(shapes) : EnumSet.complementOf(EnumSet.of(Shape.CONJUNCTION))) {
            shares.put(shape, new Share(size, firstRound));
        }
        return this;
    }

    /** Gives it a multiple of each share of another, some rounds later. */
    Technique after(Technique other, double factor, int rounds) {
        other.shares.forEach((shape, share) -> share(factor * share.size, share.firstRound + rounds, shape));
        return this;
    }

    /** Gives it the first turn of each round for these shapes. */
    Technique first(Shape... shapes) {
        led.addAll(List.of(shapes));
        return this;
    }

    /** Keeps it from all other problems, even if the user asks for it. */
    Technique when(Predicate<Profile> condition) {
        conditions.add(condition);
        return this;
    }

    boolean isFirst(Profile profile) {
        return led.contains(profile.shape());
    }

    /** Null if it takes no part. One that the user has asked for needs no share of its own. */
    @Nullable
    Share shareIn(Profile profile, boolean askedFor) {
        for (Predicate<Profile> condition : conditions) {
            if (!condition.test(profile)) {
                return null;
            }
        }
        Share share = shares.get(profile.shape());
        return share == null && askedFor && profile.shape() != Shape.CONJUNCTION ? new Share(1, 0) : share;
    }
}
