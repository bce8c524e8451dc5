package org.tailrisk.store.folder;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The process that holds a lock.
 *
 * @param pidNamespace names the set of processes that share this one's process ids
 */
record LockOwner(String pidNamespace, long pid) {
  static LockOwner current() {
    return new LockOwner(currentPidNamespace(), ProcessHandle.current().pid());
  }

  /** Null for text that is not whole, as it is while being rewritten. */
  static @Nullable LockOwner parse(String text) {
    Matcher parts = Pattern.compile("process (\\d{1,18}) on (.+)\n").matcher(text);
    return parts.matches() ? new LockOwner(parts.group(2), Long.parseLong(parts.group(1))) : null;
  }

  String text() {
    return "process " + pid + " on " + pidNamespace + "\n";
  }

  /** Only a process of the same machine and container can be known to be dead. */
  boolean isKnownDeadTo(LockOwner observer) {
    return pidNamespace.equals(observer.pidNamespace) && ProcessHandle.of(pid).isEmpty();
  }

  private static String currentPidNamespace() {
    try {
      java.nio.file.Path namespace = java.nio.file.Path.of("/proc/self/ns/pid");
      if (!Files.isSymbolicLink(namespace)) {
        return InetAddress.getLocalHost().getHostName();
      }
      return kernel("hostname")
          + " "
          + kernel("random/boot_id")
          + " "
          + Files.readSymbolicLink(namespace);
    } catch (IOException e) {
      // A unique name matches no observer's, so only the lease can end this lock.
      return "an unknown host " + UUID.randomUUID();
    }
  }

  private static String kernel(String entry) throws IOException {
    return Files.readString(java.nio.file.Path.of("/proc/sys/kernel", entry)).strip();
  }
}
