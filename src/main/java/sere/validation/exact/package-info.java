/** References worked out from rules that a case states. They share no code with the simulator. */
@NullMarked
package sere.validation.exact;

import org.jspecify.annotations.NullMarked;
