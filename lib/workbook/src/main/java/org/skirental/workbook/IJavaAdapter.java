package org.skirental.workbook;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.Map;
import java.util.Optional;
import org.skirental.workbook.internal.display.KernelOutput;

/**
 * Connects tables, figures and claims to the original IJava kernel. Its startup script calls this.
 */
public final class IJavaAdapter {
  private IJavaAdapter() {}

  /** Takes {@code IJava.getKernelInstance()}. */
  public static void install(BaseKernel kernel) {
    for (Class<?> type : Renderers.BY_TYPE.keySet()) {
      kernel
          .getRenderer()
          .createRegistration(type)
          .preferring("text/plain")
          .register(
              (value, context) ->
                  Renderers.render(type, value).forEach(context.getOutputContainer()::putData));
    }
    KernelOutput.attach(
        new KernelOutput() {
          @Override
          public void send(Map<String, Object> bundle, Optional<String> displayId, boolean update) {
            var data = new DisplayData();
            bundle.forEach(data::putData);
            displayId.ifPresent(data::setDisplayId);
            if (update) {
              kernel.getIO().display.updateDisplay(data);
            } else {
              kernel.display(data);
            }
          }
        });
  }
}
