package io.github.tribolife.report.internal;

/** Something drawn in a chart's frame. Immutable. */
interface Mark {
    /** Tells the axes what they must show. */
    void extend(Extent x, Extent y);

    void draw(PlotArea area);

    /** How it appears in the legend. */
    Legend.Entry key();

    /** Whether its name is written beside it, and goes to the legend only when there is no room. */
    default boolean labelsItself() {
        return false;
    }

    /** Writes its name, once every mark is drawn, and says whether there was room. */
    default boolean label(PlotArea area) {
        return true;
    }

    /** Whether it lies behind the grid and the other marks. */
    default boolean isBackground() {
        return false;
    }

    /** The number of points that a log axis cannot show. */
    default long omittedCount(Axis x, Axis y) {
        return 0;
    }
}
