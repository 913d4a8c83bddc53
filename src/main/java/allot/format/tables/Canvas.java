package allot.format.tables;

import java.io.IOException;
import java.io.OutputStream;

/**
 * What a chart is drawn on. Points are x, y, x, y, ... from the top left; colours are 0xRRGGBB.
 *
 * <p>The chart libraries that write SVG are large or under the GPL, and all need the system's
 * fonts.
 */
interface Canvas {
  int WHITE = 0xFFFFFF;
  int INK = 0x222222;

  /** Where a text stands against its point. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** Centred, and read from below. */
    UPRIGHT
  }

  /** How a line is drawn. A dash and a gap of 0 make it solid. */
  record Pen(int colour, double width, int dash, int gap) {
    Pen(int colour, double width) {
      this(colour, width, 0, 0);
    }
  }

  void line(Pen pen, double... points);

  void polygon(int fill, Pen outline, double... points);

  /** Writes one line in {@link #INK}, on a baseline. */
  void text(String text, double x, double y, int size, Anchor anchor);

  void writeTo(OutputStream out) throws IOException;
}
