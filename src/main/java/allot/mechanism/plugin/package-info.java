/** Users' mechanisms: Java sources, jars and external programs. */
@NullMarked
package allot.mechanism.plugin;

import org.jspecify.annotations.NullMarked;
