package io.github.tribolife.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class LifeDataTest {
    @Test
    void groupsAreCountedByKindAndNeverExpanded() {
        LifeData lives = LifeData.ofFailures(96.0, 101.5, 110.2)
                .plusSuspensions(138, 138)
                .plusFailureGroup(120, 3)
                .plusSuspensionGroup(150, 288)
                .plusIntervalGroup(100, 200, 5);
        assertThat(lives.groups()).hasSize(8);
        assertThat(lives.specimenCount()).isEqualTo(301);
        assertThat(lives.withUnit("h"))
                .hasToString("Life data (h): 6 failures, 290 suspensions, 5 failed between inspections");
    }

    @Test
    void impossibleTimesAreNamed() {
        for (double time : new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> LifeData.ofFailures(5, time))
                    .withMessageStartingWith("failure times[1] must be positive");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> LifeData.ofFailures().plusSuspensionGroup(time, 2))
                    .withMessageStartingWith("suspension time must be positive");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LifeData.ofFailures().plusIntervalGroup(20, 10, 1))
                .withMessageContainingAll("20", "10");
    }

    @Test
    void differentUnitsDoNotMix() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LifeData.ofFailures(1)
                        .withUnit("h")
                        .plus(LifeData.ofFailures(1).withUnit("min")))
                .withMessageContaining("min");
    }
}
