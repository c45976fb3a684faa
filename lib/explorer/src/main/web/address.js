// The scene in the address, as in #b=100&prediction=2:1,200:1&algorithm=main&radius=1.
window.Address = {
  // A preset gives a value to each field, and any that are also named replace it.
  read(presets) {
    const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    const preset = presets.find(({ id }) => id === given.preset);
    const fields = this.fieldsOf(preset ?? presets[0]);
    for (const name of Object.keys(fields)) fields[name] = given[name] ?? fields[name];
    if (given.prediction) {
      fields.prediction = given.prediction.replaceAll(",", "\n").replaceAll(":", ": ");
    }
    return { fields, unknownPreset: preset ? undefined : given.preset };
  },

  fieldsOf({ b, prediction, algorithm, radius }) {
    const compare = algorithm === "main" ? "trust" : "main";
    return { b, prediction, algorithm, radius, lambda: "0.5", compare };
  },

  write(fields, bars) {
    const prediction = bars.map(({ day, text }) => `${day}:${text}`).join(",");
    const encode = (text) => encodeURIComponent(text).replace(/%(3A|2C|2F)/g, decodeURIComponent);
    const pairs = Object.entries({ ...fields, prediction });
    const hash = pairs.map(([name, text]) => `${name}=${encode(text.trim())}`).join("&");
    history.replaceState(null, "", `#${hash}`);
  },
};
