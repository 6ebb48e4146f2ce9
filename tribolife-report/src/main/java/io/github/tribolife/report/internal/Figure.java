package io.github.tribolife.report.internal;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.report.internal.draw.Drawing;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/** A title over one or more stacked charts. Immutable. */
public final class Figure {
    private static final int DEFAULT_WIDTH = 720;
    private static final int NARROWEST = 320;
    private static final int LARGEST = 2000;
    private static final int LEAST_HEIGHT_PER_PANEL = 120;

    private final String title;
    private final List<Panel> panels;
    private final int width;
    private final OptionalInt height;

    private Figure(String title, List<Panel> panels, int width, OptionalInt height) {
        this.title = Checks.present("title", title);
        this.panels = panels;
        this.width = width;
        this.height = height;
    }

    public static Figure of(String title, List<Chart> charts) {
        Checks.atLeast("number of charts", charts.size(), 1);
        return new Figure(title, charts.stream().map(Chart::toPanel).toList(), DEFAULT_WIDTH, OptionalInt.empty());
    }

    public String title() {
        return title;
    }

    /** The x axis at the bottom. */
    public Axis xAxis() {
        return panels.get(panels.size() - 1).x();
    }

    /** The y axis of the top chart. */
    public Axis yAxis() {
        return panels.get(0).y();
    }

    public Figure withTitle(String text) {
        return new Figure(text, panels, width, height);
    }

    public Figure withSize(int newWidth, int newHeight) {
        int lowest = Math.min(LARGEST, LEAST_HEIGHT_PER_PANEL * (panels.size() + 1));
        return new Figure(
                title,
                panels,
                Checks.within("width", newWidth, NARROWEST, LARGEST),
                OptionalInt.of(Checks.within("height", newHeight, lowest, LARGEST)));
    }

    /** Changes the bottom x axis, in every chart that shares it. */
    public Figure withX(UnaryOperator<Axis> change) {
        Axis changed = change.apply(xAxis());
        List<Panel> all = panels.stream()
                .map(panel -> panel.x().equals(xAxis()) ? panel.withAxes(changed, panel.y()) : panel)
                .toList();
        return new Figure(title, all, width, height);
    }

    /** Changes the y axis of the top chart. */
    public Figure withY(UnaryOperator<Axis> change) {
        List<Panel> all = new ArrayList<>(panels);
        all.set(0, all.get(0).withAxes(all.get(0).x(), change.apply(yAxis())));
        return new Figure(title, List.copyOf(all), width, height);
    }

    public Drawing draw() {
        return new FigureLayout(title, panels, width, height).draw();
    }
}
