package vrec.radio.dsp;

/** Solves A x = b for a Hermitian, positive definite A, in place and without allocating. */
public final class Cholesky {
  private final int size;

  /** The lower triangle of A, row by row; after {@link #factor}, of its factor. */
  public final double[] real;

  public final double[] imag;

  public Cholesky(int size) {
    this.size = size;
    real = new double[size * size];
    imag = new double[size * size];
  }

  /** The diagonal is left as its inverse. A matrix that is not positive definite gives NaN. */
  public void factor() {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double a = real[row * size + column];
        double b = imag[row * size + column];
        for (int left = row * size, right = column * size;
            right < column * size + column;
            left++, right++) {
          a -= real[left] * real[right] + imag[left] * imag[right];
          b -= imag[left] * real[right] - real[left] * imag[right];
        }
        real[row * size + column] =
            row == column ? 1 / Math.sqrt(a) : a * real[column * size + column];
        imag[row * size + column] = row == column ? 0 : b * real[column * size + column];
      }
    }
  }

  /** Replaces the complex vector b by x. */
  public void solve(double[] b) {
    for (int row = 0; row < size; row++) {
      eliminate(b, row, 0, row, row * size, 1, 1);
    }
    for (int row = size - 1; row >= 0; row--) {
      eliminate(b, row, row + 1, size, row, size, -1);
    }
  }

  private void eliminate(double[] b, int row, int from, int to, int at, int stride, int sign) {
    double x = b[row];
    double y = b[size + row];
    for (int k = from; k < to; k++) {
      x -= real[at + k * stride] * b[k] - sign * imag[at + k * stride] * b[size + k];
      y -= real[at + k * stride] * b[size + k] + sign * imag[at + k * stride] * b[k];
    }
    b[row] = x * real[row * size + row];
    b[size + row] = y * real[row * size + row];
  }
}
