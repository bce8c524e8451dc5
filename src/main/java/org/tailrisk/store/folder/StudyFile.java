package org.tailrisk.store.folder;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.tailrisk.study.Outcome;
import org.tailrisk.study.StudyPlan;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;
import org.tailrisk.table.StudyRow;

/** The table {@code DIR/study}: one file, which each study replaces. */
public final class StudyFile {
  private static final String FILE = "study.tailrisk.parquet";

  private final OutputFolder output;
  private final Path folder;

  public StudyFile(OutputFolder output) {
    this.output = output;
    folder = new Path(output.root(), StudyRow.TABLE.name());
  }

  /** Fails now, and not after the long work, if the table could not be written. */
  public void checkWritable() throws IOException {
    for (Path file : output.list(folder)) {
      if (!file.getName().equals(FILE) && !file.getName().matches("[._].*")) {
        throw new InputException(
            HadoopPaths.display(file)
                + " was not written by a study. Give option 'output' another folder.");
      }
    }
    if (!output.fs().mkdirs(folder)) {
      throw new InputException(this + " cannot be created.");
    }
  }

  /** Readers never see half a file. */
  public void replace(StudyPlan plan, List<Outcome> outcomes) throws IOException {
    noteForCatalogs();
    output.replace(
        path(),
        staged -> {
          try (TableWriter writer =
              new TableWriter(StudyRow.TABLE, /* asOf= */ null, staged, output.hadoop())) {
            for (Outcome outcome : outcomes) {
              writer.write(StudyRow.TABLE.rows(StudyRow.of(plan, outcome)));
            }
          }
        });
    // A study holds no lock, so a run may have copied the old file meanwhile.
    noteForCatalogs();
  }

  public Path path() {
    return new Path(folder, FILE);
  }

  public boolean exists() throws IOException {
    return output.fs().exists(path());
  }

  public void read(Consumer<StudyRow> action) throws IOException {
    TableReader.read(StudyRow.TABLE, path(), output.hadoop(), action);
  }

  private void noteForCatalogs() throws IOException {
    for (Backlog backlog : Backlog.all(output)) {
      backlog.addStudy();
    }
  }

  @Override
  public String toString() {
    return HadoopPaths.display(folder);
  }
}
