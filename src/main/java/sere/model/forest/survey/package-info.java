/** Measures patches, whether they hold whole trees or densities. */
@NullMarked
package sere.model.forest.survey;

import org.jspecify.annotations.NullMarked;
