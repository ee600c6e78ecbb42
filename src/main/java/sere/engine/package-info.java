/** A replicate on MASON's schedule, and what it asks of a simulation. */
@NullMarked
package sere.engine;

import org.jspecify.annotations.NullMarked;
