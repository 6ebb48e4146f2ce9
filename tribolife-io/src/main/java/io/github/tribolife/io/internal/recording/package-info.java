/** WAV files, clocks in tables, and folders of bursts. Start at {@code Recording}. Not API. */
@NullMarked
package io.github.tribolife.io.internal.recording;

import org.jspecify.annotations.NullMarked;
