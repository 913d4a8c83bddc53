package allot.format.tables;

import allot.model.InputException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;

/** Paints a PNG, fine enough for print, without a display. */
final class PngCanvas implements Canvas {
  private static final int PIXELS_IN_POINT = 2;

  private final BufferedImage image;
  private final Graphics2D graphics;

  PngCanvas(int width, int height) {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    image =
        new BufferedImage(
            PIXELS_IN_POINT * width, PIXELS_IN_POINT * height, BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.scale(PIXELS_IN_POINT, PIXELS_IN_POINT);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(new Color(WHITE));
    graphics.fillRect(0, 0, width, height);
  }

  /** Refuses at once on a Java that has no graphics or no fonts, as on many servers. */
  static void requireAvailable() {
    try {
      new PngCanvas(1, 1).text("a", 0, 0, 1, Anchor.MIDDLE);
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new InputException(
          "this Java cannot draw text in a PNG. Install fontconfig and a font, or plot to .svg.",
          e);
    }
  }

  @Override
  public void line(Pen pen, double... points) {
    stroke(pen, path(points));
  }

  @Override
  public void polygon(int fill, Pen outline, double... points) {
    Path2D path = path(points);
    path.closePath();
    graphics.setColor(new Color(fill));
    graphics.fill(path);
    stroke(outline, path);
  }

  private static Path2D path(double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }

  private void stroke(Pen pen, Path2D path) {
    float[] dashes = pen.dash() == 0 ? null : new float[] {pen.dash(), pen.gap()};
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes, 0));
    graphics.setColor(new Color(pen.colour()));
    graphics.draw(path);
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor) {
    AffineTransform upright = graphics.getTransform();
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
    graphics.setColor(new Color(INK));
    graphics.translate(x, y);
    if (anchor == Anchor.UPRIGHT) {
      graphics.rotate(-Math.PI / 2);
    }
    float width = graphics.getFontMetrics().stringWidth(text);
    graphics.drawString(
        text, anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width : -width / 2, 0);
    graphics.setTransform(upright);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    if (!ImageIO.write(image, "png", out)) {
      throw new IOException("this Java has no PNG writer");
    }
  }
}
