/** Reads and checks the keys and the inventory of a forest scenario. */
@NullMarked
package sere.model.forest.reading;

import org.jspecify.annotations.NullMarked;
