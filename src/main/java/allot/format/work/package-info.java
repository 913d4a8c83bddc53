/** Work kept in files: checkpoints and shards. */
@NullMarked
package allot.format.work;

import org.jspecify.annotations.NullMarked;
