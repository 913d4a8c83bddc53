/** Work units, and what runs them. */
@NullMarked
package allot.search.work;

import org.jspecify.annotations.NullMarked;
