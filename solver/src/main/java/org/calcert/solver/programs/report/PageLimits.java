package org.calcert.solver.programs.report;

/**
 * What keeps a page small enough to open and quick enough to write. The page says what they leave out.
 *
 * @param characters roughly the room for each of: definitions, steps, the rejected step, and assertions
 * @param work the units of algebra for all roots together; one covering or one model value gets a twentieth
 */
record PageLimits(long characters, long work) {
    static final PageLimits DEFAULT = new PageLimits(24_000_000, 2_000_000_000);
}
