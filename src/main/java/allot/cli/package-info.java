/** The commands. They hold no mathematics. */
@NullMarked
package allot.cli;

import org.jspecify.annotations.NullMarked;
