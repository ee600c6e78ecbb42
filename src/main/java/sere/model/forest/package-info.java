/** The ppa model. */
@NullMarked
package sere.model.forest;

import org.jspecify.annotations.NullMarked;
