/** Solves the mean-field equations. */
@NullMarked
package sere.model.ode;

import org.jspecify.annotations.NullMarked;
