package org.tailrisk.source.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.source.Limits;

/** Lists a zip archive once, so that any task can then go straight to one entry. */
public final class ZipArchive {
  /**
   * One file in an archive.
   *
   * @param offset where its packed bytes start
   * @param method how they are packed, as in {@link ZipEntry}; -1 if they are encrypted
   */
  public record Entry(String name, long offset, long packedSize, long size, long crc, int method)
      implements Serializable {}

  private ZipArchive() {}

  public static boolean begins(byte[] head) {
    return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
  }

  /** The files in an archive. */
  public static List<Entry> entries(SourceFile file, Configuration hadoop) throws IOException {
    try (StoredBytes bytes = file.openRaw(hadoop)) {
      return entries(new Channel(bytes, file.length()));
    }
  }

  /** The files in an archive that is held in memory. */
  public static List<Entry> entries(byte[] archive) throws IOException {
    return entries(new SeekableInMemoryByteChannel(archive));
  }

  private static List<Entry> entries(SeekableByteChannel channel) throws IOException {
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      return Collections.list(zip.getEntries()).stream()
          .filter(entry -> !entry.isDirectory())
          .map(
              entry ->
                  new Entry(
                      name(entry).replace('\\', '/'),
                      entry.getDataOffset(),
                      entry.getCompressedSize(),
                      entry.getSize(),
                      entry.getCrc(),
                      entry.getGeneralPurposeBit().usesEncryption() ? -1 : entry.getMethod()))
          .toList();
    } catch (IOException e) {
      throw new ZipException("it is a damaged or unfinished zip archive");
    }
  }

  /** A name that is not UTF-8 is in the code page of DOS, as the format lays down. */
  private static String name(ZipArchiveEntry entry) {
    byte[] raw = entry.getRawName();
    boolean isUtf8 = Arrays.equals(new String(raw, UTF_8).getBytes(UTF_8), raw);
    return isUtf8 || entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
        ? entry.getName()
        : new String(raw, Charset.forName("IBM437"));
  }

  static InputStream open(Entry entry, StoredBytes archive) throws IOException {
    archive.seek(entry.offset);
    return unpack(entry, archive);
  }

  /**
   * An entry's content from its first packed byte on, checked against its stated size and checksum.
   */
  public static InputStream unpack(Entry entry, InputStream from) throws IOException {
    if (entry.size > Limits.ZIP_ENTRY_BYTES) {
      throw new ZipException(
          "it unpacks to more than " + (Limits.ZIP_ENTRY_BYTES >> 30) + " GB, the limit");
    }
    InputStream packed =
        BoundedInputStream.builder().setInputStream(from).setMaxCount(entry.packedSize).get();
    InputStream content =
        switch (entry.method) {
          case ZipEntry.STORED -> packed;
          case ZipEntry.DEFLATED -> inflating(packed);
          // This is Deflate64, which Windows uses for large files.
          case ZipEntry.DEFLATED + 1 ->
              new Deflate64CompressorInputStream(new BufferedInputStream(packed));
          default ->
              throw new ZipException(
                  "it has a password, or is packed in an unusual way. Unpack it first");
        };
    return new CheckedInputStream(content, new CRC32()) {
      private long count;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count += Math.max(read, 0);
        if (count > entry.size || (read < 0 && getChecksum().getValue() != entry.crc)) {
          throw new ZipException("its content does not match its checksum");
        }
        return read;
      }

      /** The gzip reader looks for a further member only if this is above 0. */
      @Override
      public int available() {
        return (int) Math.min(Integer.MAX_VALUE, entry.size - count);
      }
    };
  }

  private static InputStream inflating(InputStream packed) {
    return new InflaterInputStream(packed, new Inflater(true), StoredBytes.BUFFER_BYTES) {
      @Override
      public void close() throws IOException {
        inf.end();
        super.close();
      }
    };
  }

  /** The view of a file that the zip library wants. */
  private record Channel(StoredBytes bytes, long size) implements SeekableByteChannel {
    @Override
    public int read(ByteBuffer target) {
      byte[] buffer = new byte[target.remaining()];
      int count = bytes.read(buffer, 0, buffer.length);
      target.put(buffer, 0, Math.max(count, 0));
      return count;
    }

    @Override
    public long position() {
      return bytes.position();
    }

    @Override
    public SeekableByteChannel position(long target) throws IOException {
      bytes.seek(target);
      return this;
    }

    @Override
    public int write(ByteBuffer source) {
      throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long length) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
