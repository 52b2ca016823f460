package vrec.radio.wlan;

import vrec.radio.dsp.Angles;
import vrec.radio.dsp.Require;
import vrec.runtime.api.Elements;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Z = Size samples of the 320 of the preamble, from First on. With Gain 1 a carrier has amplitude
 * 1.
 */
@Primitive(summary = "The 802.11a preamble, or a part of it.")
@Work(vector = "4 * $Size")
public final class OfdmPreamble {
  private static final int SAMPLES = 320;

  private final float[] samples;

  public OfdmPreamble(
      @Parameter(name = "First", value = "0") int first,
      @Parameter(name = "Size", value = "320") int size,
      @Parameter(name = "Gain", value = "1") float gain) {
    samples =
        new float
            [2
                * Require.within(
                    "Size", size, 1, SAMPLES - Require.within("First", first, 0, SAMPLES - 1))];
    for (int n = first; n < first + size; n++) {
      boolean isShort = n < SAMPLES / 2;
      for (int carrier = 0; carrier < Ofdm.CARRIERS; carrier++) {
        double amplitude =
            gain
                * (isShort
                    ? Ofdm.shortSign(carrier) * Math.sqrt(13.0 / 3)
                    : Ofdm.longSign(carrier));
        double angle =
            2 * Math.PI * Ofdm.FREQUENCIES[carrier] * n / Ofdm.FFT + (isShort ? Math.PI / 4 : 0);
        samples[n - first] += (float) (amplitude * Angles.cos(angle));
        samples[size + n - first] += (float) (amplitude * Angles.sin(angle));
      }
    }
  }

  public void run(@Out(name = "Z", size = "2 * $Size") float[] z) {
    Elements.copy(samples, z);
  }
}
