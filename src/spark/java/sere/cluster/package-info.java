/** Runs replicates on Apache Spark. */
@NullMarked
package sere.cluster;

import org.jspecify.annotations.NullMarked;
