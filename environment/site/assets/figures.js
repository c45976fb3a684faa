for (const figure of document.querySelectorAll(".figure")) {
  const {data, layout} = JSON.parse(figure.querySelector("script").textContent);
  Plotly.newPlot(figure, data, layout, {responsive: true, displaylogo: false});
}
