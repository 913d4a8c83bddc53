package allot.format.tables;

import allot.format.Escape;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.apache.commons.text.StringEscapeUtils;

/** Writes SVG, the same bytes on every machine. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  SvgCanvas(int width, int height, String title) {
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"")
        .append(" width=\"%s\" height=\"%s\"".formatted(width, height))
        .append(" viewBox=\"0 0 %s %s\"".formatted(width, height))
        .append(" font-family=\"Helvetica, Arial, sans-serif\">\n")
        .append("<title>%s</title>\n".formatted(escape(title)))
        .append("<rect width=\"%s\" height=\"%s\" fill=\"#ffffff\"/>\n".formatted(width, height));
  }

  @Override
  public void line(Pen pen, double... points) {
    shape("polyline", "none", pen, points);
  }

  @Override
  public void polygon(int fill, Pen outline, double... points) {
    shape("polygon", colour(fill), outline, points);
  }

  private void shape(String tag, String fill, Pen pen, double... points) {
    StringJoiner list = new StringJoiner(" ");
    for (int i = 0; i < points.length; i += 2) {
      list.add(number(points[i]) + "," + number(points[i + 1]));
    }
    svg.append(
        "<%s points=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%s\"%s/>\n"
            .formatted(
                tag,
                list,
                fill,
                colour(pen.colour()),
                number(pen.width()),
                pen.dash() == 0
                    ? ""
                    : " stroke-dasharray=\"%s %s\"".formatted(pen.dash(), pen.gap())));
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor) {
    String place =
        anchor == Anchor.UPRIGHT
            ? "transform=\"translate(%s,%s) rotate(-90)\""
            : "x=\"%s\" y=\"%s\"";
    svg.append(
        "<text %s font-size=\"%s\" fill=\"%s\" text-anchor=\"%s\">%s</text>\n"
            .formatted(
                place.formatted(number(x), number(y)),
                size,
                colour(INK),
                switch (anchor) {
                  case START -> "start";
                  case END -> "end";
                  case MIDDLE, UPRIGHT -> "middle";
                },
                escape(text)));
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write((svg + "</svg>\n").getBytes(StandardCharsets.UTF_8));
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(Escape.line(text));
  }

  private static String colour(int rgb) {
    return "#%06x".formatted(rgb);
  }

  private static String number(double value) {
    return Wording.decimal(value, 1);
  }
}
