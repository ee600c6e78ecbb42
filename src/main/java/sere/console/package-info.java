/** MASON's console on replicate 1 of a scenario. */
@NullMarked
package sere.console;

import org.jspecify.annotations.NullMarked;
