/** Random streams and exact samplers. */
@NullMarked
package sere.random;

import org.jspecify.annotations.NullMarked;
