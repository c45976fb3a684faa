package org.skirental.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  static Run ski(String input, String command) {
    return run(input, command.split(" ", -1));
  }

  static Run run(String input, String... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Ski.run(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            args);
    return new Run(status, out.toString(), err.toString());
  }

  JsonNode json() throws IOException {
    assertThat(status).as(err).isZero();
    return new ObjectMapper().readTree(out);
  }
}
