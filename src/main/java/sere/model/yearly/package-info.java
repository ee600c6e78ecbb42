/** What the models that step a year at a time have in common. */
@NullMarked
package sere.model.yearly;

import org.jspecify.annotations.NullMarked;
