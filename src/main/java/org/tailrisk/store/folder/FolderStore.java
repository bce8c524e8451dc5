package org.tailrisk.store.folder;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.tailrisk.store.Store;
import org.tailrisk.support.RunId;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.DistributedRows;
import org.tailrisk.table.Rows;
import org.tailrisk.table.TableGroup;

/** One command's exclusive hold on an output folder, through which it publishes whole dates. */
public final class FolderStore implements Store {
  private final OutputFolder folder;
  private final String runId;
  private final OutputLock lock;
  private final Consumer<String> warnings;
  private final Path work;
  private final Map<LocalDate, List<StagedFile>> prepared = new ConcurrentHashMap<>();
  private final Set<LocalDate> removedForDeadRuns = new HashSet<>();

  private FolderStore(
      OutputFolder folder, String runId, OutputLock lock, Consumer<String> warnings) {
    this.folder = folder;
    this.runId = runId;
    this.lock = lock;
    this.warnings = warnings;
    work = new Path(folder.control(), runId);
  }

  /** Takes the lock, and repairs what dead runs left. */
  public static FolderStore open(OutputFolder folder, Consumer<String> warnings)
      throws IOException {
    String runId = RunId.next();
    FolderStore store = new FolderStore(folder, runId, OutputLock.acquire(folder, runId), warnings);
    try {
      for (Path leftover : folder.list(folder.control())) {
        if (leftover.getName().matches(RunId.PATTERN)) {
          store.clear(leftover, /* ofDeadRun= */ true);
        }
      }
      folder.fs().mkdirs(store.work);
      return store;
    } catch (IOException | RuntimeException e) {
      store.lock.close();
      throw e;
    }
  }

  public String runId() {
    return runId;
  }

  public OutputFolder folder() {
    return folder;
  }

  @Override
  public void prepare(DistributedRows rows, List<LocalDate> dates) {
    prepared.putAll(staging().onExecutors(rows, dates, folder.hadoop()));
  }

  /** After a failure, {@link #close} puts the earlier files back. */
  @Override
  public void publish(DatedTables tables) throws IOException {
    publish(tables.group(), tables.date(), stage(tables));
  }

  List<StagedFile> stage(DatedTables tables) throws IOException {
    LocalDate date = tables.date();
    if (tables.distributed() != null && !prepared.containsKey(date)) {
      prepare(tables.distributed(), List.of(date));
    }
    List<StagedFile> files =
        new ArrayList<>(Objects.requireNonNullElse(prepared.remove(date), List.of()));
    for (Rows<?> rows : tables.local()) {
      files.add(staging().write(rows, date, folder.hadoop()));
    }
    return files;
  }

  void publish(TableGroup group, LocalDate date, List<StagedFile> files) throws IOException {
    noteForCatalogs(group, date);
    Swap swap = new Swap(folder, work, group, date, lock);
    swap.perform(staging(), files);
    try {
      swap.settle();
    } catch (IOException e) {
      warnings.accept(date + " is published, but tidying up failed: " + e.getMessage());
    }
  }

  /** Deletes a date from a group's tables. If this run cannot finish, the next one does. */
  public void remove(TableGroup group, LocalDate date) throws IOException {
    noteForCatalogs(group, date);
    new Removal(folder, work, group, date, lock).perform();
  }

  /** Notes that a date is being withdrawn, which is more than its removal from the tables. */
  public void beginWithdrawal(LocalDate date) throws IOException {
    folder.fs().create(withdrawal(date), true).close();
  }

  public void endWithdrawal(LocalDate date) throws IOException {
    folder.delete(withdrawal(date), /* recursive= */ false);
  }

  /** Whether a command began to withdraw the date and died, though the tables may be rid of it. */
  public boolean hasUnfinishedWithdrawal(LocalDate date) throws IOException {
    return removedForDeadRuns.contains(date) || folder.fs().exists(withdrawal(date));
  }

  /** Fails if another run has taken this one for dead. */
  public void verifyLock() throws IOException {
    lock.verify();
  }

  /** What cannot be cleared now is left to the next run; it is no reason to fail this one. */
  @Override
  public void close() {
    try (lock) {
      clear(work, /* ofDeadRun= */ false);
    } catch (IOException e) {
      warnings.accept("The next run will finish tidying " + folder + ": " + e.getMessage());
    }
  }

  private void noteForCatalogs(TableGroup group, LocalDate date) throws IOException {
    for (Backlog backlog : Backlog.all(folder)) {
      backlog.add(group, date);
    }
  }

  private Path withdrawal(LocalDate date) {
    return new Path(folder.control(), date + ".withdraw");
  }

  private Staging staging() {
    return new Staging(work.toUri());
  }

  private void clear(Path workFolder, boolean ofDeadRun) throws IOException {
    lock.verify();
    for (Swap swap : Swap.unfinished(folder, workFolder, lock)) {
      if (ofDeadRun && !swap.isSealed()) {
        warnings.accept("A run died while publishing " + swap.date() + ". Its changes are undone.");
      }
      swap.settle();
    }
    removedForDeadRuns.addAll(Removal.finishAll(folder, workFolder, lock));
    folder.delete(workFolder, /* recursive= */ true);
  }
}
