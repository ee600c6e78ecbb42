/** The lottery model. */
@NullMarked
package sere.model.lottery;

import org.jspecify.annotations.NullMarked;
