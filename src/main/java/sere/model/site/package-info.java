/** Runs any continuous-time model of sites on the exact engines. */
@NullMarked
package sere.model.site;

import org.jspecify.annotations.NullMarked;
