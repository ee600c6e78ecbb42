/** Replicates, and the studies that are made of them. */
@NullMarked
package sere.experiment;

import org.jspecify.annotations.NullMarked;
