package io.github.tribolife.report;

import io.github.tribolife.core.AnalysisResult;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Quantiles;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.report.internal.Axis;
import io.github.tribolife.report.internal.Chart;
import io.github.tribolife.report.internal.Style;
import io.github.tribolife.signal.CampaignOverview;
import io.github.tribolife.signal.OperatingPhase;
import io.github.tribolife.signal.SpectralPeak;
import io.github.tribolife.signal.Spectrogram;
import io.github.tribolife.signal.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Plots of spectra and spectrograms, with levels in dB.
 *
 * <p>A spectrogram makes a small file however long the run: where several frames or bins fall in one pixel, it shows
 * the highest, so a brief outburst or a narrow line is never lost. The colours run from the highest level down to that
 * which 2 % of the cells lie below, over at most 100 dB. A pause in the record is left blank.
 */
public final class SpectrumPlots {
    private static final int NAMED_PEAKS = 3;
    private static final double PEAK_PANEL_SHARE = 0.42;
    private static final double QUIET_SHARE = 0.1;
    private static final double DECIBELS_BELOW_QUIET = 10;
    private static final Axis FREQUENCY = Axis.linear("Frequency (Hz)");

    private SpectrumPlots() {}

    /**
     * {@return level against frequency, with the frequencies of the three strongest peaks}
     *
     * @param spectrum crop it first to name the peaks of one band
     */
    public static Plot spectrum(Spectrum spectrum) {
        Chart chart = Chart.of(FREQUENCY, level(Checks.present("spectrum", spectrum)))
                .line("", spectrum.frequencies(), spectrum.decibels(), Style.BLUE.thin());
        List<SpectralPeak> peaks = spectrum.peaks(NAMED_PEAKS);
        for (int i = 0; i < peaks.size(); i++) {
            SpectralPeak peak = peaks.get(i);
            Style style = Style.VERMILION.withMarker(Style.series(i).marker());
            chart.point(Text.number(peak.frequency(), "Hz"), peak.frequency(), spectrum.decibels(peak.bin()), style);
        }
        return Plot.of("Spectrum", chart);
    }

    /**
     * {@return several spectra on one pair of axes, such as a bearing's when new and when worn}
     *
     * @param spectra by name, in the map's order; at least one, all with one unit, scaling and decibel reference
     */
    public static Plot spectra(Map<String, Spectrum> spectra) {
        Checks.atLeast("number of spectra", Checks.present("spectra", spectra).size(), 1);
        List<String> units = spectra.values().stream()
                .map(each -> each.decibelUnit() + " (" + Text.words(each.stft().scaling()) + ")")
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new IllegalArgumentException(
                    "spectra must share one unit and scaling, but were in " + String.join(" and ", units));
        }
        Chart chart = Chart.of(FREQUENCY, level(spectra.values().iterator().next()));
        int index = 0;
        for (Map.Entry<String, Spectrum> named : spectra.entrySet()) {
            chart.line(
                    named.getKey(),
                    named.getValue().frequencies(),
                    named.getValue().decibels(),
                    Style.series(index++).thin());
        }
        return Plot.of("Spectra", chart);
    }

    /**
     * {@return level over time and frequency, with a colour bar}
     *
     * @param spectrogram of one burst or recording; crop it first to spend the colours on one part
     */
    public static Plot spectrogram(Spectrogram spectrogram) {
        return Plot.of(
                "Spectrogram",
                LevelMap.ofFrames(Checks.present("spectrogram", spectrogram)).levels(FREQUENCY));
    }

    /**
     * {@return a whole test: each burst's spectrum in colour, above each burst's peak level}
     *
     * @param overview from {@link io.github.tribolife.signal.Stft#overview}
     */
    public static Plot overview(CampaignOverview overview) {
        return overview(overview, List.of());
    }

    /**
     * {@return a whole test, as by {@link #overview(CampaignOverview)}, with its phases named along the top}
     *
     * @param overview from {@link io.github.tribolife.signal.Stft#overview}
     * @param phases of the same test, from {@link io.github.tribolife.signal.MonitorHistory#phases()}
     */
    public static Plot overview(CampaignOverview overview, List<OperatingPhase> phases) {
        LevelMap map = LevelMap.ofBursts(Checks.present("overview", overview).spectrogram());
        return withPeaks("Overview spectrogram", overview, phases, map, map.levels(FREQUENCY));
    }

    /**
     * {@return a whole test, coloured by how far each bin has risen above its early level} This takes out the
     * machine's own resonances, so a young fault shows sooner than in {@link #overview(CampaignOverview, List)}.
     *
     * @param overview from {@link io.github.tribolife.signal.Stft#overview}
     * @param phases of the same test; may be empty
     * @param earlyBurstCount how many of the first bursts give each bin's early level, as their median
     */
    public static Plot rise(CampaignOverview overview, List<OperatingPhase> phases, int earlyBurstCount) {
        Checks.within(
                "earlyBurstCount",
                earlyBurstCount,
                1,
                Checks.present("overview", overview).burstCount());
        LevelMap map = LevelMap.ofBursts(overview.spectrogram());
        return withPeaks(
                "Rise above the level of the first " + Text.count(earlyBurstCount, "burst"),
                overview,
                phases,
                map,
                map.rises(FREQUENCY, earlyBurstCount));
    }

    static List<Plot> defaultsFor(AnalysisResult result) {
        if (result instanceof Spectrum spectrum) {
            return List.of(spectrum(spectrum));
        }
        if (result instanceof Spectrogram spectrogram) {
            return List.of(spectrogram(spectrogram));
        }
        return result instanceof CampaignOverview overview ? List.of(overview(overview)) : List.of();
    }

    private static Plot withPeaks(
            String title, CampaignOverview overview, List<OperatingPhase> phases, LevelMap map, Chart colours) {
        Chart peaks = peakLevels(overview, map).heightShare(PEAK_PANEL_SHARE);
        for (OperatingPhase phase : Checks.present("phases", phases)) {
            int end = phase.firstBurst() + phase.burstCount();
            if (end > overview.burstCount()
                    || !overview.time(phase.firstBurst()).equals(phase.start())) {
                throw new IllegalArgumentException(
                        "phases must come from the same bursts as the overview, but \"" + phase + "\" does not");
            }
            PhaseLook look = PhaseLook.of(phase.state());
            colours.shade(look.name(), map.start(phase.firstBurst()), map.start(end), look.style());
            peaks.shade("", map.start(phase.firstBurst()), map.start(end), look.style());
        }
        return Plot.of(title, colours, peaks);
    }

    /** A few bursts from a stopped rig, far below the rest, would flatten the curve, so the axis leaves them off. */
    private static Chart peakLevels(CampaignOverview overview, LevelMap map) {
        String reference = Text.number(overview.spectrogram().stft().decibelReference(), overview.unit());
        Axis axis = Axis.linear("Peak level (dB re " + reference + ")");
        double[] levels = IntStream.range(0, overview.burstCount())
                .mapToDouble(overview::peakDecibels)
                .toArray();
        double lowest = Quantiles.of(levels, QUIET_SHARE) - DECIBELS_BELOW_QUIET;
        long hidden = Arrays.stream(levels).filter(level -> level < lowest).count();
        Chart chart = hidden == 0
                ? Chart.of(map.timeAxis(), axis)
                : Chart.of(map.timeAxis(), axis.startingAt(lowest))
                        .note("The peak level is below the scale in " + Text.count(hidden, "burst") + ".");
        return chart.line("", map.cellTimes(), map.byCell(overview::peakDecibels), Style.BLACK.thin());
    }

    private static Axis level(Spectrum spectrum) {
        return Axis.linear(Text.heading("Level", spectrum.decibelUnit()));
    }
}
