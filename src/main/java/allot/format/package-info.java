/** Readers and writers. */
@NullMarked
package allot.format;

import org.jspecify.annotations.NullMarked;
