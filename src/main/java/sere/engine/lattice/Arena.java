package sere.engine.lattice;

import sere.engine.site.Census;
import sere.engine.site.Clock;
import sere.random.RandomStream;

/** What every method works on: one replicate's sites, its rules, its counts, time and chance. */
record Arena(
    Layout layout,
    char[] slots,
    Repertoire repertoire,
    Census census,
    Clock clock,
    RandomStream random) {}
