package io.github.tribolife.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.Parallelism;
import io.github.tribolife.core.Table;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MetropolisHastingsTest {
    private static final LogDensity NORMAL = x -> -0.5 * (x[0] * x[0] + x[1] * x[1]);
    private static final MetropolisHastings SAMPLER =
            MetropolisHastings.withDefaults().withDraws(1000).withWarmUp(1000).withNames("a", "b");
    private static final Parallelism TWO_THREADS = Parallelism.of(task -> new Thread(task).start(), 2);

    @Test
    void aSeedGivesTheSameDrawsOnOneThreadAndTwo() {
        for (MetropolisHastings sampler : List.of(SAMPLER, SAMPLER.withProposal(Proposal.uniformWalk(2, 2)))) {
            double[] alone = values(sampler.withParallelism(Parallelism.sequential()));

            assertThat(values(sampler.withParallelism(TWO_THREADS))).isEqualTo(alone);
            assertThat(values(sampler.withSeed(2))).isNotEqualTo(alone);
        }
    }

    @Test
    void thinningKeepsEveryThirdStep() {
        double[] all = SAMPLER.withDraws(3000).sample(NORMAL, 0, 0).trace(1, 2);
        double[] expected = new double[1000];
        Arrays.setAll(expected, i -> all[3 * i + 2]);

        assertThat(SAMPLER.withThinning(3).sample(NORMAL, 0, 0).trace(1, 2)).isEqualTo(expected);
    }

    @Test
    void startsAreDispersedWhereTheDensityIsNotZero() {
        LogDensity ring = x -> Math.abs(Math.hypot(x[0], x[1]) - 1) < 0.05 ? 0 : Double.NEGATIVE_INFINITY;

        Draws draws = SAMPLER.withChains(50).withWarmUp(0).withDraws(6).sample(ring, 1, 0);

        double[] across = draws.parameter(0).values();
        double[] along = draws.parameter(1).values();
        for (int i = 0; i < across.length; i++) {
            assertThat(Math.hypot(across[i], along[i])).isBetween(0.95, 1.05);
        }
        assertThat(draws.parameter(1).interval(0.9).width()).isGreaterThan(0.4);
    }

    @Test
    void aDensityThatWritesToItsArgumentDoesNoHarm() {
        LogDensity careless = x -> {
            double value = NORMAL.at(x);
            x[0] = 99;
            return value;
        };

        assertThat(SAMPLER.sample(careless, 0, 0).parameter(0).values()).isEqualTo(values(SAMPLER));
    }

    @Test
    void stepsAllocateNothing() {
        MetropolisHastings bounded =
                SAMPLER.withParallelism(Parallelism.sequential()).withBounds(0, 0, 1);
        for (MetropolisHastings sampler : List.of(bounded, bounded.withProposal(Proposal.uniformWalk(1, 1)))) {
            values(sampler);
            long extra = allocatedBy(sampler.withThinning(101)) - allocatedBy(sampler);

            assertThat(extra).as("bytes for 400,000 more steps").isLessThan(100_000);
        }
    }

    @Test
    void reportsProgressOnTheCallersThread() {
        Thread caller = Thread.currentThread();
        List<Long> heard = new ArrayList<>();

        values(SAMPLER.withParallelism(TWO_THREADS).withProgress((task, done, total) -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            assertThat(total).isEqualTo(8000);
            heard.add(done);
        }));

        assertThat(heard).isSorted().startsWith(0L).endsWith(8000L).containsOnlyOnce(8000L);
    }

    @Test
    void stopsAnEndlessRunWhenInterrupted() {
        Thread caller = Thread.currentThread();
        AtomicInteger calls = new AtomicInteger();
        LogDensity interrupting = x -> {
            if (calls.incrementAndGet() == 50_000) {
                caller.interrupt();
            }
            return NORMAL.at(x);
        };
        MetropolisHastings endless = SAMPLER.withThinning(100_000_000).withParallelism(TWO_THREADS);

        assertThatThrownBy(() -> endless.sample(interrupting, 0, 0)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void showsThePointWhereTheDensityFails() {
        refused(() -> SAMPLER.sample(x -> Math.log(x[0]), 0, 2.5), "zero at the start (a = 0, b = 2.5)");
        refused(() -> SAMPLER.sample(x -> Math.log(x[0]), -1, 2), "returned NaN at (a = -1, b = 2)");
        refused(() -> SAMPLER.sample(x -> x[0] > 3 ? Double.NaN : NORMAL.at(x), 0, 0), "returned NaN at (a = ");
        refused(() -> SAMPLER.sample(x -> Double.POSITIVE_INFINITY, 0, 0), "returned Infinity");
        refused(() -> SAMPLER.withBounds("b", 1, 2).sample(NORMAL, 0, 0), "start of b must be at least");
        refused(() -> values(SAMPLER.withProposal((from, to, random) -> Double.NaN)), "the proposal gave NaN");
    }

    @Test
    void refusesADensityThatNeverFallsOff() {
        assertThatThrownBy(() -> SAMPLER.sample(x -> -x[0] * x[0], 0, 0))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("does not fall off as b");
    }

    @Test
    void refusesBadSettings() {
        refused(() -> SAMPLER.withChains(0), "chainCount");
        refused(() -> SAMPLER.withDraws(5), "at least 6");
        refused(() -> SAMPLER.withThinning(0), "stepsPerDraw");
        refused(() -> SAMPLER.withWarmUp(-1), "stepCount");
        refused(() -> SAMPLER.withNames("a", "a"), "differ");
        refused(() -> SAMPLER.withBounds(0, 1, Double.NaN), "above the lower bound");
        refused(() -> SAMPLER.withBounds("c", 0, 1), "[a, b]");
        refused(() -> values(SAMPLER.withBounds(2, 0, 1)), "from 0 to 1");
        refused(() -> SAMPLER.sample(NORMAL, 0), "one for each name");
        refused(() -> SAMPLER.sample(NORMAL, 0, Double.NaN), "start[1]");
        refused(() -> SAMPLER.sampleFrom(NORMAL, List.of(new double[2])), "one per chain");
        refused(() -> values(SAMPLER.withProposal(Proposal.uniformWalk(1))), "same length");
        refused(() -> values(SAMPLER.withDraws(Integer.MAX_VALUE)), "withThinning");
        refused(() -> Proposal.uniformWalk(0), "halfWidths[0]");
    }

    @Test
    void tabulatesAndDescribesItself() {
        Draws draws = SAMPLER.sample(NORMAL, 0, 0);
        Table rows = draws.drawTable();

        assertThat(draws.toTable().texts("parameter")).containsExactly("a", "b");
        assertThat(draws.toTable().numbers("R-hat")[1])
                .isEqualTo(draws.parameter("b").rHat());
        assertThat(rows.numbers("chain")[2005]).isEqualTo(3);
        assertThat(rows.numbers("draw")[2005]).isEqualTo(6);
        assertThat(rows.numbers("b")[2005]).isEqualTo(draws.trace(1, 2)[5]);
        assertThat(draws.toString()).startsWith("Draws: 4 chains of 1000").hasLineCount(3);
        assertThat(draws.settings()).containsEntry("warm-up steps", "1000");
    }

    private static double[] values(MetropolisHastings sampler) {
        return sampler.sample(NORMAL, 0, 0).parameter(0).values();
    }

    private static long allocatedBy(MetropolisHastings sampler) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        values(sampler);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    static void refused(ThrowingCallable call, String reason) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(reason);
    }
}
