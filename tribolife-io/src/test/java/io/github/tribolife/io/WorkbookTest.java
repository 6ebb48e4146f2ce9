package io.github.tribolife.io;

import static io.github.tribolife.io.Samples.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.tribolife.core.LifeData;
import io.github.tribolife.core.LifeGroup;
import io.github.tribolife.core.Table;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String LIVES = Samples.row(1, "Lot 7")
            + Samples.row(3, "Life (h)", "Status")
            + Samples.row(4, 1.234, "F")
            + Samples.row(5, "><f>A4*2</f><v>2.468</v>", "F")
            + Samples.row(7, "3,5", "S");

    @TempDir
    Path folder;

    private Path workbook(String... sheets) {
        return Samples.write(folder.resolve("a.xlsx"), Samples.workbook(sheets));
    }

    @Test
    void theFullestSheetIsReadByTheRulesForText() {
        Path file = workbook("Notes", Samples.row(1, "see", "next") + Samples.row(2, "the", "sheet"), "Lives", LIVES);
        LifeData lives = DataFiles.lifeData(file);
        assertThat(lives.groups()).extracting(LifeGroup::lower).containsExactly(1.234, 2.468, 3.5);
        assertThat(lives.unit()).isEqualTo("h");
        assertThat(lives.advisories().get(0).message()).contains("read sheet \"Lives\"", "not \"Notes\"");
        assertThat(TableReader.withDefaults().withSheet("notes").read(file).texts("next"))
                .containsExactly("sheet");
        assertThat(refusal(() -> TableReader.withDefaults().withSheet("x").read(file)))
                .hasMessageContaining("\"Notes\", \"Lives\"");
    }

    /** Day 45292 of Excel's 1900 system is 1 January 2024. */
    @Test
    void datesErrorsAndUncalculatedFormulasAreNotTakenForNumbers() {
        Table table = DataFiles.table(workbook(
                "S",
                Samples.row(1, "n", "when", "clock", "error", "formula")
                        + Samples.row(2, 1, "s=\"1\"><v>45292.5</v>", "s=\"2\"><v>0.25</v>", 5, 6)
                        + Samples.row(
                                4,
                                2,
                                "s=\"1\"><v>45293</v>",
                                "s=\"2\"><v>1.5</v>",
                                "t=\"e\"><v>#DIV/0!</v>",
                                "><f>A4</f>")));
        assertThat(table.texts("when")).containsExactly("2024-01-01T12:00:00", "2024-01-02");
        assertThat(table.texts("clock")).containsExactly("06:00:00", "36:00:00");
        assertThat(table.texts("error")).containsExactly("5", "");
        assertThat(refusal(() -> table.numbers("formula"))).hasMessageContaining("line 4, column 5, \"=A4\"");
    }

    @Test
    void otherArchivesAndDamagedOnesAreNamed() {
        byte[] bytes = Samples.workbook("S", LIVES);
        Path file = folder.resolve("a.xlsx");
        assertThat(refusal(() -> DataFiles.table(Samples.write(file, Arrays.copyOf(bytes, 300)))))
                .hasMessageContaining("damaged");
        assertThat(refusal(() -> DataFiles.table(Samples.write(file, Samples.zip(Map.of("a.csv", "1"))))))
                .hasMessageContaining("not an .xlsx");
        assertThat(refusal(
                        () -> DataFiles.table(Samples.write(file, HexFormat.of().parseHex("d0cf11e0a1b11ae1")))))
                .hasMessageContaining(".xls");
    }

    @ParameterizedTest
    @CsvSource({"600000000,512 MiB", "10,damaged"})
    void theUnpackedSizeIsLimitedAndChecked(int declared, String message) {
        byte[] bytes = Samples.workbook("S", LIVES);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, declared);
        assertThat(refusal(() -> DataFiles.table(Samples.write(folder.resolve("a.xlsx"), bytes))))
                .hasMessageContaining(message);
    }

    @Test
    void withoutFastexcelTextStillReadsAndWorkbooksNameIt() throws Exception {
        URL[] path = Stream.of(DataFiles.class, Table.class, JavaDoubleParser.class, CsvWriter.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> loader.loadClass(ReadableWorkbook.class.getName()))
                    .isInstanceOf(ClassNotFoundException.class);
            Method table = loader.loadClass(DataFiles.class.getName()).getMethod("table", Path.class);
            assertThat(table.invoke(null, Samples.write(folder, "a,b\n1,2\n"))).hasToString("a  b\n1  2");
            assertThatThrownBy(() -> table.invoke(null, workbook("S", LIVES)))
                    .cause()
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContainingAll("a.xlsx", "org.dhatim:fastexcel-reader");
        }
    }
}
