/** Exhaustive searches, and the work units that they are cut into. */
@NullMarked
package allot.search;

import org.jspecify.annotations.NullMarked;
