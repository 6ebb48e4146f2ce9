package io.github.tribolife.signal;

import io.github.tribolife.core.Advised;
import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.Burst;
import io.github.tribolife.core.Campaign;
import io.github.tribolife.core.Parallelism;
import io.github.tribolife.core.ProgressListener;
import io.github.tribolife.core.Signal;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Durations;
import io.github.tribolife.core.internal.Interrupts;
import io.github.tribolife.core.internal.ParallelLoop;
import io.github.tribolife.core.internal.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reduces each burst of a campaign to a spectrum and a peak, and checks that the bursts belong together. */
final class OverviewBuilder {
    private static final String TASK = "Transforming bursts";

    /** Bounds the bursts that are loaded at once, however many processors there are: 64 MB. */
    private static final int MOST_SAMPLES_IN_HAND = 1 << 23;

    /** Rates worked out from a time column differ by rounding. */
    private static final double RATE_TOLERANCE = 1e-6;

    private static final int MOST_BURST_ADVISORIES = 10;
    /** What differs between one remark on many files: the name in front, quoted text and numbers. */
    private static final Pattern PARTICULARS = Pattern.compile("^[^:]*+: |\"[^\"]*+\"|\\d[\\d.]*+");

    private record Digest(Duration time, String unit, Spectrum spectrum, double peak, boolean clipped) {}

    private final Stft stft;
    private final Stft quiet;

    OverviewBuilder(Stft stft) {
        this.stft = stft;
        quiet = stft.withProgress(ProgressListener.none());
    }

    CampaignOverview build(Iterable<Burst> bursts) {
        List<Digest> digests = bursts instanceof Campaign campaign ? inParallel(campaign) : inTurn(bursts);
        Digest first = digests.get(0);
        Bins bins = new Bins(stft, first.spectrum.sampleRate(), first.unit);
        List<Duration> times = digests.stream().map(Digest::time).toList();
        Spectrogram spectrogram = new Spectrogram(
                bins,
                times.stream().mapToDouble(Durations::toSeconds).toArray(),
                digests.stream().map(digest -> digest.spectrum.powers()).toArray(double[][]::new),
                digests.stream()
                        .mapToLong(digest -> digest.spectrum.frameCount())
                        .toArray(),
                advisories(bursts, digests));
        return new CampaignOverview(
                bins,
                spectrogram,
                times,
                digests.stream().mapToDouble(Digest::peak).toArray());
    }

    private List<Digest> inTurn(Iterable<Burst> bursts) {
        long total = bursts instanceof Collection<?> known ? known.size() : ProgressListener.UNKNOWN_TOTAL;
        List<Digest> digests = new ArrayList<>();
        for (Burst burst : bursts) {
            int index = digests.size();
            stft.progress().onProgress(TASK, index, total);
            digests.add(digest(index, burst));
            checkAlike(index, digests.get(index), digests.get(0));
            checkOrder(index, digests);
        }
        Checks.atLeast("number of bursts", digests.size(), 1);
        stft.progress().onProgress(TASK, digests.size(), digests.size());
        return digests;
    }

    private List<Digest> inParallel(Campaign campaign) {
        Interrupts.check();
        Digest first = digest(0, campaign.burst(0));
        long samples = (first.spectrum.frameCount() - 1) * stft.hop() + Math.max(stft.hop(), stft.frameLength());
        Parallelism threads = stft.parallelism();
        int loaders = (int) Math.max(1, Math.min(threads.threadCount(), MOST_SAMPLES_IN_HAND / samples));
        List<Digest> digests = ParallelLoop.map(
                Parallelism.of(threads.executor(), loaders),
                campaign.burstCount(),
                stft.progress(),
                TASK,
                index -> index == 0 ? first : checkAlike(index, digest(index, campaign.burst(index)), first));
        IntStream.range(0, digests.size()).forEach(index -> checkOrder(index, digests));
        return digests;
    }

    private Digest digest(int index, Burst burst) {
        Signal signal = Checks.present("burst " + index, burst).signal();
        Spectrum spectrum;
        try {
            spectrum = new SignalFrames(quiet, signal).welch();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name(index, burst.time()) + ": " + e.getMessage(), e);
        }
        SampleExtent extent = SampleExtent.of(signal);
        double peak = extent.peakAbout(stft.detrending() == Detrending.MEAN ? extent.mean() : 0);
        return new Digest(burst.time(), signal.unit(), spectrum, peak, extent.peakAbout(0) >= Clipping.limit(signal));
    }

    private static Digest checkAlike(int index, Digest digest, Digest first) {
        double rate = digest.spectrum.sampleRate();
        double firstRate = first.spectrum.sampleRate();
        if (Math.abs(rate - firstRate) > RATE_TOLERANCE * firstRate) {
            throw Checks.invalid(
                    "the sample rate of " + name(index, digest.time),
                    rate,
                    Text.exact(firstRate) + " Hz, like that of the first burst");
        }
        if (!digest.unit.equals(first.unit)) {
            throw new IllegalArgumentException("the unit of " + name(index, digest.time) + " must be \"" + first.unit
                    + "\", like that of the first burst, but was \"" + digest.unit + "\"");
        }
        return digest;
    }

    private static void checkOrder(int index, List<Digest> digests) {
        if (index > 0 && digests.get(index).time.compareTo(digests.get(index - 1).time) <= 0) {
            throw new IllegalArgumentException(name(index, digests.get(index).time) + " must be later than "
                    + name(index - 1, digests.get(index - 1).time) + "; put the bursts in time order");
        }
    }

    private static List<Advisory> advisories(Iterable<Burst> bursts, List<Digest> digests) {
        Set<Advisory> all = new LinkedHashSet<>(bursts instanceof Advised advised ? advised.advisories() : List.of());
        Map<List<Object>, List<Advisory>> alike = digests.stream()
                .flatMap(digest -> digest.spectrum.advisories().stream())
                .distinct()
                .collect(Collectors.groupingBy(OverviewBuilder::gist, LinkedHashMap::new, Collectors.toList()));
        for (Advisory.Kind kind : Advisory.Kind.values()) {
            List<List<Advisory>> ofKind = alike.values().stream()
                    .filter(group -> group.get(0).kind() == kind)
                    .toList();
            List<Advisory> shown = ofKind.stream()
                    .limit(MOST_BURST_ADVISORIES)
                    .map(group -> group.get(0))
                    .toList();
            all.addAll(shown);
            int others = ofKind.stream().mapToInt(List::size).sum() - shown.size();
            if (others > 0) {
                all.add(Advisory.of(kind, "and " + others + " more of this kind in other bursts"));
            }
        }
        int[] clipped = IntStream.range(0, digests.size())
                .filter(index -> digests.get(index).clipped)
                .toArray();
        if (clipped.length > 0) {
            all.add(Advisory.of(
                    Advisory.Kind.CLIPPING,
                    Text.count(clipped.length, "burst") + " reached the recorder's full scale, first "
                            + name(clipped[0], digests.get(clipped[0]).time)
                            + "; there the peak is too low and the spectrum has false harmonics"));
        }
        return List.copyOf(all);
    }

    private static List<Object> gist(Advisory advisory) {
        return List.of(advisory.kind(), PARTICULARS.matcher(advisory.message()).replaceAll(""));
    }

    private static String name(int index, Duration time) {
        return "burst " + index + " (at " + Text.duration(time) + ")";
    }
}
