/** Turns a scenario file into checked, immutable records. */
@NullMarked
package sere.scenario;

import org.jspecify.annotations.NullMarked;
