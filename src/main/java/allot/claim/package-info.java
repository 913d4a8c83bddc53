/** Claims about mechanisms, and conjecture files. */
@NullMarked
package allot.claim;

import org.jspecify.annotations.NullMarked;
