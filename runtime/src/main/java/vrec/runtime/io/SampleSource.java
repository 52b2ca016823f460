package vrec.runtime.io;

/** Complex samples on demand, as real and imaginary parts apart. */
interface SampleSource {
  /** Returns fewer than {@code count} only at the end. */
  int read(float[] samples, int realAt, int imagAt, int count);
}
