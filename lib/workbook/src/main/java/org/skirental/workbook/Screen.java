package org.skirental.workbook;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/**
 * The running notebook's output, whichever kernel it is on. A bundle maps MIME types to content.
 */
abstract class Screen {
  /** The types that a cell's last expression can show, and how. */
  static final Map<Class<?>, Function<Object, Map<String, Object>>> RENDERERS =
      Map.of(
          Table.class,
          table -> TableView.bundle((Table) table),
          Figure.class,
          figure -> FigureView.bundle((Figure) figure),
          Chart.class,
          chart -> FigureView.bundle(((Chart) chart).figure()),
          Slider.class,
          slider -> ((Slider) slider).bundle());

  /** Outside a kernel, results are printed and progress is not. */
  static final Screen CONSOLE =
      new Screen() {
        @Override
        void send(Map<String, Object> bundle, Optional<String> displayId, boolean update) {
          if (displayId.isEmpty()) {
            System.out.println(bundle.get("text/plain"));
          }
        }
      };

  private static volatile Screen current = CONSOLE;

  static Screen current() {
    return current;
  }

  static void attach(Screen screen) {
    current = screen;
  }

  /** Renders a value of one of the {@link #RENDERERS}' types. */
  static Map<String, Object> render(Class<?> type, Object value) {
    try {
      return RENDERERS.get(type).apply(value);
    } catch (LinkageError | AssertionError | VirtualMachineError e) {
      // An Error that leaves a renderer hangs the kernel. An exception fails the cell.
      throw new IllegalStateException("could not show this " + type.getSimpleName() + ": " + e, e);
    }
  }

  /** Adds an output to the cell, or with {@code update} redraws the one that has this id. */
  abstract void send(Map<String, Object> bundle, Optional<String> displayId, boolean update);

  final void show(Map<String, Object> bundle) {
    send(bundle, Optional.empty(), false);
  }
}
