/** JMH benchmarks of the hot loops, the comparison with peers, and the speed guard. */
@NullMarked
package io.github.tribolife.benchmarks;

import org.jspecify.annotations.NullMarked;
