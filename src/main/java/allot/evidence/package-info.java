/** Witnesses and proof records. */
@NullMarked
package allot.evidence;

import org.jspecify.annotations.NullMarked;
