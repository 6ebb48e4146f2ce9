package io.github.tribolife.reliability;

import static io.github.tribolife.reliability.LifeSamples.CENSORED;
import static io.github.tribolife.reliability.LifeSamples.COMPLETE;
import static io.github.tribolife.reliability.LifeSamples.assertBounds;
import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tribolife.core.EstimationException;
import io.github.tribolife.core.LifeData;
import org.junit.jupiter.api.Test;

class KaplanMeierTest {
    @Test
    void matchesSurvfitWithLogLogIntervals() {
        KaplanMeier curve = KaplanMeier.of(CENSORED);
        assertClose(curve.survival(55), 0.8511904762, 1e-9);
        assertClose(curve.survival(116.9), 0.5306122449, 1e-9);
        assertBounds(curve.survivalBounds(104, 0.90), 0.28215170836, 0.7280416160, 1e-9);
        assertBounds(curve.survivalBounds(230, 0.90), 0.01366750502, 0.3448538035, 1e-9);
        assertThat(curve.median()).hasValue(117);
    }

    @Test
    void theEndsHaveBinomialIntervals() {
        KaplanMeier curve = KaplanMeier.of(COMPLETE);
        assertBounds(curve.survivalBounds(10, 0.90), Math.pow(0.05, 0.1), 1, 1e-12);
        assertBounds(curve.survivalBounds(500, 0.90), 0, 1 - Math.pow(0.05, 0.1), 1e-12);
    }

    @Test
    void doesNotGuessPastTheLastSuspension() {
        assertThatThrownBy(() -> KaplanMeier.of(CENSORED).survival(231)).isInstanceOf(EstimationException.class);
        assertThat(KaplanMeier.of(LifeData.ofSuspensions(5)).toString()).contains("not reached");
    }

    @Test
    void overlappingInspectionsGetTurnbullsEstimate() {
        // The likelihood is p²·(1 − p)·1, highest at p = 2/3.
        LifeData lives = LifeData.ofSuspensions(15).plusIntervalGroup(0, 10, 2).plusIntervalGroup(5, 20, 4);
        KaplanMeier curve = KaplanMeier.of(lives);
        assertThat(curve.times()).containsExactly(10, 20);
        assertClose(curve.survival(12), 1.0 / 3, 1e-8);
    }
}
