package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.workbook.internal.display.ReaderCalls.inPlaceOfFlags;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skirental.io.DistributionReader;
import org.skirental.io.InputException;
import org.skirental.io.internal.Option;

class ReaderCallsTest {
  @Test
  void aNotebookIsToldTheJavaAndAProgramTheFlag(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("a --step 2.csv"), "d\n5\n32+\n").toString();
    try (var screen = new RecordingOutput()) {
      assertThatThrownBy(() -> Data.read(file))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(file, "pass .beyond(buyCost) to");
      assertThat(screen.shown).isEmpty();
    }
    assertThatThrownBy(() -> Data.read(file)).hasMessageContaining("--beyond");
  }

  @Test
  void everyOptionBecomesAMethodOfTheReader() {
    var values =
        Map.of(
            Option.CLOCK, "m:ss",
            Option.DATE_ORDER, "dmy",
            Option.DECIMAL, "comma",
            Option.DELIMITER, ",",
            Option.UNIT, "hour");
    var methods = Stream.of(DistributionReader.class.getMethods()).map(it -> it.getName()).toList();
    for (Option option : Option.values()) {
      String value = option.compareTo(Option.CUMULATIVE) >= 0 ? "true" : "2";
      String call = inPlaceOfFlags(option.flag(values.getOrDefault(option, value)));
      assertThat(call).doesNotContain("--");
      assertThat(methods).contains(call.substring(1, call.indexOf('(')));
    }
  }

  @Test
  void valuesAreCarriedOverAndQuotedTextIsLeft() {
    assertThat(
            inPlaceOfFlags(
                "pass --event-column \"is over\" --event-value a --event-value b --event-value c if so"))
        .startsWith("pass .eventColumn(\"is over\") .eventValue(\"a\", \"b\", \"c\") if so");
    assertThat(inPlaceOfFlags("--start-column 1 --end-column 3, or --column 2, or"))
        .startsWith(".between(\"1\", \"3\"), or .column(\"2\"), or");
    assertThat(inPlaceOfFlags("\"--column x\" is no number"))
        .isEqualTo("\"--column x\" is no number");
  }
}
