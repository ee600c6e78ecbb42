/** The exact engine for global dispersal, which keeps only the number of sites in each state. */
@NullMarked
package sere.engine.counts;

import org.jspecify.annotations.NullMarked;
