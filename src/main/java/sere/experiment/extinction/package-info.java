/** Who goes extinct, and when, from plain runs. */
@NullMarked
package sere.experiment.extinction;

import org.jspecify.annotations.NullMarked;
