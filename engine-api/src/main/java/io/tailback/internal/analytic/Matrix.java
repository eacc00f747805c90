package io.tailback.internal.analytic;

import java.util.Arrays;

/** A mutable row-major matrix. Products and inverses are in {@link Algebra}, which has a back end to run them on. */
public final class Matrix {
    public final int rows;
    public final int columns;
    public final double[] entries;

    public Matrix(int rows, int columns) {
        this(rows, columns, new double[rows * columns]);
    }

    /** Takes over the array. */
    public Matrix(int rows, int columns, double[] entries) {
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    public static Matrix row(double... entries) {
        return new Matrix(1, entries.length, entries);
    }

    public static Matrix column(double... entries) {
        return new Matrix(entries.length, 1, entries);
    }

    public static Matrix identity(int order) {
        Matrix identity = new Matrix(order, order);
        for (int i = 0; i < order; i++) {
            identity.set(i, i, 1);
        }
        return identity;
    }

    public double get(int row, int column) {
        return entries[row * columns + column];
    }

    public void set(int row, int column, double value) {
        entries[row * columns + column] = value;
    }

    public void add(int row, int column, double value) {
        entries[row * columns + column] += value;
    }

    /** Adds a block whose first entry goes to the given place. */
    public void add(int row, int column, Matrix block) {
        for (int i = 0; i < block.rows; i++) {
            for (int j = 0; j < block.columns; j++) {
                add(row + i, column + j, block.get(i, j));
            }
        }
    }

    /** Returns a copy of a block. */
    public Matrix block(int row, int column, int height, int width) {
        Matrix block = new Matrix(height, width);
        for (int i = 0; i < height; i++) {
            System.arraycopy(entries, (row + i) * columns + column, block.entries, i * width, width);
        }
        return block;
    }

    public Matrix plus(Matrix other) {
        return plus(1, other);
    }

    /** Returns this + factor · other. */
    public Matrix plus(double factor, Matrix other) {
        Matrix sum = new Matrix(rows, columns);
        for (int i = 0; i < entries.length; i++) {
            sum.entries[i] = entries[i] + factor * other.entries[i];
        }
        return sum;
    }

    public Matrix scaled(double factor) {
        return new Matrix(rows, columns).plus(factor, this);
    }

    /** Returns the Kronecker product. */
    public Matrix kronecker(Matrix other) {
        Matrix product = new Matrix(rows * other.rows, columns * other.columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                if (get(i, j) != 0) {
                    product.add(i * other.rows, j * other.columns, other.scaled(get(i, j)));
                }
            }
        }
        return product;
    }

    /** Returns the column of row sums. */
    public Matrix rowSums() {
        Matrix sums = new Matrix(rows, 1);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                sums.entries[i] += get(i, j);
            }
        }
        return sums;
    }

    /** Returns this with negative entries taken as zero, and each row scaled to sum to one. */
    public Matrix stochastic() {
        Matrix result = new Matrix(rows, columns);
        Arrays.setAll(result.entries, i -> Math.max(0, entries[i]));
        double[] sums = result.rowSums().entries;
        Arrays.setAll(result.entries, i -> result.entries[i] / sums[i / columns]);
        return result;
    }

    public double sum() {
        return Arrays.stream(entries).sum();
    }

    /** Returns the sum of the products of matching entries. */
    public double dot(Matrix other) {
        double sum = 0;
        for (int i = 0; i < entries.length; i++) {
            sum += entries[i] * other.entries[i];
        }
        return sum;
    }

    /** Returns the largest magnitude of an entry, or NaN if any is. */
    public double largest() {
        double largest = 0;
        for (double entry : entries) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    public double[][] toArrays() {
        double[][] arrays = new double[rows][];
        Arrays.setAll(arrays, i -> Arrays.copyOfRange(entries, i * columns, (i + 1) * columns));
        return arrays;
    }
}
