// SVG output, because the HTML output probes for fonts in a way that logs errors.
window.MathJax = {
  jax: ["input/TeX", "output/SVG"],
  SVG: {font: "STIX-Web"},
  tex2jax: {inlineMath: [["$", "$"]], processEscapes: true},
  messageStyle: "none",
  showMathMenu: false,
  menuSettings: {renderer: "SVG"},
};
