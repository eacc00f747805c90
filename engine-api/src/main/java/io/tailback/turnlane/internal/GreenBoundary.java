package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;
import io.tailback.spi.DenseKernels;
import java.util.Arrays;

/**
 * Solves the triangle in O(P³) without eliminating it, by Green's identity.
 *
 * <p>Set the solution to zero outside the triangle. It then solves the equations of two separate lanes, with a source on
 * level P − 1 for the services that come down from level P, and a sink on level P for the arrivals that go up. Each mode
 * fixes both. So the solution is s plus the separate lanes' Green's function applied to these sources, and the P + 1
 * equations say that it vanishes on level P.
 *
 * <p>That function has a closed form. Lane 1, cut off at P, has sine <b>shapes</b> φ for eigenvectors. For each shape,
 * lane 2 responds at j to a source at j' ≥ j with f(j)·r^(j' − j), and symmetrically. So a block of the function is a
 * matrix product over the shapes, of which few matter far from the diagonal.
 *
 * <p>Shape 0, lane 1's own equilibrium, is treated apart. It carries lane 2's slow drift, which would otherwise be a
 * small difference of lane 1's fast flows.
 */
final class GreenBoundary implements Boundary, Crew.Job {
    /** The equations that one task writes. */
    private static final int BLOCK = 64;

    private static final int WIDEST_TILE = 32;

    /** The columns of one dense product: few enough that a deadline waits only milliseconds for it. */
    private static final int CHUNK = 256;

    /** A shape whose response has fallen by this much adds less than a rounding error. */
    private static final double FADED = 1e-18;

    /** Powers of r within a tile go both ways, and their products must neither overflow nor underflow. */
    private static final double LOG_RANGE = Math.log(1e-120);

    private Rates rates = new Rates();
    private Spectrum modes = new Spectrum();
    private Tile[] tiles = new Tile[0];
    private double[] system = Buffers.NONE;
    private int order;
    private int tileSize;

    /** φ(P − m) of shape k is at k (P + 2) + m, and a zero ends each row. */
    private double[] shapes = Buffers.NONE;

    /** f(j) of shape k is at k (P + 1) + j, until {@link #resolve} puts the shape's response there. */
    private double[] responses = Buffers.NONE;

    /** Shape 0's response at j to the k-th mode is at j (P + 1) + k. */
    private double[] drifts = Buffers.NONE;

    private double[] ratios = Buffers.NONE;
    private double[] sines = Buffers.NONE;
    private double[] sources = Buffers.NONE;
    private double[] forward = Buffers.NONE;

    /** One thread's working memory. */
    private static final class Tile {
        /** A block's rows of the function from level P, then its rows of the function from level P − 1. */
        double[] green = Buffers.NONE;

        double[] product = Buffers.NONE;
        double[] rows = Buffers.NONE;
        double[] columns = Buffers.NONE;
        double[] scales = Buffers.NONE;

        void reserve(int order) {
            int side = Math.min(order, WIDEST_TILE);
            int block = Math.min(order, BLOCK);
            green = Buffers.atLeast(green, 2 * block * order);
            product = Buffers.atLeast(product, 2 * block * Math.min(order, CHUNK));
            rows = Buffers.atLeast(rows, order * side);
            columns = Buffers.atLeast(columns, 2 * order * side);
            scales = Buffers.atLeast(scales, order);
        }
    }

    @Override
    public String method() {
        return "eigenvalues and Green's function";
    }

    @Override
    public void couple(
            Rates rates,
            int leading,
            Spectrum modes,
            double[] edge,
            double[] system,
            double[] rightSide,
            Computation computation) {
        this.rates = rates;
        this.modes = modes;
        this.system = system;
        order = leading + 1;
        tabulateShapes(computation);
        tabulateDrifts(computation);
        tileSize = (int) Math.max(1, Math.min(WIDEST_TILE, LOG_RANGE / Math.log(ratios[leading])));
        int blocks = (order + BLOCK - 1) / BLOCK;
        int workers = Crew.size(computation, blocks);
        if (tiles.length < workers) {
            tiles = new Tile[workers];
            Arrays.setAll(tiles, worker -> new Tile());
        }
        Crew.run(this, blocks, computation, true);
        for (int m = 0; m < order; m++) {
            rightSide[m] = -edge[m];
        }
    }

    private void tabulateShapes(Computation computation) {
        int n = order;
        shapes = Buffers.atLeast(shapes, n * (n + 1));
        responses = Buffers.atLeast(responses, n * n);
        ratios = Buffers.atLeast(ratios, n);
        sines = Buffers.atLeast(sines, 4 * n + 1);
        for (int i = 0; i <= n; i++) {
            sines[i] = sines[2 * n - i] = Math.sin(i * Math.PI / (2 * n));
            sines[2 * n + i] = sines[4 * n - i] = -sines[i];
        }
        double logLoad = 2 * Math.log(rates.root1);
        double entry = Math.sqrt(Math.expm1(logLoad) / Math.expm1(n * logLoad));
        shapes[n] = 0;
        for (int m = n - 1; m >= 0; m--) {
            shapes[m] = entry;
            entry = Buffers.trimmed(entry * rates.root1);
        }
        for (int k = 1; k < n; k++) {
            double decay = (1 - rates.root1) * (1 - rates.root1) + 4 * rates.root1 * sines[k] * sines[k];
            tabulateShape(k, Math.sqrt(2 / (n * decay)));
            tabulateResponse(k, decay);
            computation.worked(8L * n);
        }
    }

    /** φ(i) is in proportion to sqrt(ρ1)·sin((i + 1)θ) − sin(iθ), with θ = kπ/(P + 1). */
    private void tabulateShape(int k, double norm) {
        int at = k * (order + 1);
        int angle = 0;
        shapes[at + order] = 0;
        for (int m = order - 1; m >= 0; m--) {
            double here = sines[angle];
            angle += angle + 2 * k >= 4 * order ? 2 * k - 4 * order : 2 * k;
            shapes[at + m] = norm * (rates.root1 * sines[angle] - here);
        }
    }

    /** Solves lane 2 with an added rate of decay, in forms that have no harmful subtraction. */
    private void tabulateResponse(int k, double decay) {
        double service = rates.service2;
        double arrival = rates.link2 * rates.root2;
        double below = decay + service * (1 - rates.root2) * (1 - rates.root2);
        double above = decay + service * (1 + rates.root2) * (1 + rates.root2);
        // This is the transform of a busy period, and r is sqrt(ρ2) times it.
        double busy = 2 * service / (arrival + service + decay + Math.sqrt(below * above));
        double ratio = rates.root2 * busy;
        ratios[k] = ratio;
        double response = 1 / (decay + arrival * decay * busy / (service - arrival * busy));
        double added = busy / service;
        for (int j = 0; j < order; j++) {
            responses[k * order + j] = response;
            response = added + ratio * ratio * response;
        }
    }

    /** Shape 0 obeys μ2·U(j + 1) = a2·U(j) + T(j), where T is the net source above j. U(0) = 0 fixes the scale. */
    private void tabulateDrifts(Computation computation) {
        int n = order;
        double[] v = modes.vectors;
        drifts = Buffers.atLeast(drifts, n * n);
        Arrays.fill(drifts, 0, n, 0);
        for (int j = 1; j < n; j++) {
            // The mode's own equation sums the sources in closed form, in which the fast flows have cancelled.
            for (int k = 0; k < n; k++) {
                double next = v[j * n + k];
                double flow = (rates.phaseLink * v[(j - 1) * n + k] - rates.fall * next) / modes.excess[k];
                drifts[j * n + k] = shapes[j] * (flow - rates.service2 * next);
            }
            computation.worked(8L * n);
        }
        for (int k = 0; k < 2; k++) {
            double inflow = rates.arrival * (1 + modes.excess[k]);
            if (rates.phaseLink + rates.fall > modes.excess[k] * (rates.link1 + inflow)) {
                // That form divides by the excess, so for a very slow mode the plain sum is the more accurate.
                sumSources(k, inflow);
            }
        }
        double slowness = 1 / rates.service2;
        for (int row = n; row < n * n; row += n) {
            for (int i = row; i < row + n; i++) {
                drifts[i] = Buffers.trimmed(rates.root2 * drifts[i - n] + slowness * drifts[i]);
            }
            computation.worked(4L * n);
        }
    }

    private void sumSources(int k, double inflow) {
        double above = 0;
        for (int m = order - 1; m > 0; m--) {
            double here = modes.vectors[m * order + k];
            double next = m + 1 < order ? modes.vectors[(m + 1) * order + k] : 0;
            above = shapes[m + 1] * (rates.link1 * here + rates.link2 * next)
                    - shapes[m] * inflow * here
                    + rates.root2 * above;
            drifts[m * order + k] = above;
        }
    }

    /** Writes one block of the equations. */
    @Override
    public void perform(int block, int worker, Computation computation) {
        int n = order;
        int from = block * BLOCK;
        int height = Math.min(BLOCK, n - from);
        Tile tile = tiles[worker];
        tile.reserve(n);
        Arrays.fill(tile.green, 0, 2 * height * n, 0);
        for (int row = 0; row < height; row += tileSize) {
            int rows = Math.min(tileSize, height - row);
            sweep(tile, from, height, from + row, rows, 1, computation);
            sweep(tile, from, height, from + row + rows - 1, rows, -1, computation);
            computation.checkpoint();
        }
        for (int at = height * n; at < 2 * height * n; at += n) {
            // A state of level P feeds two of level P − 1.
            for (int m = n - 1; m >= 0; m--) {
                tile.green[at + m] =
                        rates.link1 * tile.green[at + m] + (m > 0 ? rates.link2 * tile.green[at + m - 1] : 0);
            }
        }
        for (int column = 0; column < n; column += CHUNK) {
            applyToModes(tile, from, height, column, computation.kernels().dense());
            computation.checkpoint();
        }
    }

    /** Fills the function for some rows, from the diagonal outwards in one direction, a tile at a time. */
    private void sweep(Tile tile, int from, int height, int origin, int rows, int direction, Computation computation) {
        int n = order;
        int live = n - 1;
        for (int k = 1; k < n; k++) {
            double power = 1;
            double inverse = 1 / ratios[k];
            for (int i = 0, m = origin; i < rows; i++, m += direction) {
                double near = direction > 0 ? responses[k * n + m] : 1;
                tile.rows[(k - 1) * rows + i] = power * near * shapes[k * (n + 1) + m];
                power *= inverse;
            }
            tile.scales[k] = 1;
        }
        int span = direction > 0 ? n - origin : origin + 1;
        for (int offset = 0; offset < span && live > 0; offset += tileSize) {
            int width = Math.min(tileSize, span - offset);
            int start = origin + direction * offset;
            fillColumns(tile, live, start, width, direction);
            Arrays.fill(tile.product, 0, 2 * rows * width, 0);
            computation
                    .kernels()
                    .dense()
                    .multiplyAdd(
                            true,
                            rows,
                            2 * width,
                            live,
                            1,
                            tile.rows,
                            0,
                            rows,
                            tile.columns,
                            0,
                            2 * width,
                            tile.product,
                            0,
                            2 * width);
            for (int i = 0; i < rows; i++) {
                int at = (origin + direction * i - from) * n + start;
                for (int j = Math.max(0, (direction > 0 ? i : i + 1) - offset); j < width; j++) {
                    tile.green[at + direction * j] = tile.product[2 * width * i + j];
                    tile.green[at + height * n + direction * j] = tile.product[2 * width * i + width + j];
                }
            }
            // The shapes fade in order, the last first.
            while (live > 0 && tile.scales[live] < FADED * Math.pow(ratios[live], rows - 1)) {
                live--;
            }
        }
    }

    private void fillColumns(Tile tile, int live, int start, int width, int direction) {
        int n = order;
        for (int k = 1; k <= live; k++) {
            double power = tile.scales[k];
            double ratio = ratios[k];
            int at = (k - 1) * 2 * width;
            for (int j = 0, m = start; j < width; j++, m += direction) {
                double weight = direction > 0 ? power : power * responses[k * n + m];
                tile.columns[at + j] = weight * shapes[k * (n + 1) + m];
                tile.columns[at + width + j] = weight * shapes[k * (n + 1) + m + 1];
                power *= ratio;
            }
            tile.scales[k] = power;
        }
    }

    private void applyToModes(Tile tile, int from, int height, int column, DenseKernels dense) {
        int n = order;
        int width = Math.min(CHUNK, n - column);
        double[] product = tile.product;
        Arrays.fill(product, 0, 2 * height * width, 0);
        dense.multiplyAdd(
                false, 2 * height, width, n, 1, tile.green, 0, n, modes.vectors, column, n, product, 0, width);
        for (int i = 0; i < height; i++) {
            int at = (from + i) * n + column;
            for (int k = 0; k < width; k++) {
                double sink = rates.arrival * (1 + modes.excess[column + k]) * product[i * width + k];
                system[at + k] = product[(height + i) * width + k] - sink + shapes[from + i] * drifts[at + k];
            }
        }
    }

    @Override
    public void resolve(Rates rates, double[] weights, double[] top, double[] below, Computation computation) {
        int n = order;
        sources = Buffers.atLeast(sources, n);
        forward = Buffers.atLeast(forward, n);
        for (int j = 0; j < n; j++) {
            double sum = 0;
            for (int k = 0; k < n; k++) {
                sum += drifts[j * n + k] * weights[k];
            }
            responses[j] = sum;
            computation.worked(2L * n);
        }
        for (int k = 1; k < n; k++) {
            int at = k * (n + 1);
            double ratio = ratios[k];
            double sum = 0;
            for (int m = 0; m < n; m++) {
                double served = m + 1 < n ? rates.link1 * top[m] + rates.link2 * top[m + 1] : 0;
                sources[m] = shapes[at + m + 1] * served - shapes[at + m] * rates.arrival * below[m];
                sum = ratio * sum + responses[k * n + m] * sources[m];
                forward[m] = sum;
            }
            sum = 0;
            for (int j = n - 1; j >= 0; j--) {
                responses[k * n + j] = forward[j] + responses[k * n + j] * sum;
                sum = ratio * (sum + sources[j]);
            }
            computation.worked(16L * n);
        }
    }

    @Override
    public void deviationsAlong(int n1, int n2, int step1, int step2, int count, double[] target) {
        Arrays.fill(target, 0, count, 0);
        for (int k = 0; k < order; k++) {
            int shape = k * (order + 1) + order - 1 - n1;
            int response = k * order + n2;
            for (int i = 0; i < count; i++) {
                target[i] += shapes[shape - i * step1] * responses[response + i * step2];
            }
        }
    }

    @Override
    public void deviations(double[] square, Computation computation) {
        int leading = order - 1;
        double[] block = new double[WIDEST_TILE * leading];
        for (int from = 1; from <= leading; from += WIDEST_TILE) {
            int rows = Math.min(WIDEST_TILE, order - from);
            int width = from + rows - 1;
            Arrays.fill(block, 0);
            computation
                    .kernels()
                    .dense()
                    .multiplyAdd(
                            true, rows, width, order, 1, shapes, from, order + 1, responses, 0, order, block, 0,
                            leading);
            for (int i = 0; i < rows; i++) {
                System.arraycopy(block, i * leading, square, (leading - from - i) * leading, from + i);
            }
            computation.checkpoint();
        }
    }
}
