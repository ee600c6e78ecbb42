/** The forest as whole trees. */
@NullMarked
package sere.model.forest.trees;

import org.jspecify.annotations.NullMarked;
