package vrec.radio.wlan;

import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * From the corrected samples of the long symbols and SIGNAL: the mean of the long symbols, the
 * Noise on a bin of an FFT, and SIGNAL without its prefix.
 */
@Primitive(summary = "Takes the long symbols and SIGNAL of an 802.11a frame apart.")
@Work(vector = "900")
public final class SplitPreamble {
  private static final int SIZE = 2 * Ofdm.FFT + Ofdm.SYMBOL;

  public SplitPreamble() {}

  public void run(
      @In(name = "X", size = "2 * 208") float[] x,
      @Out(name = "Training", size = "128") float[] training,
      @Out(name = "Noise") float[] noise,
      @Out(name = "Signal", size = "128") float[] signal) {
    float difference = 0;
    for (int part = 0; part < 2; part++) {
      for (int n = 0; n < Ofdm.FFT; n++) {
        float first = x[part * SIZE + n];
        float second = x[part * SIZE + Ofdm.FFT + n];
        training[part * Ofdm.FFT + n] = (first + second) / 2;
        difference += (first - second) * (first - second);
      }
      System.arraycopy(x, (part + 1) * SIZE - Ofdm.FFT, signal, part * Ofdm.FFT, Ofdm.FFT);
    }
    noise[0] = difference / 2;
  }
}
