package io.github.tribolife.signal.internal.fft;

/** A long complex transform of a power of two, as short transforms down the columns and along the rows of a matrix. */
final class FourStep implements FftPlan {
    private final int rowCount;
    private final int columnCount;
    private final FftPlan columnPlan;
    private final FftPlan rowPlan;
    private final double[][] twiddles;

    FourStep(int length) {
        rowCount = 1 << (Integer.numberOfTrailingZeros(length) / 2);
        columnCount = length / rowCount;
        columnPlan = FftPlan.complex(rowCount);
        rowPlan = FftPlan.complex(columnCount);
        twiddles = new double[columnCount][];
        for (int column = 0; column < columnCount; column++) {
            long step = column;
            twiddles[column] = ComplexArrays.rootsOfUnity(rowCount, length, row -> step * row);
        }
    }

    @Override
    public Transform newTransform() {
        Transform downColumn = columnPlan.newTransform();
        Transform alongRow = rowPlan.newTransform();
        double[][] columns = new double[columnCount][2 * rowCount];
        double[] line = new double[2 * columnCount];
        return data -> {
            for (int column = 0; column < columnCount; column++) {
                double[] values = columns[column];
                for (int row = 0; row < rowCount; row++) {
                    copy(data, row * columnCount + column, values, row);
                }
                downColumn.apply(values);
                ComplexArrays.multiply(values, twiddles[column], values);
            }
            for (int row = 0; row < rowCount; row++) {
                for (int column = 0; column < columnCount; column++) {
                    copy(columns[column], row, line, column);
                }
                alongRow.apply(line);
                for (int column = 0; column < columnCount; column++) {
                    copy(line, column, data, column * rowCount + row);
                }
            }
        };
    }

    private static void copy(double[] source, int from, double[] target, int to) {
        target[2 * to] = source[2 * from];
        target[2 * to + 1] = source[2 * from + 1];
    }
}
