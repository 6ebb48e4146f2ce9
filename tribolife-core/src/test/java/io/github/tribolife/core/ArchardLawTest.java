package io.github.tribolife.core;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ArchardLawTest {
    @Test
    void volumeFollowsTheClosedForm() {
        // 1e-4 * 0.5 * 400 N * 1000 m / 2e9 Pa = 1e-8 m³
        ArchardLaw law = ArchardLaw.of(1e-4, Pressure.ofGigapascals(2));
        assertClose(
                law.wornVolume(Force.ofNewtons(400), Length.ofKilometres(1), 0.5)
                        .toCubicMillimetres(),
                10,
                1e-14);
        assertClose(law.specificWearRate(), 5e-5, 1e-14);
        assertClose(
                ArchardLaw.ofSpecificWearRate(5e-5)
                        .distanceTo(Volume.ofCubicMillimetres(20), Force.ofNewtons(400))
                        .toMetres(),
                1000,
                1e-14);
    }

    @Test
    void aShareAboveOneIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> ArchardLaw.ofSpecificWearRate(1).wornVolume(Force.ofNewtons(1), Length.ofMetres(1), 1.2))
                .withMessage("loadSharing must be from 0 to 1, but was 1.2");
    }
}
