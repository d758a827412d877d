package org.calcert.checker.part.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Asserted;

/** The truth value of one formula or variable, which is remembered only as long as those of all its parts are. */
final class Memo {
    boolean known;
    int truth;

    /** Whether it is, or has as a part at any depth, a variable that can have no value. */
    boolean inexact;

    /** When it was last evaluated; 0 for never. */
    long time;

    /** What has rested on this truth value since then. */
    final List<Memo> users = new ArrayList<>();

    final List<Asserted> satisfied = new ArrayList<>();

    /** Notes a part, unless that still lists this user from an earlier evaluation. */
    void restOn(Memo part) {
        if (part.time > time) {
            part.users.add(this);
        }
    }

    /** Forgets this and all that rests on it. The assertions among that are open again. */
    void forget(Collection<Asserted> open) {
        Worker.spend(20);
        if (known) {
            known = false;
            for (Memo user : users) {
                user.forget(open);
            }
            users.clear();
            open.addAll(satisfied);
            satisfied.clear();
        }
    }
}
