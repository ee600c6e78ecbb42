/** Competition and colonization (Levins; Hastings; Nee and May; Tilman 1994). */
@NullMarked
package sere.model.competition;

import org.jspecify.annotations.NullMarked;
