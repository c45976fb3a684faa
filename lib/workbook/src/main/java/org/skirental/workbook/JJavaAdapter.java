package org.skirental.workbook;

import java.util.Map;
import java.util.Optional;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.skirental.workbook.internal.display.KernelOutput;

/** Connects tables, figures and claims to the JJava kernel, which finds this class by itself. */
public final class JJavaAdapter implements Extension {
  /** For the service loader. */
  public JJavaAdapter() {}

  @Override
  public void install(BaseKernel kernel) {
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
            // Not setDisplayId, whose signature differs between JJava releases.
            displayId.ifPresent(id -> data.putTransientData("display_id", id));
            if (update) {
              kernel.getIO().display.updateDisplay(data);
            } else {
              kernel.display(data);
            }
          }
        });
  }
}
