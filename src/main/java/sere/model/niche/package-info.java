/** The successional-niche model. */
@NullMarked
package sere.model.niche;

import org.jspecify.annotations.NullMarked;
