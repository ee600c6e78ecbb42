/** What the exact engines for sites in continuous time have in common. */
@NullMarked
package sere.engine.site;

import org.jspecify.annotations.NullMarked;
