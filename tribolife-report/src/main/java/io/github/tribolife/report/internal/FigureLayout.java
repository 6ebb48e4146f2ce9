package io.github.tribolife.report.internal;

import io.github.tribolife.report.internal.draw.Drawing;
import io.github.tribolife.report.internal.draw.Drawing.Anchor;
import io.github.tribolife.report.internal.draw.Typeface;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Shares out the page. Margins depend on ticks, ticks on frames, and frames on margins and legends, so it tries again
 * until nothing asks for more. Margins and legends only grow, so it ends.
 */
final class FigureLayout {
    static final double MARGIN = 10;

    private static final double PANEL_GAP = 16;
    private static final double SINGLE_FRAME_HEIGHT = 330;
    private static final double STACKED_FRAME_HEIGHT = 180;
    private static final double LEAST_FRAME = 24;
    private static final int MOST_LEGEND_ROWS = 20;
    private static final double NAME_ROW_HEIGHT = 16;
    private static final int MOST_NAME_ROWS = 80;

    private final String title;
    private final List<Panel> panels;
    private final int width;
    private final OptionalInt fixedHeight;
    private final Map<Axis, Extent> xExtents = new HashMap<>();
    private final List<Extent> yExtents = new ArrayList<>();
    private final List<List<Legend.Entry>> keys = new ArrayList<>();
    private final List<String> titleLines;
    private final List<String> noteLines;
    private double left = 48;
    private double right = 18;

    FigureLayout(String title, List<Panel> panels, int width, OptionalInt fixedHeight) {
        this.title = title;
        this.panels = panels;
        this.width = width;
        this.fixedHeight = fixedHeight;
        for (Panel panel : panels) {
            Extent x = xExtents.computeIfAbsent(panel.x(), Extent::new);
            Extent y = new Extent(panel.y());
            panel.marks().forEach(mark -> mark.extend(x, y));
            yExtents.add(y);
            List<Legend.Entry> above = keys.stream().flatMap(List::stream).toList();
            keys.add(new ArrayList<>(panel.marks().stream()
                    .filter(mark -> !mark.labelsItself())
                    .map(Mark::key)
                    .filter(key -> !key.name().isBlank() && !above.contains(key))
                    .toList()));
        }
        int roomyLines = fixedHeight.orElse(Integer.MAX_VALUE) < 400 ? 2 : 6;
        titleLines = Typeface.TITLE.wrap(title, width - 2 * MARGIN, 2);
        String notes = String.join(
                " ",
                panels.stream()
                        .flatMap(panel -> panel.allNotes().stream())
                        .distinct()
                        .toList());
        noteLines = Typeface.NOTE.wrap(notes, width - 2 * MARGIN, roomyLines);
    }

    Drawing draw() {
        while (true) {
            Attempt attempt = new Attempt();
            if (attempt.marginsSuffice() && attempt.drawsEveryName()) {
                return attempt.drawing;
            }
        }
    }

    /** The page as it would be with the margins and legends known so far. */
    private final class Attempt {
        private final List<Legend> legends = new ArrayList<>();
        private final List<HorizontalAxis> xAxes = new ArrayList<>();
        private final List<Rectangle2D> frames = new ArrayList<>();
        private final List<PanelLayout> layouts = new ArrayList<>();
        private final double frameWidth = Math.max(LEAST_FRAME, width - left - right);
        private final Drawing drawing;

        Attempt() {
            double share = fixedHeight.orElse(0) / (double) panels.size();
            int rows = fixedHeight.isEmpty()
                    ? MOST_LEGEND_ROWS
                    : Math.max(1, (int) (0.3 * (share - 90) / Legend.ROW_HEIGHT));
            for (int i = 0; i < panels.size(); i++) {
                legends.add(new Legend(keys.get(i), width - left - MARGIN, rows));
                Scale scale =
                        xExtents.computeIfAbsent(panels.get(i).x(), Extent::new).scale(left, left + frameWidth);
                xAxes.add(new HorizontalAxis(scale, fixedHeight.isEmpty() ? 170 : 0.22 * share));
            }
            double top = MARGIN + (titleLines.isEmpty() ? 0 : titleLines.size() * Typeface.TITLE.lineHeight() + 4);
            double trimmings = top
                    + notesHeight()
                    + MARGIN
                    + IntStream.range(0, panels.size())
                            .mapToDouble(i -> above(i) + below(i))
                            .sum();
            double weights = panels.stream().mapToDouble(Panel::weight).sum();
            drawing =
                    new Drawing(title, width, fixedHeight.orElse((int) Math.ceil(trimmings + naturalHeight(weights))));
            for (int i = 0; i < panels.size(); i++) {
                double height = Math.max(
                        LEAST_FRAME,
                        Math.floor(
                                (drawing.height() - trimmings) * panels.get(i).weight() / weights));
                Rectangle2D frame = new Rectangle2D.Double(left, Math.rint(top + above(i)), frameWidth, height);
                frames.add(frame);
                layouts.add(new PanelLayout(panels.get(i), frame, xAxes.get(i), yExtents.get(i), width));
                top += above(i) + height + below(i);
            }
        }

        boolean marginsSuffice() {
            double before = left + right;
            for (PanelLayout layout : layouts) {
                left = Math.max(left, Math.min(0.55 * width, Math.ceil(MARGIN + layout.leftWidth())));
                right = Math.max(right, Math.min(0.45 * width, Math.ceil(MARGIN + layout.rightWidth())));
            }
            return left + right == before;
        }

        boolean drawsEveryName() {
            drawing.lines(titleLines, Typeface.TITLE, MARGIN, MARGIN, Anchor.START);
            boolean complete = true;
            for (int i = 0; i < panels.size(); i++) {
                List<Legend.Entry> homeless = layouts.get(i).draw(drawing, keys.get(i));
                complete &= homeless.isEmpty();
                keys.get(i).addAll(homeless);
                legends.get(i).draw(drawing, left, frames.get(i).getY() - above(i) + 2);
                if (!sharesAxisBelow(i)) {
                    xAxes.get(i).drawLabels(drawing, frames.get(i).getMaxY());
                }
            }
            drawing.lines(
                    noteLines, Typeface.NOTE, MARGIN, drawing.height() - MARGIN - notesHeight() + 4, Anchor.START);
            return complete;
        }

        /** Includes room for half of a tick label at the top of the y axis. */
        private double above(int panel) {
            return Math.max(8, legends.get(panel).height() + panels.get(panel).stripHeight() + 3);
        }

        private double below(int panel) {
            if (sharesAxisBelow(panel)) {
                return PANEL_GAP / 2;
            }
            return xAxes.get(panel).height() + (panel + 1 < panels.size() ? PANEL_GAP / 2 : 0);
        }
    }

    /** Of all the frames together, with a row for each name down a y axis. */
    private double naturalHeight(double weights) {
        double usual = panels.size() == 1 ? SINGLE_FRAME_HEIGHT : STACKED_FRAME_HEIGHT * panels.size() + 40;
        return panels.stream()
                .mapToDouble(panel -> NAME_ROW_HEIGHT
                        * Math.min(MOST_NAME_ROWS, panel.y().categories().size())
                        * weights
                        / panel.weight())
                .reduce(usual, Math::max);
    }

    private boolean sharesAxisBelow(int panel) {
        return panel + 1 < panels.size()
                && panels.get(panel).x().equals(panels.get(panel + 1).x());
    }

    private double notesHeight() {
        return noteLines.isEmpty() ? 0 : noteLines.size() * Typeface.NOTE.lineHeight() + 4;
    }
}
