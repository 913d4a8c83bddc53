package allot.format.profile;

import allot.format.Escape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rows of a CSV file or a sheet that hold something, with cleaned cells. */
final class Grid {
  /** Enough for any item or rank; names and times need no sharing. */
  private static final int MOST_SHARED = 100_000;

  /** A row of cells, and the line on which it starts. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  private final Source source;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, String> cleaned = new HashMap<>();
  private long cells;

  Grid(Source source) {
    this.source = source;
  }

  /** Adds a row, unless it is empty. The array becomes the grid's. */
  void add(int line, String[] row) {
    cells += row.length;
    Limits.requireCells(cells, source);
    Limits.requireSize(1, row.length, source);
    boolean empty = true;
    for (int column = 0; column < row.length; column++) {
      row[column] = clean(row[column]);
      empty &= row[column].isEmpty();
    }
    if (!empty) {
      rows.add(new Row(line, Arrays.asList(row)));
      Limits.requireRows(rows.size(), source);
    }
  }

  private String clean(String cell) {
    String clean = cleaned.get(cell);
    if (clean == null) {
      clean = Words.cleanCell(Escape.fromSpreadsheet(cell));
      if (cleaned.size() < MOST_SHARED) {
        cleaned.put(cell, clean);
      }
    }
    return clean;
  }

  List<Row> rows() {
    return rows;
  }

  static int width(List<Row> rows) {
    return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
  }

  /** Returns the columns as rows, numbered from 1. */
  static List<Row> transposed(List<Row> rows, Source source) {
    int width = width(rows);
    Limits.requireCells((long) width * rows.size(), source);
    return IntStream.range(0, width)
        .mapToObj(column -> new Row(column + 1, rows.stream().map(r -> r.cell(column)).toList()))
        .filter(row -> row.filled() > 0)
        .toList();
  }
}
