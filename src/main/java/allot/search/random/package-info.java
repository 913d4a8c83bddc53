/** The hunt for counterexamples at sizes past exhaustion, and their shrinking. */
@NullMarked
package allot.search.random;

import org.jspecify.annotations.NullMarked;
