/** Equilibria and closed forms for forests. Equation numbers are Lichstein and Pacala's. */
@NullMarked
package sere.model.forest.theory;

import org.jspecify.annotations.NullMarked;
