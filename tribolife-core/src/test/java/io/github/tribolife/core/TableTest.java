package io.github.tribolife.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    private final Table table = Table.of(
            Column.ofTexts("Lot", List.of("A", "BB")),
            Column.ofNumbers("Normal Load", "N", 400, Double.NaN),
            Column.ofNumbers("t", "s", 1, 2),
            Column.ofNumbers("T", "K", 300, 301));

    @Test
    void namesMatchRegardlessOfCaseSpacingAndUnit() {
        for (String name :
                List.of("normal load", "NormalLoad", " NORMAL_LOAD [N]", "Normal Load (N)", "normal load / N")) {
            assertThat(table.column(name).number(0)).as(name).isEqualTo(400);
        }
        assertThat(table.numbers("t")).containsExactly(1, 2);
        assertThat(table.numbers("T")).containsExactly(300, 301);
    }

    @Test
    void anUnknownNameOrAnotherUnitListsTheColumns() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.numbers("Normal Load (kN)"))
                .withMessageContainingAll("Lot", "Normal Load (N)");
    }

    @Test
    void aRepeatedNameIsRefusedOnlyWhenTheCellsDiffer() {
        Column force = Column.ofNumbers("F", "", 1);
        assertThat(Table.of(force, force).numbers("f")).containsExactly(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Table.of(force, Column.ofNumbers("F", "", 2)).numbers("F"))
                .withMessageContaining("[0, 1]");
    }

    @Test
    void textIsNeverTakenForNumbers() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.numbers("lot"))
                .withMessageContaining("holds text");
    }

    @Test
    void printsAlignedAndFiltersRows() {
        assertThat(table.select("lot", "normal load")).hasToString("Lot  Normal Load (N)\nA                400\nBB");
        assertThat(table.filter(row -> row == 1).texts("Lot")).containsExactly("BB");
        assertThat(Table.of(Column.ofNumbers("x", "", new double[1000])).toString())
                .hasLineCount(26)
                .endsWith("1000 rows and 1 column in all");
    }
}
