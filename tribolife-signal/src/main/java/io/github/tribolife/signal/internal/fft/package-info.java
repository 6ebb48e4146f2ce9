/**
 * Fourier transforms of any length that stay on the calling thread. Not API. Start at {@link
 * io.github.tribolife.signal.internal.fft.FftPlan}.
 *
 * <p>JTransforms hands large transforms to a static thread pool of its own. An interrupt then gives a wrong result and
 * is swallowed, and the pool's threads keep the JVM alive. Its settings belong to the host, so such transforms are
 * composed here from plans too small to reach the pool.
 */
@NullMarked
package io.github.tribolife.signal.internal.fft;

import org.jspecify.annotations.NullMarked;
