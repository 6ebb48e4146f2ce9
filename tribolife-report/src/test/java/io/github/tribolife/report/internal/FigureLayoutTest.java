package io.github.tribolife.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.report.internal.draw.Drawing;
import io.github.tribolife.report.internal.draw.SvgWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class FigureLayoutTest {
    private static final double[] AWKWARD = {
        0,
        -0.0,
        1,
        -1,
        1e-9,
        1e12,
        1 + 1e-15,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY
    };

    @Property(seed = "21", tries = 150, shrinking = ShrinkingMode.OFF)
    void textNeverCollidesOrLeavesThePage(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Axis shared = axis(random);
        List<Chart> charts = new ArrayList<>();
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            charts.add(chart(random, random.nextBoolean() ? shared : axis(random)));
        }
        Figure figure = Figure.of(name(random), charts);
        if (random.nextBoolean()) {
            figure = figure.withSize(random.nextInt(320, 900), 120 * (charts.size() + 1) + random.nextInt(300));
        }
        Drawings.assertLegible(figure.draw());
    }

    @Property(seed = "22", tries = 300, shrinking = ShrinkingMode.OFF)
    void awkwardNumbersStillGiveALegiblePlot(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(4);
        double[][] values = new double[3][];
        for (int i = 0; i < values.length; i++) {
            values[i] = random.ints(count, 0, AWKWARD.length)
                    .mapToDouble(pick -> AWKWARD[pick])
                    .toArray();
        }
        Drawing drawing = Drawings.of(Chart.of(axis(random), axis(random))
                .line("line", values[0], values[1], Style.BLUE.dashed())
                .markers("markers", values[0], values[1], Style.BLUE)
                .band("band", values[0], values[1], values[2], Style.BLUE)
                .bars("bars", values[0], values[1], Style.BLUE)
                .errorBars("errors", values[0], values[1], values[2], Style.BLUE));
        Drawings.assertLegible(drawing);
        assertThat(SvgWriter.write(drawing)).doesNotContain("NaN", "Infinity");
    }

    @Test
    void twentyLongNamesStandWholeAboveTheFrame() {
        Chart chart = Chart.of(Axis.linear("x"), Axis.linear("y"));
        List<String> names = IntStream.range(0, 20)
                .mapToObj(i -> "Supplier B, heat-treated, delivered in week " + i)
                .toList();
        names.forEach(name -> chart.line(name, new double[] {0, 1}, new double[] {0, 1}, Style.BLUE));
        Drawing drawing = Drawings.of(chart);
        assertThat(names)
                .allMatch(name -> Drawings.boxOf(drawing, name).getMaxY()
                        < Drawings.frame(drawing).getY());
        assertThat(Drawings.texts(
                        Figure.of("", List.of(chart)).withSize(340, 260).draw()))
                .anyMatch(text -> text.matches("and \\d+ more"));
    }

    @Test
    void thePlotGrowsToNameEveryRow() {
        List<String> names = IntStream.range(0, 50).mapToObj(i -> "Unit " + i).toList();
        assertThat(Drawings.texts(Drawings.of(Chart.of(Axis.linear(""), Axis.categories("", names)))))
                .containsAll(names);
    }

    @Test
    void aNameWithNoRoomMovesToTheLegend() {
        Chart chart = Chart.of(Axis.linear("").between(0, 100), Axis.linear("").between(0, 1))
                .shade("Wide", 0, 99, Style.GREEN)
                .shade("Narrow", 99, 100, Style.ORANGE);
        IntStream.range(0, 12).forEach(i -> chart.point("Point " + i, 50, 0.5, Style.series(i)));
        Drawing drawing = Drawings.of(chart);
        Drawings.assertLegible(drawing);
        assertThat(Drawings.texts(drawing)).containsOnlyOnce("Wide", "Narrow", "Point 0", "Point 11");
        assertThat(Drawings.boxOf(drawing, "Narrow").getMaxY())
                .isLessThan(Drawings.boxOf(drawing, "Wide").getY());
        assertThat(Drawings.frame(drawing).contains(Drawings.boxOf(drawing, "Point 0")))
                .isTrue();
    }

    @Test
    void linesThatLookAlikeAreNamedInPlaceEvenAmongData() {
        SplittableRandom random = new SplittableRandom(3);
        Drawing drawing = Drawings.of(Chart.of(Axis.linear(""), Axis.linear(""))
                .markers(
                        "", random.doubles(4000).toArray(), random.doubles(4000).toArray(), Style.BLUE)
                .horizontalLine("Low", 0.3, Style.BLACK)
                .horizontalLine("High", 0.7, Style.BLACK)
                .horizontalLine("Limit", 0.5, Style.VERMILION));
        assertThat(List.of("Low", "High", "Limit"))
                .filteredOn(name -> Drawings.frame(drawing).contains(Drawings.boxOf(drawing, name)))
                .containsExactly("Low", "High");
    }

    @Test
    void stackedChartsWithEqualAxesShareOneThatFitsBoth() {
        Drawing drawing = Drawings.of(
                Chart.of(Axis.linear("Time"), Axis.linear("a"))
                        .line("", new double[] {0, 300}, new double[2], Style.BLUE),
                Chart.of(Axis.linear("Time"), Axis.linear("b"))
                        .line("", new double[] {0, 900}, new double[2], Style.BLUE));
        assertThat(Drawings.texts(drawing)).containsOnlyOnce("Time", "300", "900");
    }

    private static Chart chart(SplittableRandom random, Axis x) {
        Chart chart = Chart.of(x, axis(random));
        double[] across = values(random);
        double[] up = values(random);
        if (random.nextInt(4) == 0) {
            chart.heatMap(
                    Grid.ofCells(new double[] {1, 2, 3}, new double[] {1, 2}, (column, row) -> up[column]),
                    Axis.linear(name(random)));
        }
        for (int i = random.nextInt(25); i > 0; i--) {
            int at = random.nextInt(across.length - 1);
            Style style = Style.series(i);
            switch (random.nextInt(8)) {
                case 0 -> chart.point(name(random), across[at], up[at], style);
                case 1 -> chart.horizontalLine(name(random), up[at], style);
                case 2 -> chart.verticalLine(name(random), across[at], style);
                case 3 -> chart.shade(name(random), across[at], across[at + 1], style);
                case 4 -> chart.markers(name(random), across, up, style);
                default -> chart.line(name(random), across, up, style);
            }
        }
        return random.nextInt(4) == 0 ? chart.note(name(random)) : chart;
    }

    private static double[] values(SplittableRandom random) {
        double size = Math.pow(10, random.nextBoolean() ? 0 : random.nextInt(-9, 13));
        double offset = random.nextInt(3) == 0 ? random.nextDouble(-1000, 1000) : 0;
        return random.doubles(6).map(value -> size * (offset + value)).toArray();
    }

    private static Axis axis(SplittableRandom random) {
        return switch (random.nextInt(8)) {
            case 0 -> Axis.log(name(random));
            case 1 -> Axis.weibull(name(random));
            case 2 -> Axis.count(name(random));
            case 3 -> Axis.percent(name(random));
            case 4 ->
                Axis.categories(
                        name(random),
                        IntStream.range(0, random.nextInt(1, 40))
                                .mapToObj(i -> name(random))
                                .toList());
            default -> Axis.linear(name(random));
        };
    }

    private static String name(SplittableRandom random) {
        return IntStream.range(0, random.nextInt(5) == 0 ? random.nextInt(30) : 2)
                .mapToObj(word ->
                        String.valueOf("Wilµ轴0".charAt(random.nextInt(6))).repeat(random.nextInt(1, 12)))
                .collect(Collectors.joining(" "));
    }
}
