package allot.format.profile;

import allot.format.profile.Grid.Row;
import allot.model.InputException;
import allot.model.Names;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx workbook. */
final class Workbook {
  /** Empty cells that only carry a style cost time too. */
  private static final long MAX_SCANNED = 30_000_000;

  /** A sheet's rows, and the source that names it. */
  record Page(Source source, List<Row> rows) {}

  private Workbook() {}

  /**
   * Reads the sheet that the settings name, or else the only one with rows that are {@code wanted}.
   */
  static Page read(byte[] bytes, Source file, Predicate<Page> wanted) {
    try {
      Archive.requireSmall(bytes, file);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
        return choose(workbook.getSheets().toList(), file, wanted);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damaged XML with exceptions of every kind.
      throw new InputException(
          file.place() + " is damaged, or a zip archive but no xlsx workbook. Save it as CSV.", e);
    }
  }

  private static Page choose(List<Sheet> sheets, Source file, Predicate<Page> wanted)
      throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    String given = file.settings().sheet;
    if (given != null) {
      long at = names.stream().map(Words::key).toList().indexOf(Words.key(given));
      at = at >= 0 ? at : Words.number(given) - 1;
      if (at < 0 || at >= sheets.size()) {
        throw file.error(
            "it has no sheet " + Names.quote(given) + ", only " + Source.quoted(names));
      }
      return page(sheets.get((int) at), file);
    }
    List<Page> pages = new ArrayList<>();
    List<String> filled = new ArrayList<>();
    long cells = 0;
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        Page page = page(sheet, file);
        cells += page.rows.stream().mapToLong(row -> row.cells().size()).sum();
        Limits.requireCells(cells, file);
        if (!page.rows.isEmpty()) {
          pages.add(page);
          filled.add(sheet.getName());
        }
      }
    }
    if (pages.isEmpty()) {
      throw file.error("its visible sheets are empty");
    } else if (pages.size() == 1) {
      return pages.get(0);
    }
    List<Page> fitting = pages.stream().filter(wanted).toList();
    if (fitting.size() != 1) {
      throw file.error("it has the sheets " + Source.quoted(filled) + ". Choose one with --sheet.");
    }
    filled.remove(pages.indexOf(fitting.get(0)));
    fitting.get(0).source.note("Passed over " + Source.quoted(filled) + "; --sheet picks a sheet.");
    return fitting.get(0);
  }

  private static Page page(Sheet sheet, Source file) throws IOException {
    Source source =
        new Source(
            file.place() + " (sheet " + Names.quote(sheet.getName()) + ")",
            file.settings().transposed ? "column" : "row",
            file.settings());
    source.readAs("a workbook");
    Grid grid = new Grid(source);
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      long scanned = 0;
      for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
        org.dhatim.fastexcel.reader.Row row = each.next();
        int width = row.getCellCount();
        scanned += width;
        if (scanned > MAX_SCANNED) {
          throw source.error(
              "it is past the limit of "
                  + Source.count(MAX_SCANNED, "cell")
                  + ", empty ones included");
        }
        while (width > 0 && text(row.getCell(width - 1), source).isEmpty()) {
          width--;
        }
        String[] cells = new String[width];
        Arrays.setAll(cells, column -> text(row.getCell(column), source));
        grid.add(row.getRowNum(), cells);
      }
    }
    return new Page(source, grid.rows());
  }

  private static String text(@Nullable Cell cell, Source source) {
    if (cell == null) {
      return "";
    } else if (cell.getValue() instanceof BigDecimal number) {
      BigDecimal plain = number.stripTrailingZeros();
      return Math.abs(plain.scale()) < 30 ? plain.toPlainString() : plain.toString();
    }
    String text = cell.getValue() != null ? cell.getText() : cell.getRawValue();
    if (text == null && cell.getFormula() != null) {
      throw source.error(
          "the formula in cell %s has no stored value. Open the workbook and save it again."
              .formatted(cell.getAddress()));
    }
    return text == null ? "" : text.replace("_x000D_", "");
  }
}
