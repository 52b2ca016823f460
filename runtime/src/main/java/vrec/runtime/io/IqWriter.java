package vrec.runtime.io;

import java.nio.ByteBuffer;
import java.util.OptionalDouble;
import vrec.runtime.api.IqOutput;

/** An iq stream to a file. */
final class IqWriter implements IqOutput, OpenStream {
  private final ByteSink sink;
  private final SampleFormat format;
  private final OptionalDouble wavRateHz;
  private long parts;

  /** With a rate, the samples get a WAV header. */
  IqWriter(ByteSink sink, SampleFormat format, OptionalDouble wavRateHz) {
    this.sink = sink;
    this.format = format;
    this.wavRateHz = wavRateHz;
    wavRateHz.ifPresent(rate -> sink.room(Wav.HEADER_BYTES).put(Wav.header(rate, -1)));
  }

  @Override
  public void write(float[] samples, int realAt, int imagAt, int count) {
    synchronized (sink) {
      for (int k = 0; k < count; k++) {
        ByteBuffer bytes = sink.room(format.sampleBytes());
        format.put(bytes, samples[realAt + k]);
        format.put(bytes, samples[imagAt + k]);
      }
      parts += 2L * count;
    }
  }

  @Override
  public void write(Object values, int count) {
    synchronized (sink) {
      for (int k = 0; k < count; k++) {
        format.put(sink.room(format.sampleBytes()), ((float[]) values)[k]);
      }
      parts += count;
    }
  }

  @Override
  public long count() {
    return parts / 2;
  }

  @Override
  public void flush() {
    sink.flush();
  }

  @Override
  public void close() {
    try {
      wavRateHz.ifPresent(
          rate -> sink.rewriteStart(Wav.header(rate, sink.sizeBytes() - Wav.HEADER_BYTES)));
    } finally {
      sink.close();
    }
  }
}
