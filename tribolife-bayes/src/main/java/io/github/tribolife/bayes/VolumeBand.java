package io.github.tribolife.bayes;

import static io.github.tribolife.bayes.JointWear.VOLUME_UNIT;

import io.github.tribolife.core.Column;
import io.github.tribolife.core.Interval;
import io.github.tribolife.core.Table;
import java.util.ArrayList;
import java.util.List;

/** Predicted volumes as the rows of a table. */
final class VolumeBand {
    private VolumeBand() {}

    record Row(double cycles, double median, Interval confidence, Interval prediction) {}

    static Row row(VolumePrediction volume, double confidence) {
        return new Row(
                volume.cycles(),
                volume.median(),
                volume.confidenceInterval(confidence),
                volume.predictionInterval(confidence));
    }

    static Table table(List<Row> rows) {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofNumbers("cycles", "", rows, Row::cycles));
        columns.add(Column.ofNumbers("median", VOLUME_UNIT, rows, Row::median));
        columns.addAll(intervalColumns(rows));
        return Table.of(columns);
    }

    static List<Column> intervalColumns(List<Row> rows) {
        return List.of(
                Column.ofNumbers(
                        "confidence lower",
                        VOLUME_UNIT,
                        rows,
                        row -> row.confidence().lower()),
                Column.ofNumbers(
                        "confidence upper",
                        VOLUME_UNIT,
                        rows,
                        row -> row.confidence().upper()),
                Column.ofNumbers(
                        "prediction lower",
                        VOLUME_UNIT,
                        rows,
                        row -> row.prediction().lower()),
                Column.ofNumbers(
                        "prediction upper",
                        VOLUME_UNIT,
                        rows,
                        row -> row.prediction().upper()));
    }
}
