/** The study behind {@code sere run}: every series at every record, beside the mean field. */
@NullMarked
package sere.experiment.ensemble;

import org.jspecify.annotations.NullMarked;
