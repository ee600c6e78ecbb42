/** Runs ensembles and writes their result folders. */
@NullMarked
package sere.experiment;

import org.jspecify.annotations.NullMarked;
