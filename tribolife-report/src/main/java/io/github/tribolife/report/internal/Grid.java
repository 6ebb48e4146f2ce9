package io.github.tribolife.report.internal;

import io.github.tribolife.core.internal.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Values on a rectangular grid, which may be uneven, for heat maps and contours. NaN leaves a cell blank. Cells far
 * narrower than a pixel are merged as they are read and keep their largest value, so memory is bounded and no peak is
 * lost.
 */
public final class Grid {
    private static final int FINEST_DIVISION = 2048;

    /** Gives the value in a column, counted along x, and a row, counted along y. */
    @FunctionalInterface
    public interface Values {
        double at(int column, int row);
    }

    private final Division columns;
    private final Division rows;
    private final double[][] values;

    private Grid(Division columns, Division rows, Values source) {
        this.columns = columns;
        this.rows = rows;
        this.values = new double[columns.count()][rows.count()];
        Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
        for (int column = 0; column < columns.merged.length; column++) {
            double[] target = values[columns.merged[column]];
            for (int row = 0; row < rows.merged.length; row++) {
                double value = source.at(column, row);
                if (value > target[rows.merged[row]] || Double.isNaN(target[rows.merged[row]])) {
                    target[rows.merged[row]] = value;
                }
            }
        }
    }

    /** Cells between increasing edges: one more edge than cells, each way. */
    public static Grid ofCells(double[] xEdges, double[] yEdges, Values values) {
        return new Grid(Division.ofEdges(xEdges), Division.ofEdges(yEdges), values);
    }

    /** Values at increasing points, at least two each way; each fills the space nearest to it. */
    public static Grid ofPoints(double[] x, double[] y, Values values) {
        return new Grid(Division.ofCentres(x), Division.ofCentres(y), values);
    }

    /** The values of the cells that are not blank, after any merging, from which to choose a colour range. */
    public double[] sortedValues() {
        return Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    Division columns() {
        return columns;
    }

    Division rows() {
        return rows;
    }

    double value(int column, int row) {
        return values[column][row];
    }

    void extend(Extent x, Extent y) {
        columns.extend(x);
        rows.extend(y);
    }

    /** The cells along one direction. */
    static final class Division {
        private final double[] edges;
        private final double[] centres;
        private final int[] merged;

        private Division(double[] given, double[] givenCentres) {
            double narrowest = (given[given.length - 1] - given[0]) / FINEST_DIVISION;
            boolean crowded = givenCentres.length > FINEST_DIVISION;
            merged = new int[givenCentres.length];
            int[] firsts = new int[given.length];
            int count = 0;
            for (int cell = 0; cell < merged.length; cell++) {
                if (cell == 0 || !crowded || given[cell + 1] - given[firsts[count - 1]] > narrowest) {
                    firsts[count++] = cell;
                }
                merged[cell] = count - 1;
            }
            firsts[count] = merged.length;
            edges = IntStream.rangeClosed(0, count)
                    .mapToDouble(i -> given[firsts[i]])
                    .toArray();
            centres = IntStream.range(0, count)
                    .mapToDouble(i -> (givenCentres[firsts[i]] + givenCentres[firsts[i + 1] - 1]) / 2)
                    .toArray();
        }

        static Division ofEdges(double[] edges) {
            Checks.atLeast("number of edges", Checks.increasing("edges", edges).length, 2);
            return new Division(
                    edges,
                    IntStream.range(1, edges.length)
                            .mapToDouble(i -> (edges[i - 1] + edges[i]) / 2)
                            .toArray());
        }

        static Division ofCentres(double[] points) {
            int last = Checks.atLeast("number of points", Checks.increasing("points", points).length, 2) - 1;
            return new Division(
                    IntStream.rangeClosed(0, points.length)
                            .mapToDouble(i -> (points[Math.max(0, i - 1)] + points[Math.min(last, i)]) / 2)
                            .toArray(),
                    points);
        }

        int count() {
            return centres.length;
        }

        double edge(int index) {
            return edges[index];
        }

        double centre(int index) {
            return centres[index];
        }

        private void extend(Extent extent) {
            Arrays.stream(edges).forEach(extent::addWall);
        }
    }
}
