/** The search that refines partial rankings until bounds settle an axiom. */
@NullMarked
package allot.search.refine;

import org.jspecify.annotations.NullMarked;
