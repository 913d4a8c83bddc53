package allot.cli;

import allot.model.Names;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lengths of time as people type and read them. */
final class Durations implements ITypeConverter<Duration> {
  private static final Pattern FORM =
      Pattern.compile("([0-9]{1,6}(?:\\.[0-9]{1,3})?) ?(ms|s|m|min|h|d|)");
  private static final Map<String, Integer> MILLIS =
      Map.of("ms", 1, "m", 60_000, "min", 60_000, "h", 3_600_000, "d", 86_400_000);

  @Override
  public Duration convert(String text) {
    Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    long millis =
        form.matches()
            ? new BigDecimal(form.group(1))
                .multiply(BigDecimal.valueOf(MILLIS.getOrDefault(form.group(2), 1000)))
                .longValue()
            : 0;
    if (millis == 0) {
      throw new TypeConversionException(
          Names.quote(text) + " is not a length of time such as 30s, 10m or 2h");
    }
    return Duration.ofMillis(millis);
  }

  static String text(double seconds) {
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    } else if (seconds < 6000) {
      return Math.round(seconds / 60) + " min";
    } else if (seconds < 2 * 86_400) {
      return Math.round(seconds / 3600) + " h";
    }
    return seconds < 730 * 86_400
        ? Math.round(seconds / 86_400) + " days"
        : String.format(Locale.ROOT, "%,.0f years", seconds / (365.25 * 86_400));
  }
}
