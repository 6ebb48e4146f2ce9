package io.github.tribolife.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tribolife.core.Column;
import io.github.tribolife.core.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvOutputTest {
    private static final Path FILE = Samples.scratchFile();

    @Property(seed = "8", tries = 300)
    void writtenTablesReadBackToTheSameBits(@ForAll("tables") Table table) {
        DataFiles.writeCsv(table, FILE);
        Table read = DataFiles.table(FILE);
        assertThat(read.advisories()).isEmpty();
        assertThat(read.columnCount()).isEqualTo(table.columnCount());
        for (int i = 0; i < table.columnCount(); i++) {
            Column column = table.column(i);
            assertThat(read.column(i).heading()).isEqualTo(column.heading());
            assertThat(read.texts(i)).isEqualTo(column.texts());
            if (column.isNumeric()) {
                assertThat(bits(read.numbers(i))).isEqualTo(bits(column.numbers()));
            }
        }
    }

    @Provide
    Arbitrary<Table> tables() {
        Arbitrary<String> texts = Arbitraries.oneOf(
                Arbitraries.strings()
                        .withChars("01.,;e-+=@'\"()# \t\r\n\0\u001b[m\u00a0\ufeffaµ磨")
                        .ofMaxLength(6),
                Arbitraries.of(
                        "NaN",
                        "inf",
                        "007",
                        "101",
                        "1,234",
                        "2 000",
                        "Total",
                        "s",
                        "12:30",
                        "sep=;",
                        "LabVIEW Measurement"));
        Arbitrary<Double> numbers = Arbitraries.oneOf(
                Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong())),
                Arbitraries.of(
                        Double.NaN,
                        -0.0,
                        1.234,
                        1e7,
                        2e-3,
                        2e23,
                        Double.MIN_VALUE,
                        Double.MAX_VALUE,
                        Double.NEGATIVE_INFINITY));
        return Arbitraries.integers()
                .between(0, 5)
                .flatMap(rows -> Arbitraries.oneOf(
                                Combinators.combine(texts, texts.list().ofSize(rows))
                                        .as(Column::ofTexts),
                                Combinators.combine(texts, texts, numbers.list().ofSize(rows))
                                        .as((name, unit, values) ->
                                                Column.ofNumbers(name, unit, values, Double::doubleValue)))
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(4)
                        .map(Table::of));
    }

    private static long[] bits(double[] numbers) {
        return Arrays.stream(numbers).mapToLong(Double::doubleToLongBits).toArray();
    }

    @Test
    void formulasStayTextAndNumbersStayNumbers() throws IOException {
        DataFiles.writeCsv(
                Table.of(
                        Column.ofTexts("=A1", List.of("=1+1", " @x", "-2", "lot")),
                        Column.ofNumbers("k", "mm³/(N·m)", -1, 0.5, Double.NaN, 1e-9)),
                FILE);
        assertThat(Files.readString(FILE))
                .isEqualTo(
                        "\ufeff\"'=A1\",\"k (mm³/(N·m))\"\r\n\"'=1+1\",-1\r\n\"' @x\",0.5\r\n\"'-2\",\r\n\"lot\",1.0E-9\r\n");
        assertThat(DataFiles.table(FILE).column("k").unit()).isEqualTo("mm³/(N·m)");
    }

    @Test
    void aFailedWriteLeavesTheOldFileWhole(@TempDir Path folder) throws IOException {
        Path file = Samples.write(folder, "old");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> DataFiles.writeCsv(Table.of(Column.ofNumbers("a", "", 1)), file))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("sample.txt");
    }
}
