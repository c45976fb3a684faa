window.MathJax = {
  tex: {inlineMath: [["$", "$"]]},
  svg: {fontCache: "global"},
  options: {enableMenu: false},
};
