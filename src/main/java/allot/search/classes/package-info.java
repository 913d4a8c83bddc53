/** The search that visits one profile of each class under renaming. */
@NullMarked
package allot.search.classes;

import org.jspecify.annotations.NullMarked;
