package io.github.spencerpark.ijava;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.ArrayList;
import java.util.List;

/**
 * Stands in for IJava's entry point, which no registry serves. The renderer is the real one, from
 * the library that IJava is built on.
 */
public final class IJava extends BaseKernel {
  private static final IJava INSTANCE = new IJava();

  public final List<DisplayData> displayed = new ArrayList<>();

  public static IJava getKernelInstance() {
    return INSTANCE;
  }

  @Override
  public void display(DisplayData data) {
    displayed.add(data);
  }

  @Override
  public DisplayData eval(String code) {
    throw new UnsupportedOperationException();
  }

  @Override
  public LanguageInfo getLanguageInfo() {
    return new LanguageInfo.Builder("Java").build();
  }
}
