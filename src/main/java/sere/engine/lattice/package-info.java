/** The exact engine that keeps every site. */
@NullMarked
package sere.engine.lattice;

import org.jspecify.annotations.NullMarked;
