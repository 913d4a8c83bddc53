package allot.format.tables;

import allot.format.tables.Canvas.Anchor;
import allot.format.tables.Canvas.Pen;
import allot.format.tables.Series.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One pair of axes.
 *
 * @param joined whether each series is a line over n, and not one point
 */
record Panel(
    String title, String note, String xTitle, String yTitle, boolean joined, List<Series> series) {
  private static final int LEFT = 76;
  private static final int TOP = 54;
  private static final int BOTTOM = 54;
  private static final int PLOT_WIDTH = 380;
  private static final int MIN_PLOT_HEIGHT = 330;
  private static final int TYPE = 12;
  private static final int LINE = 15;
  private static final double LETTER = 8;
  private static final Pen GRID = new Pen(0xE2E2E2, 0.7);
  private static final Pen THIN = new Pen(0x666666, 0.7);

  int width() {
    double longest = series.stream().mapToDouble(Panel::labelWidth).max().orElse(0);
    return LEFT + PLOT_WIDTH + (int) longest + (joined ? 48 : 12);
  }

  int height() {
    return TOP + Math.max(MIN_PLOT_HEIGHT, LINE * series.size()) + BOTTOM;
  }

  private static double labelWidth(Series series) {
    return LETTER * series.label().length();
  }

  private Stream<Point> points() {
    return series.stream().flatMap(one -> one.points().stream());
  }

  void draw(Canvas canvas, int x, int y) {
    BigDecimal fine = new BigDecimal("0.000001");
    Axis across =
        Axis.around(
            points().flatMapToDouble(p -> DoubleStream.of(p.x() - p.xError(), p.x() + p.xError())),
            joined ? BigDecimal.ONE : fine,
            x + LEFT,
            x + LEFT + PLOT_WIDTH);
    Axis up =
        Axis.around(
            points().flatMapToDouble(p -> DoubleStream.of(p.y() - p.yError(), p.y() + p.yError())),
            fine,
            y + height() - BOTTOM,
            y + TOP);
    frame(canvas, across, up);
    if (joined) {
      lines(canvas, across, up);
    } else {
      scatter(canvas, across, up);
    }
  }

  private void frame(Canvas canvas, Axis across, Axis up) {
    canvas.text(title, across.from(), up.to() - 30, TYPE + 3, Anchor.START);
    canvas.text(note, across.from(), up.to() - 12, TYPE - 1, Anchor.START);
    for (BigDecimal tick : across.ticks()) {
      double x = across.place(tick.doubleValue());
      canvas.line(GRID, x, up.from(), x, up.to());
      canvas.text(tick.toPlainString(), x, up.from() + 17, TYPE, Anchor.MIDDLE);
    }
    for (BigDecimal tick : up.ticks()) {
      double y = up.place(tick.doubleValue());
      canvas.line(GRID, across.from(), y, across.to(), y);
      canvas.text(tick.toPlainString(), across.from() - 6, y + 4, TYPE, Anchor.END);
    }
    canvas.line(THIN, across.from(), up.to(), across.from(), up.from(), across.to(), up.from());
    canvas.text(xTitle, (across.from() + across.to()) / 2, up.from() + 38, TYPE, Anchor.MIDDLE);
    canvas.text(yTitle, across.from() - LEFT + 18, (up.from() + up.to()) / 2, TYPE, Anchor.UPRIGHT);
  }

  /** Names stand at the lines' ends, in the same order, moved apart just enough to be read. */
  private void lines(Canvas canvas, Axis across, Axis up) {
    for (Series one : series) {
      canvas.line(
          one.pen(),
          one.points().stream()
              .flatMapToDouble(p -> DoubleStream.of(across.place(p.x()), up.place(p.y())))
              .toArray());
    }
    series.forEach(one -> one.markers(canvas, across, up, 2.6));
    List<Series> downward =
        series.stream().sorted(Comparator.comparingDouble(one -> -last(one).y())).toList();
    double[] heights = new double[downward.size()];
    for (int i = 0; i < heights.length; i++) {
      double wanted = up.place(last(downward.get(i)).y());
      heights[i] = i == 0 ? wanted : Math.max(wanted, heights[i - 1] + LINE);
    }
    for (int i = heights.length - 1; i >= 0; i--) {
      heights[i] =
          Math.min(heights[i], i + 1 == heights.length ? up.from() : heights[i + 1] - LINE);
      Series one = downward.get(i);
      Point end = last(one);
      canvas.line(THIN, across.place(end.x()) + 7, up.place(end.y()), across.to() + 10, heights[i]);
      one.marker(canvas, across.to() + 18, heights[i], 3.4);
      canvas.text(one.label(), across.to() + 27, heights[i] + 4, TYPE, Anchor.START);
    }
  }

  private static Point last(Series series) {
    return series.points().get(series.points().size() - 1);
  }

  private record Box(double left, double top, double width, double height) {
    boolean meets(Box other) {
      return left < other.left + other.width
          && other.left < left + width
          && top < other.top + other.height
          && other.top < top + height;
    }
  }

  /** Returns how far a point's marker and error bar reach to each side. */
  private static double reach(Point point, Axis across) {
    return Math.max(6, across.place(point.x() + point.xError()) - across.place(point.x()));
  }

  /** Each name takes the nearest free place beside its point. */
  private void scatter(Canvas canvas, Axis across, Axis up) {
    List<Box> taken = new ArrayList<>();
    for (Point point : points().toList()) {
      double reach = reach(point, across);
      taken.add(new Box(across.place(point.x()) - reach, up.place(point.y()) - 6, 2 * reach, 12));
    }
    series.forEach(one -> one.markers(canvas, across, up, 4));
    for (Series one : series) {
      double x = across.place(last(one).x());
      double y = up.place(last(one).y());
      for (int attempt = 0; ; attempt++) {
        boolean right = attempt % 2 == 0;
        int shift = (attempt + 2) / 4 * (attempt / 2 % 2 == 0 ? 1 : -1) * LINE;
        double gap = shift == 0 ? reach(last(one), across) + 3 : 16;
        double width = labelWidth(one);
        Box box = new Box(right ? x + gap : x - gap - width, y + shift - 7, width, LINE - 1);
        boolean inside = box.left > across.from() && box.top > up.to() - 8 && y + shift < up.from();
        if ((inside || attempt > 4 * series.size()) && taken.stream().noneMatch(box::meets)) {
          taken.add(box);
          int side = right ? 1 : -1;
          if (shift != 0) {
            canvas.line(THIN, x + 4 * side, y + Math.signum(shift) * 4, x + 14 * side, y + shift);
          }
          canvas.text(
              one.label(), x + gap * side, y + shift + 4, TYPE, right ? Anchor.START : Anchor.END);
          break;
        }
      }
    }
  }
}
