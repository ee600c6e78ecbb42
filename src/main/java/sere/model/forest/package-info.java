/** Forests: crowns compete for light in a metacommunity of patches (Lichstein and Pacala 2011). */
@NullMarked
package sere.model.forest;

import org.jspecify.annotations.NullMarked;
