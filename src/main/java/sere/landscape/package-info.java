/** Habitat, its destruction, and dispersal over it. */
@NullMarked
package sere.landscape;

import org.jspecify.annotations.NullMarked;
