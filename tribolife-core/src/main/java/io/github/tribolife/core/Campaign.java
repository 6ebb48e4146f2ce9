package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Summary;
import io.github.tribolife.core.internal.Text;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The bursts of one sensor over a whole test, in time order. Each is loaded when it is asked for and none is kept, so a
 * campaign may be far larger than the heap, and may be gone through any number of times.
 */
public final class Campaign implements Iterable<Burst>, Advised {
    private final int burstCount;
    private final IntFunction<Burst> loader;
    private final List<Advisory> advisories;

    private Campaign(int burstCount, IntFunction<Burst> loader, List<Advisory> advisories) {
        this.burstCount = burstCount;
        this.loader = loader;
        this.advisories = advisories;
    }

    /**
     * {@return a campaign that loads its bursts on demand}
     *
     * @param burstCount the number of bursts, at least 1
     * @param loader gives the burst with an index counted from 0; it may be called from several threads at once
     */
    public static Campaign of(int burstCount, IntFunction<Burst> loader) {
        return new Campaign(Checks.atLeast("burstCount", burstCount, 1), Checks.present("loader", loader), List.of());
    }

    /**
     * {@return a campaign of bursts that are already in memory}
     *
     * @param bursts at least one, in time order
     */
    public static Campaign of(List<Burst> bursts) {
        return of(bursts.size(), List.copyOf(bursts)::get);
    }

    /**
     * {@return this campaign with other advisories}
     *
     * @param advisories doubts about the recording, such as files that a reader skipped
     */
    public Campaign withAdvisories(List<Advisory> advisories) {
        return new Campaign(burstCount, loader, List.copyOf(advisories));
    }

    /** {@return the number of bursts} */
    public int burstCount() {
        return burstCount;
    }

    /**
     * {@return one burst, loaded now}
     *
     * @param index counted from 0
     */
    public Burst burst(int index) {
        return loader.apply(Checks.index("index", index, burstCount));
    }

    @Override
    public Iterator<Burst> iterator() {
        return IntStream.range(0, burstCount).mapToObj(loader).iterator();
    }

    @Override
    public List<Advisory> advisories() {
        return advisories;
    }

    @Override
    public String toString() {
        return Summary.titled("Campaign of " + Text.count(burstCount, "burst")).render(advisories);
    }
}
