package org.skirental.workbook.internal.claims;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.skirental.proof.internal.catalogue.Catalogue;
import org.skirental.proof.internal.catalogue.CatalogueResolver;

/** Reads the book's catalogue: the checkout's under the launcher, and otherwise the jar's copy. */
public final class CatalogueLoader {
  /** The file, with the digests of the paper's statements (pins) and of our main results. */
  record Contents(
      Map<String, String> pins,
      Map<String, String> results,
      List<Catalogue.Definition> definitions,
      List<Catalogue.Theorem> theorems) {}

  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private static final Contents CONTENTS = read(System.getenv("SKI_RENTAL_CATALOGUE"));

  private CatalogueLoader() {}

  /** Opens the book. The ledger hears of each of its proofs that has to be derived here. */
  public static CatalogueResolver book() {
    String running = Objects.requireNonNullElse(System.getenv("SKI_RENTAL_RUNNING"), "");
    return new CatalogueResolver(
        new Catalogue(CONTENTS.definitions, CONTENTS.theorems),
        Set.copyOf(List.of(running.split("/", -1))),
        (id, proof) -> {
          Journal.derived(id, proof);
          CoqOutbox.offer(id, proof);
        });
  }

  /** Returns the pinned statement that an id reads like, unless the formula is that statement's. */
  static Optional<String> mistakenFor(String id, Object fingerprint) {
    return namesake(CONTENTS.pins, id, fingerprint)
        .map(name -> "the paper's " + name)
        .or(() -> namesake(CONTENTS.results, id, fingerprint).map(name -> "the book's " + name));
  }

  private static Optional<String> namesake(
      Map<String, String> pins, String id, Object fingerprint) {
    return pins.entrySet().stream()
        .filter(pin -> letters(pin.getKey()).equals(letters(id)))
        .filter(pin -> !pin.getValue().equals(fingerprint))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static String letters(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static Contents read(String path) {
    try (InputStream in =
        path == null
            ? CatalogueLoader.class.getResourceAsStream("catalogue.json")
            : Files.newInputStream(Path.of(path))) {
      return JSON.readValue(in, Contents.class);
    } catch (IOException e) {
      throw new UncheckedIOException("the book's catalogue cannot be read", e);
    }
  }
}
