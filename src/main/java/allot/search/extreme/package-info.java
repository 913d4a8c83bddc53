/** The least or greatest value of an expression over all profiles of one size. */
@NullMarked
package allot.search.extreme;

import org.jspecify.annotations.NullMarked;
