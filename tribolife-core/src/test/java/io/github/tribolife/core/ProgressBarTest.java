package io.github.tribolife.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void redrawsOnlyWhenItChangesAndEndsItsLine() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ProgressListener bar = ProgressListener.bar(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        IntStream.rangeClosed(0, 1000).forEach(done -> bar.onProgress("work", done, 1000));
        String drawn = bytes.toString(StandardCharsets.UTF_8);
        assertThat(drawn.split("work", -1)).hasSize(22);
        assertThat(drawn).endsWith("[####################] 100 %" + System.lineSeparator());
    }
}
