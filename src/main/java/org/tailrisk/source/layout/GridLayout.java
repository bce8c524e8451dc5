package org.tailrisk.source.layout;

import java.io.Serializable;
import java.util.List;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;

/**
 * What the cells of a grid mean.
 *
 * @param preamble the number of title and header records
 * @param header the record that names the columns; empty where there is none
 * @param names what the columns are taken to be called
 * @param width the number of columns
 * @param maxCells the width and any empty cells that every row trails
 * @param estimatedValues roughly how many values the grid holds, for sizing the shuffle
 * @param description in words, for the log
 */
public record GridLayout(
    Grid grid,
    int preamble,
    List<String> header,
    List<String> names,
    int width,
    int maxCells,
    Columns columns,
    Dates dates,
    Numbers numbers,
    long estimatedValues,
    String description)
    implements Serializable {
  /** The same layout for a part of the grid. */
  public GridLayout of(Grid part) {
    return new GridLayout(
        part,
        preamble,
        header,
        names,
        width,
        maxCells,
        columns,
        dates,
        numbers,
        estimatedValues,
        description);
  }

  public List<GridLayout> parts() {
    return grid.parts().stream().map(this::of).toList();
  }
}
