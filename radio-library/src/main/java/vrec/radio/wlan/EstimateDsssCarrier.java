package vrec.radio.wlan;

import vrec.radio.dsp.Angles;
import vrec.radio.dsp.Carrier;
import vrec.radio.dsp.Require;
import vrec.runtime.api.In;
import vrec.runtime.api.Out;
import vrec.runtime.api.Parameter;
import vrec.runtime.api.Primitive;
import vrec.runtime.api.Work;

/**
 * Estimates DC, level and frequency from X, which holds Symbols DBPSK symbols from its first sample
 * on. Offsets up to ±330 kHz are told apart.
 */
@Primitive(summary = "DC, level and frequency offset from an 802.11b preamble.")
@Work(vector = "250 * $Symbols", scalar = "40 * $Symbols")
public final class EstimateDsssCarrier {
  /** How many samples from X's own timing the strongest path may lie. */
  private static final int REACH = 8;

  private final int size;
  private final BpskSymbols symbols;
  private final BpskSymbols trial;
  private final Lagged lagged = new Lagged();

  public EstimateDsssCarrier(@Parameter(name = "Symbols") int count) {
    size = Require.within("Symbols", count, 8, 1024) * Dsss.SYMBOL;
    symbols = new BpskSymbols(count);
    trial = new BpskSymbols(count / 2);
  }

  public void run(
      @In(name = "X", size = "44 * $Symbols") float[] x,
      @Out(name = "Carrier", size = Carrier.SIZE) float[] carrier) {
    double dcReal = Lagged.mean(x, 0, size);
    double dcImag = Lagged.mean(x, size, 2 * size);
    symbols.despread(x, 0, dcReal, dcImag, 0);
    double turn = symbols.turn(1);
    for (int lag = 4; lag <= symbols.real.length / 2; lag *= 4) {
      turn += Angles.wrap(2 * (symbols.turn(lag) - lag * turn)) / (2 * lag);
    }
    // Half a turn a symbol looks like data, but it smears the despread symbols.
    double other = turn - Math.copySign(Math.PI, turn);
    if (Math.abs(turn) > Math.PI / 3
        && strongestPath(x, dcReal, dcImag, other) > strongestPath(x, dcReal, dcImag, turn)) {
      turn = other;
    }
    Carrier.set(
        carrier,
        dcReal,
        dcImag,
        lagged.sum(x, 0, size, 0, dcReal, dcImag).real / size,
        turn / Dsss.SYMBOL);
  }

  /**
   * X may be timed to an echo, where a wrong frequency gathers as much of the main path as the
   * right one does of the echo. So each frequency is judged at its own best timing.
   */
  private double strongestPath(float[] x, double dcReal, double dcImag, double turn) {
    double most = 0;
    for (int at = Dsss.SYMBOL - REACH; at <= Dsss.SYMBOL + REACH; at++) {
      most = Math.max(most, trial.despread(x, at, dcReal, dcImag, turn / Dsss.SYMBOL));
    }
    return most;
  }
}
