package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The results that a snapshot's open variables have at each site, immutable. A change costs the same however many there are. */
final class OpenValues {
    static final OpenValues EMPTY = new OpenValues(new PersistentIntMap<>(), 0);

    private static final int HASH_BITS = 16;

    /** So many variables have this result at this site. */
    private record Row(Site site, Real result, int count) {}

    private final PersistentIntMap<List<Row>> buckets;
    /** The number of rows, less that of sites. */
    private final int surplus;

    private OpenValues(PersistentIntMap<List<Row>> buckets, int surplus) {
        this.buckets = buckets;
        this.surplus = surplus;
    }

    private static int key(Site site) {
        return site.hashCode() >>> Integer.SIZE - HASH_BITS;
    }

    private List<Row> bucket(Site site) {
        return Objects.requireNonNullElse(buckets.get(key(site)), List.of());
    }

    /** Whether some site has two results. */
    boolean hasClash() {
        return surplus > 0;
    }

    @Nullable
    Real get(Site site) {
        for (Row row : bucket(site)) {
            if (row.site.equals(site)) {
                return row.result;
            }
        }
        return null;
    }

    /** With one variable more (1) or less (−1) that has this result at this site. */
    OpenValues with(Site site, Real result, int change) {
        List<Row> rows = new ArrayList<>(1);
        int before = 0;
        boolean contested = false;
        for (Row row : bucket(site)) {
            Work.spend(5);
            boolean here = row.site.equals(site);
            if (here && row.result.compareTo(result) == 0) {
                before = row.count;
            } else {
                rows.add(row);
                contested |= here;
            }
        }
        if (before + change > 0) {
            rows.add(new Row(site, result, before + change));
        }
        int more = contested ? Integer.signum(before + change) - Integer.signum(before) : 0;
        return new OpenValues(buckets.with(key(site), rows.isEmpty() ? null : rows), surplus + more);
    }
}
