/** Estimates colonization and mortality from plots that were surveyed repeatedly. */
@NullMarked
package sere.model.survey;

import org.jspecify.annotations.NullMarked;
