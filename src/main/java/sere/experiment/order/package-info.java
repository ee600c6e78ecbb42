/** Exact order statistics of more replicates than memory holds. */
@NullMarked
package sere.experiment.order;

import org.jspecify.annotations.NullMarked;
