// Joins the fields, the address, the library and the pictures.
{
  const byId = (id) => document.getElementById(id);
  const twoDigits = (value) => String(Number(value.toPrecision(2)));
  const INPUTS = ["b", "radius", "lambda", "algorithm", "unit", "step"];
  // A slider's range is in steps.
  const step = () => Number(address.state.fields.step) || 1;
  const LOGARITHMIC = {
    toSlider: (value) => Math.log10(value / step()),
    fromSlider: (value) => twoDigits(step() * 10 ** value),
  };
  const SLIDERS = {
    b: LOGARITHMIC,
    radius: LOGARITHMIC,
    lambda: { toSlider: Number, fromSlider: String },
  };

  let presets = [];
  let address;
  let source;
  let fields; // Those that the library was last asked about.
  let shown; // The last good answer, with the fields that it answers.
  let frame = null;
  const known = new Map(); // Each algorithm's latest curve, with what it was computed from.

  const algorithmsOf = ({ algorithm, compare }) => [
    ...new Set([algorithm, ...compare.split(",").filter(Boolean)]),
  ];
  const basisOf = ({ b, prediction, step, lambda }, id) =>
    [b, prediction, step, id === "robust" && lambda].join("|");
  const same = (some, others) => JSON.stringify(some) === JSON.stringify(others);
  const isKnown = (some, id) => known.get(id)?.basis === basisOf(some, id);

  const engine = new Engine(hear);
  const forecast = new Forecast((prediction) => {
    if (prediction !== fields.prediction) address.change({ prediction }, { data: null }, forecast);
  }, redraw);
  const costs = new Costs();
  const curves = new Curves((radius) => address.change({ radius: twoDigits(radius) }));

  // The page follows the address, whether a control or the browser changed it.
  function update() {
    source.update();
    if (!same(fields, address.state.fields)) {
      fields = address.state.fields;
      ask(fields);
      document.body.dataset.state = "busy";
    }
    if (!source.idle) document.body.dataset.state = "busy";
    showFields();
    drawSoon();
  }

  function ask(some) {
    engine.ask({ fields: some, curves: algorithmsOf(some).filter((id) => !isKnown(some, id)) });
  }

  function hear(reply, request) {
    if (reply.menus) return start(reply.menus);
    const latest = request?.fields === fields;
    if (reply.scene) {
      shown = { ...reply, fields: request.fields };
      address.answered = request.fields;
    }
    // Refused fields leave the picture that came before them, after a reload too.
    if (latest && reply.problem)
      ask({ ...(address.state.answered ?? Address.fieldsOf(presets[0])) });
    if (reply.curve)
      known.set(reply.curve.id, { ...reply.curve, basis: basisOf(request.fields, reply.curve.id) });
    if (latest || reply.failure) showProblem(reply);
    if (latest && reply.scene) document.body.dataset.state = "drawing";
    drawSoon();
  }

  function redraw() {
    if (shown) shown.drawn = false;
    drawSoon();
  }

  function drawSoon() {
    if (frame === null) frame = requestAnimationFrame(draw);
  }

  function draw() {
    frame = null;
    if (shown) {
      const { scene, bound, fields: asked } = shown;
      // Curves arrive after the rest, and need nothing else redrawn.
      if (!shown.drawn) {
        showAnswer(scene);
        forecast.draw(scene, asked.prediction === fields.prediction);
        costs.draw(scene, asked.algorithm);
        shown.drawn = true;
      }
      const lines = algorithmsOf(asked)
        .filter((id) => known.has(id))
        .map((id) => ({ ...known.get(id), stale: !isKnown(asked, id) }));
      const problems = lines.flatMap(({ problem, stale }) => (problem && !stale ? problem : []));
      byId("compare-problem").textContent = problems.join("; ");
      const drawn = lines.filter(({ points }) => points);
      curves.draw(drawn, bound, scene, asked.algorithm);
    }
    byId("outdated").hidden = !document.querySelector("[aria-invalid=true], #failure:not(:empty)");
    if (engine.idle && source.idle && address.idle) document.body.dataset.state = "ready";
  }

  function showAnswer({ sentence, chosen, worstLoss, optimum, truncation, java, unit }) {
    const texts = {
      sentence,
      "rent-days": Plot.span(chosen),
      "worst-loss": d3.format(".7r")(worstLoss),
      optimum: Plot.span(optimum),
      truncation: truncation.days,
      java,
      copy: "Copy",
    };
    for (const [id, text] of Object.entries(texts)) byId(id).textContent = text;
    d3.selectAll("#answer .units").text(`${unit}s`);
  }

  function showProblem({ field, problem, failure }) {
    for (const name of INPUTS) {
      byId(`${name}-problem`).textContent = name === field ? problem : "";
      byId(name).setAttribute("aria-invalid", name === field);
    }
    const cause = field === "prediction" ? problem : failure;
    byId("failure").textContent = cause ? `This scene cannot be drawn: ${cause}` : "";
  }

  function showFields() {
    for (const name of INPUTS) {
      // Setting the same text would move the caret.
      if (byId(name).value !== fields[name]) byId(name).value = fields[name];
    }
    for (const [name, { toSlider, fromSlider }] of Object.entries(SLIDERS)) {
      const slider = byId(`${name}-slider`);
      const value = Math.max(slider.min, toSlider(Number(fields[name])));
      if (fromSlider(slider.value) !== fields[name] && !Number.isNaN(value)) slider.value = value;
      slider.setAttribute("aria-valuetext", fields[name]);
    }
    for (const box of byId("compare").querySelectorAll("input")) {
      box.checked = fields.compare.split(",").includes(box.value);
    }
    d3.selectAll("#controls .units").text(`${byId("unit").value || "unit"}s`);
    const unknown = address.state.unknownPreset?.slice(0, 40);
    byId("preset-problem").textContent = unknown ? `there is no preset '${unknown}'` : "";
    const fits = ({ b, prediction }) => b === fields.b && prediction === fields.prediction;
    byId("preset").value = presets.find(fits)?.id ?? "";
  }

  function start(menus) {
    presets = menus.presets;
    for (const { id, title } of presets) byId("preset").add(new Option(title, id));
    for (const { id, label, colour } of menus.algorithms) {
      Plot.COLOURS[id] = colour;
      byId("algorithm").add(new Option(label, id));
      const holder = d3.select("#compare").append("label");
      holder.append("input").attr("type", "checkbox").attr("value", id);
      holder.append("span").text(` ${label}`);
    }
    for (const unit of menus.units) byId("unit").add(new Option(`${unit}s`, unit));
    address = new Address(presets, update);
    source = new Source(address, drawSoon);
    listen();
    update();
  }

  function listen() {
    for (const name of INPUTS) {
      byId(name).addEventListener("input", (event) => {
        const { value } = event.target;
        const { data } = address.state;
        // A unit that was picked overrules the one in a column's name.
        const picked = name === "unit" &&
          data && { data: { ...data, options: { ...data.options, UNIT: value } } };
        address.change({ [name]: value }, picked, Address.gestureOf(event));
      });
    }
    for (const [name, { fromSlider }] of Object.entries(SLIDERS)) {
      byId(`${name}-slider`).addEventListener("input", (event) =>
        address.change({ [name]: fromSlider(event.target.value) }, {}, Address.gestureOf(event)),
      );
    }
    byId("compare").addEventListener("input", () => {
      const ticked = [...byId("compare").querySelectorAll(":checked")];
      address.change({ compare: ticked.map((box) => box.value).join(",") });
    });
    byId("preset").addEventListener("input", ({ target }) => {
      const preset = presets.find(({ id }) => id === target.value);
      if (preset) address.change(Address.fieldsOf(preset), { data: null });
    });
    byId("copy").addEventListener("click", async ({ target }) => {
      getSelection().selectAllChildren(byId("java"));
      try {
        await navigator.clipboard.writeText(byId("java").textContent);
        target.textContent = "Copied";
      } catch {
        target.textContent = "Selected: now copy it with the keyboard";
      }
    });
    addEventListener("resize", redraw);
  }
}
