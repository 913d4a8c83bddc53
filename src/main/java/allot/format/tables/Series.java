package allot.format.tables;

import allot.format.tables.Canvas.Pen;
import java.util.List;

/**
 * One mechanism in a panel. Its marker and dashes tell it apart without colour, and its name stands
 * beside it.
 *
 * @param look which colour, marker and dashes it has
 */
record Series(String name, int look, List<Point> points) {
  /**
   * Okabe and Ito's colours for colour-blind readers, with grey for yellow, which is faint in
   * print.
   */
  private static final int[] COLOURS = {
    0x000000, 0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x777777
  };

  private static final int[][] DASHES = {{0, 0}, {7, 3}, {2, 2}};

  /** Corners, and the first one's angle in degrees: a disc, a square, triangles and a diamond. */
  private static final int[][] MARKERS = {{12, 0}, {4, 45}, {3, -90}, {4, 0}, {3, 90}};

  private static final int MAX_LABEL = 28;
  private static final double CAP = 5;

  /** A value, with the half-length of its error bar in each direction. */
  record Point(double x, double y, double xError, double yError) {}

  String label() {
    return name.length() <= MAX_LABEL ? name : name.substring(0, MAX_LABEL - 1) + "…";
  }

  Pen pen() {
    int[] dashes = DASHES[look % DASHES.length];
    return new Pen(colour(), 1.4, dashes[0], dashes[1]);
  }

  private int colour() {
    return COLOURS[look % COLOURS.length];
  }

  void marker(Canvas canvas, double x, double y, double size) {
    int corners = MARKERS[look % MARKERS.length][0];
    double radius = size * (corners == 3 ? 1.3 : corners == 4 ? 1.2 : 1);
    double[] points = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(MARKERS[look % MARKERS.length][1] + 360.0 * i / corners);
      points[2 * i] = x + radius * StrictMath.cos(angle);
      points[2 * i + 1] = y + radius * StrictMath.sin(angle);
    }
    boolean hollow = look / MARKERS.length % 2 == 1;
    canvas.polygon(hollow ? Canvas.WHITE : colour(), new Pen(colour(), 1.1), points);
  }

  /** Draws each point with its error bars. */
  void markers(Canvas canvas, Axis across, Axis up, double size) {
    Pen pen = new Pen(colour(), 0.8);
    for (Point point : points) {
      double x = across.place(point.x);
      double y = up.place(point.y);
      for (int sign = -1; sign <= 1; sign += 2) {
        if (point.yError > 0) {
          double end = up.place(point.y + sign * point.yError);
          canvas.line(pen, x, y, x, end, x - CAP, end, x + CAP, end);
        }
        if (point.xError > 0) {
          double end = across.place(point.x + sign * point.xError);
          canvas.line(pen, x, y, end, y, end, y - CAP, end, y + CAP);
        }
      }
      marker(canvas, x, y, size);
    }
  }
}
