package org.skirental.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertRefused;
import static org.skirental.io.Inputs.READER;
import static org.skirental.io.Inputs.gzip;
import static org.skirental.io.Inputs.read;
import static org.skirental.io.Inputs.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.distribution.Distribution;

class SourceTest {
  private static final String TEXT = "id;Durée\r\n1;2\r\n2;1\u00a0200\r\n";
  private static final byte[] BYTES = TEXT.getBytes(UTF_8);
  private static final DistributionReader BY_NAME = READER.column("DURÉE");
  private static final Distribution EXPECTED = Distribution.ofSamples(2, 1200);

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void findsTheEncoding(String encoding, boolean marked) {
    byte[] bytes =
        (marked ? "\uFEFF\"id\"" + TEXT.substring(2) : TEXT).getBytes(Charset.forName(encoding));
    assertThat(read(BY_NAME, bytes).distribution()).isEqualTo(EXPECTED);
  }

  @Test
  void anotherCodePageNeedsNamingOnlyToMatchAName() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "дни\n2\n1200\n".getBytes(cyrillic);
    assertThat(read(READER, bytes).distribution()).isEqualTo(EXPECTED);
    assertThat(read(READER.column("дни").encoding(cyrillic), bytes).distribution())
        .isEqualTo(EXPECTED);
    assertRefused(() -> read(READER.column("дни"), bytes), "--encoding");
  }

  @Test
  void unpacksGzipAndZip() throws IOException {
    for (byte[] bytes :
        List.of(
            gzip(BYTES),
            gzip(gzip(gzip(BYTES))),
            zip(gzip(BYTES), "folder/", "folder/a.csv.gz", "__MACOSX/._a.csv", ".DS_Store"))) {
      assertThat(read(BY_NAME, bytes).distribution()).isEqualTo(EXPECTED);
    }
  }

  @Test
  void readsEveryPartOfAJoinedGzipFromAPipe() throws IOException {
    var joined =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("2\n".getBytes(UTF_8))),
            new ByteArrayInputStream(gzip("1200\n".getBytes(UTF_8))));
    assertThat(READER.read(joined, "pipe").distribution()).isEqualTo(EXPECTED);
  }

  @Test
  void namesWhatItCannotUnpack() throws IOException {
    byte[] whole = gzip("5\n".repeat(200_000).getBytes(UTF_8));
    Map<String, byte[]> inputs =
        Map.of(
            "ends early", Arrays.copyOf(whole, whole.length - 12),
            "more than one file, such as \"b.csv\"", zip("5\n".getBytes(UTF_8), "a.csv", "b.csv"),
            "holds no file", zip(BYTES, "folder/"),
            "save it as CSV", zip(BYTES, "[Content_Types].xml"),
            "more than 3 times", gzip(gzip(zip(gzip(BYTES), "a"))),
            "bzip2", "BZh91AY".getBytes(UTF_8),
            "not a text file", new byte[] {1, 2, 3, 4, 5, 6, 7, 0, 9, 9, 9, 9, 9, 9, 9, 9},
            "cannot be read", new byte[] {0x1f, (byte) 0x8b, 1, 2, 3, 4, 5, 6, 7, 8});
    inputs.forEach((message, bytes) -> assertRefused(() -> read(READER, bytes), "in.csv", message));
  }

  @Test
  void readsAFileAndNamesOneThatIsMissing(@TempDir Path folder) throws IOException {
    assertThat(BY_NAME.read(Files.write(folder.resolve("a b.csv"), BYTES)).distribution())
        .isEqualTo(EXPECTED);
    assertRefused(() -> READER.read(folder.resolve("none.csv")), "none.csv: no such file");
    assertRefused(() -> READER.read(folder), "a folder");
  }
}
