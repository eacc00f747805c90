package io.tailback.blas.internal;

/** A row-major block of an array: entry (i, j) is {@code values[at + i * stride + j]}. */
final class Block {
    final double[] values;
    final int at;
    final int rows;
    final int columns;

    /** Never less than the width, even for a single row, as BLAS insists. */
    final int stride;

    Block(double[] values, int at, int stride, int rows, int columns) {
        this.values = values;
        this.at = at;
        this.stride = rows > 1 ? stride : Math.max(1, columns);
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns the block of the given size whose first entry is at the given row and column of this one. */
    Block part(int row, int column, int rows, int columns) {
        return new Block(values, index(row, column), stride, rows, columns);
    }

    Block rows(int first, int count) {
        return part(first, 0, count, columns);
    }

    Block columns(int first, int count) {
        return part(0, first, rows, count);
    }

    int index(int row, int column) {
        return at + row * stride + column;
    }

    boolean isEmpty() {
        return rows == 0 || columns == 0;
    }

    void copyTo(Block target) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(values, index(i, 0), target.values, target.index(i, 0), columns);
        }
    }

    void transposeTo(Block target) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                target.values[target.index(j, i)] = values[index(i, j)];
            }
        }
    }

    void exchangeRows(int one, int other) {
        for (int j = 0; j < columns; j++) {
            double kept = values[index(one, j)];
            values[index(one, j)] = values[index(other, j)];
            values[index(other, j)] = kept;
        }
    }
}
