for (const figure of document.querySelectorAll("div.figure")) {
  const { data, layout, frames } = JSON.parse(figure.querySelector("script").textContent);
  // Plotly never wraps a title, and a narrow page would cut it off.
  const room = Math.floor(figure.clientWidth / 7.6);
  if (layout.title?.text?.length > room) {
    const lines = layout.title.text.match(new RegExp(`\\S.{0,${room - 1}}(?=\\s|$)|\\S+`, "g"));
    Object.assign(layout.title, { text: lines.join("<br>"), y: 1, yanchor: "top", pad: { t: 22 } });
    layout.margin = { ...layout.margin, t: 34 + 20 * lines.length };
  }
  const isNarrow = figure.clientWidth < 500;
  if (isNarrow) layout.margin = { ...layout.margin, l: 50, r: 12 };
  // A swipe must scroll the page, and not zoom the figure.
  if (matchMedia("(pointer: coarse)").matches) layout.dragmode = false;
  const config = {
    responsive: true,
    displaylogo: false,
    displayModeBar: isNarrow ? false : "hover", // It would cover the title.
    showSendToCloud: false,
    toImageButtonOptions: { format: "svg" },
  };
  Plotly.newPlot(figure, { data, layout, frames, config });
}
