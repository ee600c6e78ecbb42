/** The benchmark: whole workloads beside two baselines, and the inner loops under JMH. */
@NullMarked
package sere.bench;

import org.jspecify.annotations.NullMarked;
