/** The statistical rule for agreement. It knows nothing of models. */
@NullMarked
package sere.validation.rule;

import org.jspecify.annotations.NullMarked;
