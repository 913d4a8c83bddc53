/** Axioms, and the verdicts and evidence that they give. */
@NullMarked
package allot.axiom;

import org.jspecify.annotations.NullMarked;
