package vrec.runtime.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import vrec.runtime.api.RunFailure;

/** SigMF recordings: samples in {@code NAME.sigmf-data}, described by {@code NAME.sigmf-meta}. */
final class Sigmf {
  private static final Pattern NAME = Pattern.compile("(?is)(.*\\.sigmf-)(data|meta)");
  private static final long MAX_META_BYTES = 1 << 28;

  private Sigmf() {}

  static boolean names(String file) {
    return NAME.matcher(file).matches();
  }

  static String dataFile(String file) {
    return names(file) ? sibling(file, "data") : file;
  }

  private static String sibling(String file, String ending) {
    boolean upper = Character.isUpperCase(file.charAt(file.length() - 1));
    return file.substring(0, file.length() - ending.length())
        + (upper ? ending.toUpperCase(Locale.ROOT) : ending);
  }

  /** Reads the metadata, and passes over the header that it says the samples have. */
  static SampleLayout read(String file, ByteSource samples) {
    String meta = sibling(file, "meta");
    try {
      if (Files.size(Path.of(meta)) > MAX_META_BYTES) {
        throw new RunFailure(meta + " is larger than 256 MiB");
      }
      Map<String, String> fields = Json.leaves(decode(Files.readAllBytes(Path.of(meta))));
      String type = fields.getOrDefault("/global/core:datatype", "");
      SampleFormat format =
          SampleFormat.named(type.replaceFirst("(?i)_[lb]e$", ""))
              .orElseThrow(
                  () ->
                      new RunFailure(
                          meta
                              + ": core:datatype is '"
                              + type
                              + "'; cf32, cf64, ci32, ci16, ci8 and cu8 can be read"));
      if (number(fields, "/global/core:num_channels", "1") != 1) {
        throw new RunFailure(meta + ": the recording has several channels; only one can be read");
      }
      samples.skip((long) number(fields, "/captures/core:header_bytes", "0"));
      return new SampleLayout(
          format,
          type.toLowerCase(Locale.ROOT).endsWith("_be")
              ? ByteOrder.BIG_ENDIAN
              : ByteOrder.LITTLE_ENDIAN,
          number(fields, "/global/core:sample_rate", "0"));
    } catch (IOException e) {
      throw RunFailure.of("cannot read " + meta, e);
    } catch (IllegalArgumentException e) {
      throw new RunFailure(meta + " is not valid SigMF metadata: " + e.getMessage(), e);
    }
  }

  private static double number(Map<String, String> fields, String path, String otherwise) {
    String text = fields.getOrDefault(path, otherwise).strip();
    if (!text.matches("\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
      throw new IllegalArgumentException(
          path.substring(path.lastIndexOf('/') + 1)
              + " must be a number from 0 up, but is '"
              + text
              + "'");
    }
    return Double.parseDouble(text);
  }

  /**
   * Whatever is looked for is ASCII, so dropping all else reads UTF-8, -16 and -32 alike, with or
   * without a mark.
   */
  private static String decode(byte[] bytes) {
    StringBuilder ascii = new StringBuilder();
    for (byte b : bytes) {
      if (b > 0) {
        ascii.append((char) b);
      }
    }
    return ascii.toString();
  }

  /** Describes samples of the format {@code cf32}. */
  static void write(String file, double rateHz) {
    String meta = sibling(file, "meta");
    String rate =
        rateHz > 0
            ? "\n    \"core:sample_rate\": " + BigDecimal.valueOf(rateHz).toPlainString() + ","
            : "";
    try {
      Files.writeString(
          Path.of(meta),
          """
          {
            "global": {
              "core:datatype": "cf32_le",%s
              "core:version": "1.0.0"
            },
            "captures": [{"core:sample_start": 0}],
            "annotations": []
          }
          """
              .formatted(rate));
    } catch (IOException e) {
      throw RunFailure.of("cannot write " + meta, e);
    }
  }
}
