/** Work units on Apache Spark. Only the Maven profile {@code spark} compiles this package. */
@NullMarked
package allot.search.work.spark;

import org.jspecify.annotations.NullMarked;
