package org.tailrisk.source.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.jspecify.annotations.Nullable;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;

/**
 * One file of the input, or one entry of a zip archive, or one sheet of a workbook.
 *
 * @param length the length of the whole file at {@code uri}
 * @param named whether the user named this very file, rather than a folder or glob that holds it
 * @param entry where it lies in an archive; null for a file of its own
 * @param sheet the sheet to read, or the entry that was asked for in an archive not yet opened
 * @param folderTicker the ticker of a one-instrument file, where its own name does not give it
 */
public record SourceFile(
    URI uri,
    long length,
    URI root,
    boolean named,
    ZipArchive.@Nullable Entry entry,
    @Nullable String sheet,
    @Nullable String folderTicker)
    implements Serializable {
  private static final int MAGIC_BYTES = 3;

  /** A file found under the path or glob {@code root}, which may be the file itself. */
  public SourceFile(URI uri, long length, URI root) {
    this(
        uri,
        length,
        root,
        root.equals(uri),
        /* entry= */ null,
        /* sheet= */ null,
        /* folderTicker= */ null);
  }

  public Path path() {
    return new Path(uri);
  }

  /** The name in messages and tables. */
  public String name() {
    return HadoopPaths.display(uri)
        + (entry == null ? "" : "#" + entry.name())
        + (sheet == null ? "" : "#" + sheet);
  }

  /** Its path without the sheet, with an archive as one more folder. */
  String location() {
    return HadoopPaths.display(uri) + (entry == null ? "" : "/" + entry.name());
  }

  /** The ticker, if the file holds one instrument and does not name it. */
  public String ticker() {
    return folderTicker != null ? folderTicker : FileTickers.stem(location());
  }

  /** The number of bytes once out of any archive. */
  public long size() {
    return entry == null ? length : entry.size();
  }

  public SourceFile withEntry(ZipArchive.Entry member, boolean alone) {
    return new SourceFile(
        uri, length, root, named && alone, member, /* sheet= */ null, /* folderTicker= */ null);
  }

  public SourceFile withSheet(String name) {
    return new SourceFile(uri, length, root, named, entry, name, folderTicker);
  }

  public SourceFile withTicker(String ticker) {
    return new SourceFile(uri, length, root, named, entry, sheet, ticker);
  }

  /** The folder above those such as ticker=AAPL, which are columns; null where there are none. */
  public @Nullable Path partitionBase() {
    Path folder = path().getParent();
    if (named || !folder.getName().contains("=")) {
      return null;
    }
    while (folder.getName().contains("=")) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** The keys and values of the folders such as ticker=AAPL above it, the outermost first. */
  public Map<String, String> partitions() {
    return FileTickers.partitions(location());
  }

  /** The bytes of the whole file, as they are stored. */
  public StoredBytes openRaw(Configuration hadoop) {
    return new StoredBytes(this, hadoop);
  }

  /** Its content, unpacked. The stream is a {@link StoredBytes} if there was nothing to unpack. */
  public InputStream open(Configuration hadoop) throws IOException {
    StoredBytes raw = openRaw(hadoop);
    try {
      if (entry != null) {
        InputStream content = new BufferedInputStream(ZipArchive.open(entry, raw));
        content.mark(MAGIC_BYTES);
        byte[] magic = content.readNBytes(MAGIC_BYTES);
        content.reset();
        return unpacked(content, magic, hadoop);
      }
      byte[] magic = raw.readNBytes(MAGIC_BYTES);
      raw.seek(0);
      return unpacked(raw, magic, hadoop);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  private static InputStream unpacked(InputStream in, byte[] magic, Configuration hadoop)
      throws IOException {
    if (magic.length == MAGIC_BYTES && magic[0] == 0x1f && magic[1] == (byte) 0x8b) {
      return new GZIPInputStream(in, StoredBytes.BUFFER_BYTES);
    }
    if (Arrays.equals(magic, new byte[] {'B', 'Z', 'h'})) {
      return new CompressionCodecFactory(hadoop).getCodecByName("bzip2").createInputStream(in);
    }
    return in;
  }

  /** Some work on the file's content. */
  public interface Work<T> {
    T run() throws IOException;
  }

  /** Does the work, and calls the file {@link #damaged} if it fails. */
  public <T> T reading(Work<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** A checked failure is always the content's, since {@link StoredBytes} throws none. */
  public InputException damaged(IOException cause) {
    String why = cause instanceof EOFException ? "it ends too soon" : cause.getMessage();
    return new InputException(name() + " cannot be read: " + why);
  }
}
