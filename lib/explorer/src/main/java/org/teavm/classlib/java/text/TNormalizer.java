package org.teavm.classlib.java.text;

import org.teavm.jso.JSBody;

/** TeaVM lacks java.text.Normalizer, and takes a class of this name in its place. */
public final class TNormalizer {
  /** The one form that the reader uses. */
  public enum Form {
    NFKD
  }

  private TNormalizer() {}

  public static String normalize(CharSequence text, Form form) {
    return inBrowser(text.toString(), form.name());
  }

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  private static native String inBrowser(String text, String form);
}
