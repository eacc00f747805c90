package io.tailback.tollbooth;

/** The few complex operations that a Laplace transform needs, which spare embedders a library. */
record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);

    static Complex real(double value) {
        return new Complex(value, 0);
    }

    Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    Complex times(double factor) {
        return new Complex(factor * re, factor * im);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex reciprocal() {
        double size = abs();
        return new Complex(re / size / size, -im / size / size);
    }

    Complex exp() {
        double size = Math.exp(re);
        return size == 0 ? ZERO : new Complex(size * Math.cos(im), size * Math.sin(im));
    }

    double abs() {
        return Math.hypot(re, im);
    }
}
