/** Draws a result folder as one page that opens offline. */
@NullMarked
package sere.report;

import org.jspecify.annotations.NullMarked;
