/**
 * Draws the first seed to reach a site of a lattice, exactly, at a cost that does not grow with the
 * width of the kernel or with the number of seeds.
 */
@NullMarked
package sere.model.lottery.rain;

import org.jspecify.annotations.NullMarked;
