// What the three pictures share: a frame with axes, named layers, and each algorithm's colour.
window.Plot = class {
  // The library adds one for each algorithm.
  static COLOURS = { bound: "#222222", costs: "#8a8a8a" };

  // Hides what doubles add to a sum such as 0.1 + 0.2.
  static tidy(value) {
    return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  }

  // Writes a policy's threshold, or its range of thresholds, each moved on by `shift`.
  static span({ days, last = days }, shift = 0) {
    if (days === undefined) return "never buy";
    return [...new Set([days, last])].map((end) => Plot.tidy(end + shift)).join(" to ");
  }

  // Returns 0, and the round numbers from a power of ten up to a limit.
  static round(firstPower, limit, digits = [1, 2, 5]) {
    const all = d3
      .range(firstPower, 34)
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)));
    return [0, ...all.filter((value) => value <= limit)];
  }

  constructor(figure) {
    this.svg = d3.select(`#${figure} svg`);
    this.measure();
  }

  measure() {
    const { width, height } = this.svg.node().getBoundingClientRect();
    Object.assign(this, { left: 56, right: width - 14, top: 20, bottom: height - 38 });
  }

  // Layers are stacked in the order in which they are first named.
  layer(name) {
    const layer = this.svg.select(`g[data-layer="${name}"]`);
    return layer.empty() ? this.svg.append("g").attr("data-layer", name) : layer;
  }

  shapes(layer, tag, data) {
    return this.layer(layer).selectAll(tag).data(data).join(tag);
  }

  // The paper's predictions have their action on the first few days, and mass far beyond.
  dayAxis({ horizon, step }, title) {
    const wide = horizon > 20000 * step;
    const x = wide ? d3.scaleSymlog().constant(step) : d3.scaleSqrt();
    x.domain([0, horizon]).range([this.left, this.right]);
    const values = Plot.round(Math.ceil(Math.log10(step)), horizon, wide ? [1] : [1, 2, 5]);
    const xTitle = `${title} (${wide ? "log" : "square-root"} scale)`;
    return { x, xTicks: this.spaced(x, values), xTitle };
  }

  spaced(scale, values, gap = 34) {
    const kept = [];
    for (const value of values) {
      if (!kept.length || Math.abs(scale(value) - scale(kept.at(-1))) >= gap) kept.push(value);
    }
    return kept;
  }

  decades(scale, gap) {
    const [low, high] = scale.domain();
    return this.spaced(scale, Plot.round(Math.ceil(Math.log10(low)), high, [1]).slice(1), gap);
  }

  axes({ x, xTicks, xTitle, y, yTicks = y.ticks(4), yTitle }) {
    const format = (value) =>
      value >= 1e5 ? d3.format("~e")(value).replace("+", "") : d3.format("~g")(value);
    const across = d3.axisBottom(x).tickValues(xTicks).tickFormat(format).tickSizeOuter(0);
    const up = d3
      .axisLeft(y)
      .tickValues(yTicks)
      .tickFormat(format)
      .tickSize(this.left - this.right);
    const side = this.layer("y")
      .attr("class", "axis")
      .attr("transform", `translate(${this.left},0)`);
    side.call(up).select(".domain").remove();
    side.selectAll("line").attr("class", "grid");
    this.layer("x")
      .attr("class", "axis")
      .attr("transform", `translate(0,${this.bottom})`)
      .call(across);
    this.shapes("titles", "text", [
      [xTitle, `translate(${(this.left + this.right) / 2},${this.bottom + 33})`],
      [yTitle, `translate(12,${(this.top + this.bottom) / 2}) rotate(-90)`],
    ])
      .attr("class", "axis-title")
      .attr("text-anchor", "middle")
      .attr("transform", ([, place]) => place)
      .text(([text]) => text);
  }

  lines(x, y, lines) {
    return this.shapes("lines", "path", lines)
      .attr("class", "line")
      .attr("stroke", ({ id }) => Plot.COLOURS[id])
      .attr("d", ({ points }) => d3.line()(points.map(([left, up]) => [x(left), y(up)])));
  }

  // Draws a dashed line at each place, with one label over them.
  rules(places, label) {
    this.shapes("rules", "line", places)
      .attr("class", "rule")
      .attr("x1", (x) => x)
      .attr("x2", (x) => x)
      .attr("y1", this.top - 4)
      .attr("y2", this.bottom);
    const marks = places.length ? [{ x: d3.mean(places), y: this.top - 7, label }] : [];
    this.labels("rule-labels", marks);
  }

  labels(layer, marks) {
    const inside = ({ x, label }) => {
      const half = 3.4 * label.length;
      return Math.max(this.left + half, Math.min(this.right + 10 - half, x));
    };
    this.shapes(layer, "text", marks)
      .attr("class", "label")
      .attr("text-anchor", "middle")
      .attr("x", inside)
      .attr("y", ({ y }) => y)
      .text(({ label }) => label);
  }
};
