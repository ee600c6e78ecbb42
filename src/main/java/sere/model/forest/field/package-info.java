/** The forest as densities: endless patches, each of endless area. It shares no rule with trees. */
@NullMarked
package sere.model.forest.field;

import org.jspecify.annotations.NullMarked;
