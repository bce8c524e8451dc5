package org.tailrisk.source.frame;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.ParquetDecodingException;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.files.StoredBytes;
import org.tailrisk.support.InputException;

/**
 * What a Parquet file's footer says. Files of one schema are read together.
 *
 * @param schema the columns and their types, as text
 * @param estimatedValues roughly how many values the file holds, for sizing the shuffle
 */
public record ParquetFooter(String schema, List<String> names, Clocks clocks, long estimatedValues)
    implements Serializable {
  /** Past so many columns a table is wide, with a value in each. */
  private static final int MOST_LONG_COLUMNS = 12;

  /** Whether a file's first bytes are those of Parquet. */
  public static boolean begins(byte[] head) {
    return head.length >= 4 && head[0] == 'P' && head[1] == 'A' && head[2] == 'R' && head[3] == '1';
  }

  public static ParquetFooter of(SourceFile file, Configuration hadoop) {
    ParquetMetadata footer = read(file, hadoop);
    List<Type> fields = footer.getFileMetaData().getSchema().getFields();
    Map<String, Boolean> nanoseconds = new HashMap<>();
    for (Type field : fields) {
      if (field.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation timestamp
          && timestamp.getUnit() == TimeUnit.NANOS) {
        nanoseconds.put(field.getName(), timestamp.isAdjustedToUTC());
      }
    }
    Clocks clocks =
        new Clocks(
            nanoseconds,
            pandasZones(
                footer.getFileMetaData().getKeyValueMetaData().getOrDefault("pandas", "{}")),
            /* ofSession= */ null);
    long rows = footer.getBlocks().stream().mapToLong(BlockMetaData::getRowCount).sum();
    return new ParquetFooter(
        fields.toString(),
        fields.stream().map(Type::getName).toList(),
        clocks,
        rows * (fields.size() > MOST_LONG_COLUMNS ? fields.size() : 1));
  }

  static ParquetMetadata read(SourceFile file, Configuration hadoop) {
    try (ParquetFileReader reader =
        ParquetFileReader.open(
            new Input(file, hadoop), HadoopReadOptions.builder(hadoop, file.path()).build())) {
      return reader.getFooter();
    } catch (IOException | RuntimeException e) {
      StoredBytes.rethrowTransportFault(e);
      throw damaged(file.name());
    }
  }

  static InputException damaged(String source) {
    return new InputException(source + " is a damaged or unfinished Parquet file.");
  }

  /**
   * Whether Spark failed on a file's content, so that a retry would fail too. Parquet reports a
   * dropped connection as a fault of decoding.
   */
  static boolean isDamage(Throwable failure) {
    List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
    return causes.stream().noneMatch(ParquetFooter::cameFromFileSystem)
        && causes.stream()
            .anyMatch(
                cause ->
                    cause instanceof ParquetDecodingException
                        || cause.getClass().getSimpleName().equals("TProtocolException")
                        || String.valueOf(cause.getMessage()).contains("FAILED_TO_UNCOMPRESS"));
  }

  private static boolean cameFromFileSystem(Throwable cause) {
    return cause instanceof IOException
        && Stream.concat(
                Stream.of(cause.getClass().getName()),
                Stream.of(cause.getStackTrace()).map(StackTraceElement::getClassName))
            .anyMatch(
                name -> name.matches("(?:org\\.apache\\.hadoop\\.(?:fs|hdfs)|javax?\\.net)\\..*"));
  }

  /**
   * A zone that cannot be understood is left out, and the stamps are then checked as any in UTC
   * are.
   */
  private static Map<String, ZoneId> pandasZones(String metadata) {
    Map<String, ZoneId> zones = new HashMap<>();
    JsonNode columns;
    try {
      columns =
          metadata.contains("timezone")
              ? new ObjectMapper().readTree(metadata).path("columns")
              : MissingNode.getInstance();
    } catch (IOException e) {
      return zones;
    }
    for (JsonNode column : columns) {
      String zone = column.path("metadata").path("timezone").asText("");
      if (!zone.equals("UTC")
          && (ZoneId.getAvailableZoneIds().contains(zone)
              || zone.matches("[+-](?:0\\d|1[0-4]):[0-5]\\d"))) {
        zones.put(column.path("field_name").asText(column.path("name").asText()), ZoneId.of(zone));
      }
    }
    return zones;
  }

  /** The view of a file that the Parquet library wants. */
  private record Input(SourceFile file, Configuration hadoop) implements InputFile {
    @Override
    public long getLength() {
      return file.length();
    }

    @Override
    public SeekableInputStream newStream() {
      StoredBytes bytes = file.openRaw(hadoop);
      return new DelegatingSeekableInputStream(bytes) {
        @Override
        public long getPos() {
          return bytes.position();
        }

        @Override
        public void seek(long position) throws IOException {
          bytes.seek(position);
        }
      };
    }
  }
}
