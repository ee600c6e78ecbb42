/** The kinds of evidence: what is measured in an ensemble, and what it is compared with. */
@NullMarked
package sere.validation.check;

import org.jspecify.annotations.NullMarked;
