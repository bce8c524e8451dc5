package org.tailrisk.source.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.Limits;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.files.StoredBytes;
import org.tailrisk.support.InputException;

/**
 * The lines that start in a range of a text file's bytes, ended by LF, CRLF or CR. Hadoop's own
 * reader would cut an overlong line short in silence, and only after reading all of it.
 */
final class Lines implements Closeable {
  private final String source;
  private final InputStream in;
  private final Charset charset;
  private final long end;
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long offset;
  private boolean terminated = true;

  private Lines(String source, InputStream in, Charset charset, long offset, long end) {
    this.source = source;
    this.in = in;
    this.charset = charset;
    this.offset = offset;
    this.end = end;
  }

  static Lines of(SourceFile file, Charset charset, Configuration hadoop) throws IOException {
    return of(file, charset, 0, Long.MAX_VALUE, hadoop);
  }

  /** A start above 0 is for uncompressed files in an encoding that extends ASCII. */
  static Lines of(SourceFile file, Charset charset, long start, long end, Configuration hadoop)
      throws IOException {
    if (start > 0) {
      StoredBytes raw = file.openRaw(hadoop);
      raw.seek(start - 1);
      Lines lines = new Lines(file.name(), raw, charset, start - 1, end);
      lines.next();
      return lines;
    }
    InputStream in = file.open(hadoop);
    if (Encodings.extendsAscii(charset)) {
      return new Lines(file.name(), in, charset, /* offset= */ 0, end);
    }
    Reader decoded = new InputStreamReader(in, charset);
    return new Lines(
        file.name(),
        ReaderInputStream.builder().setReader(decoded).setCharset(UTF_8).get(),
        UTF_8,
        /* offset= */ 0,
        end);
  }

  /** The next line without its end, or null after the last. */
  @Nullable String next() throws IOException {
    if (offset >= end) {
      return null;
    }
    int length = 0;
    boolean more = true;
    while (more) {
      int i = position + length;
      while (i < limit && buffer[i] != '\n' && buffer[i] != '\r') {
        i++;
      }
      length = i - position;
      // One byte beyond the line's end tells CR from CRLF.
      more = i + 1 >= limit && fill();
    }
    int stop = position + length;
    if (position == limit) {
      return null;
    }
    terminated = stop < limit;
    boolean crlf = stop + 1 < limit && buffer[stop] == '\r' && buffer[stop + 1] == '\n';
    String line = new String(buffer, position, length, charset);
    int consumed = length + (crlf ? 2 : terminated ? 1 : 0);
    position += consumed;
    offset += consumed;
    return line.isEmpty() || line.charAt(0) != 0xFEFF ? line : line.substring(1);
  }

  void skip(int count) throws IOException {
    int skipped = 0;
    while (skipped < count && next() != null) {
      skipped++;
    }
  }

  /** Whether the latest line had a line end. The last line of a broken download has none. */
  boolean terminated() {
    return terminated;
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    if (limit == buffer.length) {
      if (limit >= Limits.LINE_BYTES) {
        throw new InputException(
            source + " has a line of more than " + (Limits.LINE_BYTES >> 20) + " MB, the limit.");
      }
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int read = in.read(buffer, limit, buffer.length - limit);
    limit += Math.max(read, 0);
    return read >= 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
