package org.tailrisk.store.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.tailrisk.support.RunId;

/**
 * Keeps two runs off one output folder.
 *
 * <p>A run writes a lock file of its own and then looks for others. Of two runs, at least one sees
 * the other, so no atomic create is needed, which object stores and Hadoop's local file system
 * lack. The holder rewrites its file while it lives.
 */
final class OutputLock implements Closeable {
  static final Duration LEASE = Duration.ofMinutes(5);

  private static final Duration HEARTBEAT = Duration.ofSeconds(20);
  private static final Pattern LOCK_FILE = Pattern.compile(RunId.PATTERN + "\\.lock");
  private static final int ATTEMPTS = 4;

  private final OutputFolder folder;
  private final Path file;
  private final LockOwner self = LockOwner.current();
  private final ScheduledExecutorService heartbeats =
      Executors.newSingleThreadScheduledExecutor(
          beat -> {
            Thread thread = new Thread(beat, "tailrisk-lock");
            thread.setDaemon(true);
            return thread;
          });
  private boolean closed;

  private OutputLock(OutputFolder folder, String runId) {
    this.folder = folder;
    file = new Path(folder.control(), runId + ".lock");
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A lock that is lost shows in verify().
  static OutputLock acquire(OutputFolder folder, String runId) throws IOException {
    OutputLock lock = new OutputLock(folder, runId);
    try {
      lock.contend();
    } catch (IOException e) {
      lock.close();
      throw e;
    }
    lock.heartbeats.scheduleWithFixedDelay(
        lock::renew, HEARTBEAT.toSeconds(), HEARTBEAT.toSeconds(), TimeUnit.SECONDS);
    return lock;
  }

  /** Fails if another run took this one for dead, as it may after a long pause. */
  synchronized void verify() throws IOException {
    if (!folder.fs().exists(file)) {
      throw new OutputBusyException(
          "Another run took over " + folder + " while this one was stalled.");
    }
  }

  private void contend() throws IOException {
    for (int attempt = 1; ; attempt++) {
      write();
      String rival = liveRival();
      if (rival == null) {
        return;
      }
      if (attempt == ATTEMPTS) {
        throw new OutputBusyException(
            "Another run is writing to "
                + folder
                + " ("
                + rival
                + "). Try again when it has ended."
                + " The lock of a run that died lapses after "
                + LEASE.toMinutes()
                + " minutes.");
      }
      // Two that start together see each other; both step back, for different times.
      folder.delete(file, /* recursive= */ false);
      LockSupport.parkNanos(
          TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextLong(50, 400)));
    }
  }

  /** Removes the locks of dead runs, and describes a live one if there is any. */
  private @Nullable String liveRival() throws IOException {
    // Both times are the file system's, so the machines' clocks need not agree.
    long now = folder.fs().getFileStatus(file).getModificationTime();
    for (Path other : folder.list(folder.control())) {
      if (!LOCK_FILE.matcher(other.getName()).matches() || other.getName().equals(file.getName())) {
        continue;
      }
      try (InputStream in = folder.fs().open(other)) {
        LockOwner owner = LockOwner.parse(new String(in.readAllBytes(), UTF_8));
        boolean lapsed =
            now - folder.fs().getFileStatus(other).getModificationTime() > LEASE.toMillis();
        if (!lapsed && (owner == null || !owner.isKnownDeadTo(self))) {
          return owner == null
              ? other.getName()
              : "process " + owner.pid() + " on " + owner.pidNamespace().split(" ", -1)[0];
        }
      } catch (FileNotFoundException e) {
        // A local file that may not be read is reported as missing, too.
        if (folder.fs().exists(other)) {
          throw e;
        }
      }
      folder.delete(other, /* recursive= */ false);
    }
    return null;
  }

  private synchronized void renew() {
    try {
      if (!closed) {
        verify();
        write();
      }
    } catch (IOException e) {
      // The lease outlasts many beats, and verify() tells the run if it does lapse.
    }
  }

  private void write() throws IOException {
    try (OutputStream out = folder.fs().create(file, true)) {
      out.write(self.text().getBytes(UTF_8));
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    heartbeats.shutdown();
    folder.delete(file, /* recursive= */ false);
  }
}
