package io.github.tribolife.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tribolife.report.internal.Axis;
import io.github.tribolife.report.internal.Chart;
import io.github.tribolife.report.internal.Drawings;
import io.github.tribolife.report.internal.Grid;
import io.github.tribolife.report.internal.Style;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotTest {
    private static Plot wear() {
        return Plot.of(
                "Wear",
                Chart.of(Axis.linear("Time (h)"), Axis.linear("Depth (µm)"))
                        .line("", new double[] {0, 10, 20}, new double[] {0, 4, 1000}, Style.BLUE));
    }

    @Test
    void withersLeaveTheOriginalAlone() {
        Plot plot = wear();
        Plot changed = plot.withTitle("Pin 3")
                .withXLabel("Hours")
                .withYLabel("Microns")
                .withSize(400, 300);
        assertThat(changed).hasToString("Plot \"Pin 3\": Microns against Hours");
        assertThat(changed.toSvg()).contains("width=\"400\" height=\"300\"");
        assertThat(Markups.contents(changed.toSvg(), "text")).contains("Pin 3", "Hours", "Microns");
        assertThat(plot.toSvg()).isEqualTo(wear().toSvg());
    }

    @Test
    void aLogAxisSaysWhatItLeavesOut() {
        assertThat(Markups.contents(wear().withLogY().toSvg(), "text"))
                .contains("10", "100", "Not shown on the log scale: 1 point at or below zero.");
    }

    @Test
    void theYAxisFitsTheRangeOfXThatIsShown() {
        assertThat(Markups.contents(wear().withXRange(0, 10).toSvg(), "text"))
                .contains("4.0")
                .doesNotContain("1000");
    }

    @Test
    void aRangeBetweenTwoPointsShowsTheLineThatCrossesIt() {
        assertThat(Drawings.lines(wear().withXRange(14, 16).figure().draw(), Style.BLUE))
                .hasSize(1);
    }

    @Test
    void badSettingsAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> wear().withSize(10, 300))
                .withMessage("width must be from 320 to 2000, but was 10");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> wear().withXRange(2, 1))
                .withMessageStartingWith("to must be above from");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> wear().withYRange(Double.NaN, 1))
                .withMessageStartingWith("from must be finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> wear().withLogY().withYRange(0, 1))
                .withMessageContaining("positive on a log axis");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> wear().save("wear.jpg"))
                .withMessage("file must end in .svg or .png, but was wear.jpg");
    }

    @Test
    void savesByExtension(@TempDir Path folder) throws IOException {
        Plot plot = wear().withSize(320, 240);
        plot.save(folder.resolve("new/wear.SVG"));
        plot.save(folder.resolve("wear.png").toString());
        assertThat(Files.readString(folder.resolve("new/wear.SVG"))).isEqualTo(plot.toSvg());
        assertThat(folder.resolve("wear.png")).hasBinaryContent(plot.toPng());
    }

    @Test
    void thePngHasInkWhereTheLayoutPutsIt() throws IOException {
        Plot plot = wear().withSize(320, 240);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(plot.toPng()));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(960, 720);
        assertThat(pixels(image, Drawings.frame(plot.figure().draw()))).contains(0xff0072b2);
        assertThat(pixels(image, Drawings.boxOf(plot.figure().draw(), "Depth (µm)")))
                .contains(0xff1a1a1a);
        assertThat(pixels(image, new Rectangle2D.Double(0, 0, 5, 240))).containsOnly(0xffffffff);
    }

    @Property(seed = "41", tries = 100)
    void anyTextLeavesTheSvgWellFormed(@ForAll String text) {
        String svg = wear().withTitle(text + "\u0000\ud800")
                .withXLabel(text)
                .withYLabel("<b> & \"c\"")
                .toSvg();
        assertThat(Markups.contents(svg, "text")).contains("<b> & \"c\"");
    }

    @Test
    void theSvgIsTheSameInEveryLocale() {
        String expected = wear().toSvg();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(wear().toSvg()).isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aPngNeedsNoDisplayAndAnSvgNoFonts(@TempDir Path folder) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        ProcessBuilder command = new ProcessBuilder(
                java.toString(),
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                folder.resolve("map.png").toString());
        // Not a display's name at all, so that nothing is ever connected to.
        command.environment().put("DISPLAY", "nowhere");
        Path log = folder.resolve("log");
        assertThat(command.redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor())
                .isZero();
        String output = Files.readString(log);
        assertThat(output.substring(0, output.indexOf("SVG done"))).doesNotContain("java.awt.Font", "java.awt.Toolkit");
        assertThat(output.contains("java.awt.Font") && output.contains("headless: null"))
                .isTrue();
        assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getWidth()).isEqualTo(960);
    }

    private static int[] pixels(BufferedImage image, Rectangle2D box) {
        int width = (int) (3 * box.getWidth());
        int[] all = image.getRGB(
                (int) (3 * box.getX()), (int) (3 * box.getY()), width, (int) (3 * box.getHeight()), null, 0, width);
        return Arrays.stream(all).distinct().toArray();
    }

    static final class Child {
        public static void main(String[] arguments) {
            double[] edges = {0, 1, 2};
            Plot plot = Plot.of(
                            "Map",
                            Chart.of(Axis.linear("x"), Axis.linear("y"))
                                    .heatMap(Grid.ofCells(edges, edges, Integer::sum), Axis.linear("z")))
                    .withSize(320, 240);
            plot.toSvg();
            System.out.println("SVG done");
            plot.save(arguments[0]);
            System.out.println("headless: " + System.getProperty("java.awt.headless"));
        }
    }
}
