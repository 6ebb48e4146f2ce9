package io.github.tribolife.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.Campaign;
import io.github.tribolife.core.Column;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.LifeGroup;
import io.github.tribolife.core.Signal;
import io.github.tribolife.core.Table;
import io.github.tribolife.core.internal.Text;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layouts are those of tribometers, testing machines, recorders and oscilloscopes; the numbers are made up. */
class ExportLayoutTest {
    private static final String LABVIEW = """
            LabVIEW Measurement\t
            Separator\tTab
            ***End_of_Header***\t

            Channels\t1\t
            Samples\t3\t
            ***End_of_Header***\t\t
            X_Value\tLoad\tComment
            """;

    @TempDir
    Path folder;

    private Path export(String header, IntFunction<String> row) {
        return Samples.write(folder, header + Samples.rows(40, row));
    }

    private static List<String> headings(Path file) {
        return DataFiles.table(file).columns().stream().map(Column::heading).toList();
    }

    private static double rate(Path file, String channel) {
        return SignalReader.withDefaults().withChannel(channel).read(file).sampleRate();
    }

    @Test
    void everyStepOfATribometerMayHaveItsOwnSettingsAndHeader() {
        String step =
                "Step No. 1\n\nStep Type Code: 0\nRadius       = 3.5\nSet Force    = -200\nStarted at: 12:00:00.500 2 May 2024\n\n"
                        + "Fx,Fz,T,COF\ng,g,sec,\n\n" + Samples.rows(5, row -> "50.5,-202.0," + row + ",0.25") + "\n\n";
        Path file = Samples.write(folder, "Total number of steps = 2\n\nRun # 1\n" + step + step);
        assertThat(headings(file)).containsExactly("Fx (g)", "Fz (g)", "T (sec)", "COF");
        assertThat(DataFiles.tables(file)).extracting(Table::rowCount).containsExactly(5, 5);
        assertThat(Samples.refusal(() -> rate(file, "COF"))).hasMessageContaining("withBlock");
    }

    @Test
    void unitsMayStandApartFromTheirNamesOrBeInCapitals() {
        Path stepped = export(
                "Result:\tRamp 1\n\nInterval data:\tPoint No.\tTime\tFriction\n\t\t\t\n\t\t[s]\t[1]\n",
                row -> "\t" + (row % 20 + 1) + "\t" + 2 * row + "\t0.25");
        assertThat(headings(stepped)).endsWith("Point No.", "Time (s)", "Friction (1)");
        assertThat(DataFiles.signal(stepped).sample(0)).isEqualTo(0.25);
        assertThat(headings(export("TIME,LOAD,DISP\nSEC,KN,MM\n", row -> row + ",2.5,3")))
                .containsExactly("TIME (SEC)", "LOAD (KN)", "DISP (MM)");
    }

    @Test
    void namesThatAreAlsoUnitsStayNames() {
        assertThat(headings(export("Operator,A\nhours,status\n", row -> row + ",F")))
                .containsExactly("hours", "status");
        assertThat(headings(export("Rig,B\n\nhours,cycles\n", row -> row + ",7")))
                .containsExactly("hours", "cycles");
        assertThat(headings(export("time,Y[0],Y[1]\n", row -> row + ",7,8"))).containsExactly("time", "Y[0]", "Y[1]");
    }

    @Test
    void unitsThatSpacesCannotPlaceAreLeftOutAndReported() {
        Table table = DataFiles.table(export("Fx Fz COF T\nN N sec\n", row -> "1.5 3.5 0.4 " + row));
        assertThat(table.columns()).extracting(Column::heading).containsExactly("Fx", "Fz", "COF", "T");
        assertThat(table.advisories().toString()).contains("left out the units on line 2");
    }

    @Test
    void namesAreFoundAboveALongListOfChannelProperties() {
        Path keyed = export(
                "CHANNELS: 2\n\nForce\tStroke\nN\tmm\ndt =5 ms\tdt =5 ms\n" + "Tare: 0\tTare: 1\n".repeat(20)
                        + "on\t-\n\n",
                row -> "0,5\t1,25\t");
        assertThat(headings(keyed)).containsExactly("Force (N)", "Stroke (mm)");
        assertThat(rate(keyed, "Stroke")).isEqualTo(200);

        assertThat(headings(export("Time,Fx,Fz\nsec,N,N\nMin,0,1\nMax,2,3\n", row -> row + ",0.5,1.5")))
                .containsExactly("Time (sec)", "Fx (N)", "Fz (N)");

        Path labelled = export(
                "Model,X\nTraceName,CH1,CH2\nBlockSize,40,40\nVUnit,V,A\nSampleRate,500.0,1000.0\nHOffset,0.0,0.0\nHUnit,s,s\n\n",
                row -> ",0.5,1.25");
        assertThat(headings(labelled)).endsWith("CH1 (V)", "CH2 (A)");
        assertThat(rate(labelled, "CH1")).isEqualTo(500);
        assertThat(rate(labelled, "CH2")).isEqualTo(1000);
    }

    @Test
    void aRateIsFoundHoweverItsKeyAndValueAreArranged() {
        assertThat(rate(export("Sample rate,1000,1000\nx,y\n", row -> "0.5,1.5"), "y"))
                .isEqualTo(1000);
        assertThat(rate(export("Acquisition rate : 12.5 [Hz]\nx,y\n", row -> "0.5,1.5"), "y"))
                .isEqualTo(12.5);
        assertThat(rate(export("dt:\n0.002\ndata:\n", row -> "0.5\t1.5"), "Column 2"))
                .isEqualTo(500);
        assertThat(rate(export("X,CH1,Start,Increment,\nSequence,Volt,-1e-04,2e-07\n", row -> row + ",0.5,"), "CH1"))
                .isEqualTo(5e6);
    }

    @Test
    void aFirstOrLastRowOffTheBeatDoesNotChangeTheRate() {
        IntFunction<String> row = i -> Text.format("0.5,%.4f", Math.min(0.76, Math.max(0, 0.02 * i - 0.0078)));
        assertThat(DataFiles.signal(export("Fx,T\nN,sec\n", row)).sampleRate()).isEqualTo(50);
    }

    @Test
    void millisecondsBesideATimeStampArePartOfIt() {
        Signal signal = DataFiles.signal(export(
                "Number,Date&Time,ms,CH1\n",
                row -> Text.format("%d,2024/01/02 10:00:%02d,%d,0.5", row + 1, row / 10, row % 10 * 100)));
        assertThat(signal.sampleRate()).isEqualTo(10);
        assertThat(signal.sample(0)).isEqualTo(0.5);
    }

    @Test
    void aChannelMayBeginLate() {
        Signal signal = DataFiles.signal(export("x-axis,1\nsecond,Ampere\n", row -> row + (row < 2 ? "," : ",0.5")));
        assertThat(signal.sampleCount()).isEqualTo(38);
        assertThat(signal.advisories().toString()).contains("begins on line 5");
    }

    @Test
    void labviewRowsGoOnAfterASpecialBlockOrAnotherFileHeader() {
        String rows = "0\t1.5\n1\t2.5\n2\t3.5\n";
        Table table = DataFiles.table(Samples.write(
                folder,
                LABVIEW + rows + "***Start_Special***\nPacket_Notes\n7\n***End_Special***\n3\t4.5\n" + LABVIEW + rows));
        assertThat(table.numbers("Load")).containsExactly(1.5, 2.5, 3.5, 4.5, 1.5, 2.5, 3.5);
        assertThat(table.hasAdvisory(Advisory.Kind.MISSING_DATA)).isFalse();
    }

    @Test
    void aLabviewSegmentWithFewerRowsThanItStatesIsReported() {
        assertThat(DataFiles.table(Samples.write(folder, LABVIEW + "0\t1.5\n1\t2.5\n"))
                        .advisories())
                .singleElement()
                .asString()
                .contains("states 3 samples", "has 2 rows");
    }

    @Test
    void aBlankCountColumnIsReportedAndADashIsNoUnit() {
        Path file = Samples.write(folder, "cycles,load,status,count\n-,N,-,-\n96,5,F,\n120,5,S,\n");
        assertThat(DataFiles.lifeData(file).advisories().toString()).contains("is empty, so each row");
        assertThat(DataFiles.lifeData(file).unit()).isEqualTo("cycles");
    }

    @Test
    void aRunOutAmongFailureModesOrRemarksIsASuspension() {
        for (String text : List.of(
                "Life (h),Failure mode\n100,spall\n200,cage\n300,Suspended\n",
                "Cycles,Remark\n100,\n200,\n300,run-out\n")) {
            LifeData lives = DataFiles.lifeData(Samples.write(folder, text));
            assertThat(lives.groups()).extracting(LifeGroup::isSuspension).containsExactly(false, false, true);
            assertThat(lives.advisories().toString()).contains("for a suspension");
        }
    }

    @Test
    void aMultipleInANameIsPartOfTheUnit() {
        assertThat(DataFiles.lifeData(Samples.write(folder, "Millions of Cycles\n17.5\n28.5\n"))
                        .unit())
                .isEqualTo("million cycles");
        assertThat(DataFiles.lifeData(Samples.write(folder, "life_1000_h\n17.5\n28.5\n"))
                        .unit())
                .isEqualTo("1000 h");
        assertThat(DataFiles.lifeData(Samples.write(folder, "drum cycles\n17.5\n28.5\n"))
                        .unit())
                .isEqualTo("cycles");
    }

    @Test
    void aStarIsAnOpenEndOfAnInterval() {
        assertThat(DataFiles.lifeData(Samples.write(folder, "Start,End,Count\n*,6,5\n6,20,16\n20,*,73\n"))
                        .groups())
                .containsExactly(
                        new LifeGroup(0, 6, 5),
                        new LifeGroup(6, 20, 16),
                        new LifeGroup(20, Double.POSITIVE_INFINITY, 73));
    }

    @Test
    void numberedRunsTellWearPathsApartAmongOtherColumns() {
        Path file = Samples.write(
                folder, "Run,Distance (m),Load (N),Wear (mm)\n1,100,5,0.1\n1,200,5,0.3\n2,150,5,0.2\n2,250,5,0.4\n");
        assertThat(DataFiles.wearPaths(file)).extracting(path -> path.wear(1)).containsExactly(0.3, 0.4);
    }

    @Test
    void burstNamesMayUseATwelveHourClock() {
        for (String time : List.of("11-30-00 AM", "12-30-00 PM", "01-30-00 PM")) {
            Samples.write(
                    folder.resolve("2024-01-02 " + time + ".csv"),
                    "t (s),a\n0,1\n1,2\n".getBytes(StandardCharsets.UTF_8));
        }
        Campaign campaign = DataFiles.campaign(folder);
        assertThat(campaign.burstCount()).isEqualTo(3);
        assertThat(campaign.burst(2).time()).isEqualTo(Duration.ofHours(2));
    }

    @Test
    void aWorkbookMayPadItsNumbers() {
        Path file = Samples.write(
                folder.resolve("a.xlsx"),
                Samples.workbook("Data", Samples.row(1, "a", "b") + Samples.row(2, "><v> 41</v>", 2.5)));
        assertThat(DataFiles.table(file).numbers("a")).containsExactly(41);
    }
}
