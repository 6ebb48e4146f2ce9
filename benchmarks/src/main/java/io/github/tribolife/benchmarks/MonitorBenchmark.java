package io.github.tribolife.benchmarks;

import io.github.tribolife.core.Burst;
import io.github.tribolife.core.Campaign;
import io.github.tribolife.core.Parallelism;
import io.github.tribolife.core.Signal;
import io.github.tribolife.signal.MonitorHistory;
import io.github.tribolife.signal.SimulatedBearing;
import io.github.tribolife.signal.StateMonitor;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One position of the paper's rig through features and monitor, in a 256 MB heap: two weeks of simulated hourly bursts,
 * 180 s at 20 kHz. Two bursts are made beforehand, one steady and one critical, so that making them is not timed.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
public class MonitorBenchmark {
    private static final int CRITICAL_BURSTS = 8;

    /** The length of the campaign. */
    @Param("336")
    public int burstCount;

    private final Campaign source =
            SimulatedBearing.ironLike().withBurstLength(Duration.ofMinutes(3)).campaign();
    private final Signal steady = source.burst(source.burstCount() / 2).signal();
    private final Signal critical = source.burst(source.burstCount() - 1).signal();

    @Benchmark
    public MonitorHistory campaign() {
        return StateMonitor.withDefaults().analyse(bursts());
    }

    @Benchmark
    public MonitorHistory campaignOnOneThread() {
        return StateMonitor.withDefaults()
                .withParallelism(Parallelism.sequential())
                .analyse(bursts());
    }

    private Campaign bursts() {
        return Campaign.of(
                burstCount,
                hour -> Burst.of(Duration.ofHours(hour), hour < burstCount - CRITICAL_BURSTS ? steady : critical));
    }
}
