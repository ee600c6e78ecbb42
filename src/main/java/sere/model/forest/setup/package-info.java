/** What a forest scenario says, as checked records. */
@NullMarked
package sere.model.forest.setup;

import org.jspecify.annotations.NullMarked;
