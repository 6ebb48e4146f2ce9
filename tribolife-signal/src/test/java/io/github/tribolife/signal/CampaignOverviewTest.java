package io.github.tribolife.signal;

import static io.github.tribolife.signal.SpectrumFixtures.noise;
import static io.github.tribolife.signal.SpectrumFixtures.sine;
import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.Burst;
import io.github.tribolife.core.Campaign;
import io.github.tribolife.core.Signal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CampaignOverviewTest {
    private static final Stft STFT = Stft.of(100);

    @Test
    void unevenBurstsGiveOneSpectrumEachWhetherLoadedInParallelOrInTurn() {
        AtomicInteger loads = new AtomicInteger();
        Campaign campaign = Campaign.of(4, index -> {
            loads.incrementAndGet();
            return at(index * index, sine(500 + 100 * index, 2000, index + 1));
        });
        List<String> progress = new ArrayList<>();

        CampaignOverview overview = STFT.overview(campaign);
        assertThat(loads).hasValue(4);
        Iterator<Burst> once = campaign.iterator();
        CampaignOverview inTurn = STFT.withProgress((task, done, total) -> progress.add(done + "/" + total))
                .overview(() -> once);

        assertThat(overview.spectrogram().times()).containsExactly(0, 3600, 14_400, 32_400);
        assertThat(overview.spectrum(2).powers())
                .isEqualTo(STFT.welch(campaign.burst(2).signal()).powers());
        assertClose(overview.toTable().numbers("RMS")[3], 4 / Math.sqrt(2), 1e-12);
        assertThat(inTurn.spectrogram().powers())
                .isEqualTo(overview.spectrogram().powers());
        assertThat(progress).containsExactly("0/-1", "1/-1", "2/-1", "3/-1", "4/4");
        assertThat(overview.toString()).contains("4 bursts", "in burst 3, at 9 h");
    }

    @Test
    void thePeakCountsSamplesAfterTheLastFrameAndFollowsDetrending() {
        List<Burst> bursts = List.of(at(0, Signal.of(new double[] {-2, -2, -2, -2, -10}, 1)));

        assertThat(Stft.of(4).overview(bursts).peakDecibels(0)).isEqualTo(20);
        assertClose(Stft.of(4).withDetrending(Detrending.MEAN).overview(bursts).peak(0), 6.4, 1e-15);
    }

    @Test
    void advisoriesOfTheCampaignAndItsBurstsAreKeptAndClippingIsAdded() {
        Advisory skipped = Advisory.of(Advisory.Kind.ROWS_SKIPPED, "a file");
        Advisory assumed = Advisory.of(Advisory.Kind.ASSUMPTION, "the rate");
        Signal signal = SpectrumFixtures.portableNoise(9000).withAdvisories(List.of(assumed));
        Campaign campaign = Campaign.of(List.of(at(0, signal.withFullScale(1120)), at(1, signal.withFullScale(1101))));

        List<Advisory> advisories =
                STFT.overview(campaign.withAdvisories(List.of(skipped))).advisories();

        assertThat(advisories).hasSize(3).startsWith(skipped, assumed);
        assertThat(advisories.get(2).toString()).startsWith("clipping: 1 burst").contains("burst 1 (at 1 h)");
    }

    @Test
    void oneRemarkOnEveryFileIsGivenOnceAndHidesNoOther() {
        Campaign campaign = Campaign.of(
                50,
                i -> at(
                        i,
                        noise(100, i)
                                .withAdvisories(List.of(Advisory.of(
                                        Advisory.Kind.ROWS_SKIPPED,
                                        i + ".csv: "
                                                + (i == 40
                                                        ? "the file ends early"
                                                        : "skipped line 1 \"Run " + i + "\""))))));

        assertThat(STFT.overview(campaign).advisories())
                .extracting(Advisory::message)
                .containsExactly(
                        "0.csv: skipped line 1 \"Run 0\"",
                        "40.csv: the file ends early",
                        "and 48 more of this kind in other bursts");
    }

    @Test
    void aSingleSignalIsCheckedForClippingToo() {
        double[] samples = new double[9000];
        samples[17] = 127 / 128.0;
        samples[8999] = -1;
        Signal signal = Signal.of(samples, 100);

        assertThat(STFT.welch(signal.withFullScale(1)).advisories())
                .singleElement()
                .asString()
                .startsWith("clipping: 2 of 9000");
        assertThat(STFT.spectrogram(signal.withFullScale(1)).hasAdvisory(Advisory.Kind.CLIPPING))
                .isTrue();
        assertThat(STFT.welch(signal.withFullScale(1.1)).advisories()).isEmpty();
    }

    @Test
    void burstsThatDoNotBelongTogetherAreNamed() {
        assertRefused(at(2, Signal.of(new double[100], 25_600)), "burst 1 (at 2 h) must be 20000 Hz");
        assertRefused(at(2, noise(100, 1).withUnit("V")), "the unit of burst 1");
        assertRefused(at(2, noise(99, 1)), "burst 1 (at 2 h): signal must hold at least one frame");
        assertRefused(at(1, noise(100, 1)), "must be later than burst 0");
        assertThatIllegalArgumentException().isThrownBy(() -> STFT.overview(List.of()));
    }

    private static void assertRefused(Burst second, String message) {
        List<Burst> bursts = List.of(at(1, noise(100, 1)), second);
        for (Iterable<Burst> source : List.<Iterable<Burst>>of(bursts, Campaign.of(bursts))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> STFT.overview(source))
                    .withMessageContaining(message);
        }
    }

    private static Burst at(int hours, Signal signal) {
        return Burst.of(Duration.ofHours(hours), signal);
    }
}
