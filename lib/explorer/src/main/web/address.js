// The one store of the page's state: the browser's current entry of history.
// The scene's `fields` are in its address, as in #b=100&prediction=2:1,200:1&algorithm=main.
// The entry also keeps what a shared link should not: the `data` as it was pasted, with the answers
// to its questions, and the last fields that could be `answered`.
window.Address = class {
  // Browsers refuse a page that writes its address more often than this, in milliseconds.
  static INTERVAL = 100;

  state;
  answered;
  #presets;
  #onChange;
  #writtenAt = -Infinity;
  #gesture;
  #timer = null;

  static fieldsOf({ b, prediction, algorithm, radius }) {
    const compare = algorithm === "main" ? "trust" : "main";
    return { b, prediction, algorithm, radius, lambda: "0.5", compare, unit: "day", step: "1" };
  }

  // Single keys in one field are one gesture, and so is a slider's travel. A paste stands alone.
  static gestureOf({ target, inputType, data }) {
    const key = data?.length === 1 || /^(delete|insertLineBreak)/.test(inputType);
    return (key || target.type === "range") && target;
  }

  constructor(presets, onChange) {
    [this.#presets, this.#onChange] = [presets, onChange];
    this.#read();
    addEventListener("popstate", () => this.#read());
    addEventListener("popstate", onChange);
    const endGesture = () => {
      this.#gesture = null;
    };
    for (const end of ["pointerdown", "focusout"]) addEventListener(end, endGesture, true);
  }

  get idle() {
    return this.#timer === null;
  }

  // Changes in a row that name the same gesture, such as one drag, are undone together.
  change(fields, rest, gesture) {
    if (!gesture || gesture !== this.#gesture) {
      if (!this.idle) this.#write();
      history.pushState(history.state, "");
    }
    this.#gesture = gesture;
    this.amend(fields, { unknownPreset: undefined, answered: this.answered, ...rest });
  }

  // For what follows from the last change, and so is undone with it.
  amend(fields, rest) {
    this.state = { ...this.state, ...rest, fields: { ...this.state.fields, ...fields } };
    const wait = this.#writtenAt + Address.INTERVAL - performance.now();
    this.#timer ??= setTimeout(() => this.#write(), wait);
    this.#onChange();
  }

  // A preset gives a value to each field, and any that are also named replace it.
  #read() {
    clearTimeout(this.#timer);
    this.#timer = this.#gesture = null;
    // A plus before a colon marks stays that were still going. Any other is a space.
    const query = location.hash.slice(1).replaceAll("+:", "%2B:");
    const given = Object.fromEntries(new URLSearchParams(query));
    given.prediction &&= given.prediction.replaceAll(",", "\n").replace(/: ?/g, ": ");
    const preset = this.#presets.find(({ id }) => id === given.preset);
    const fields = Address.fieldsOf(preset ?? this.#presets[0]);
    for (const name of Object.keys(fields)) fields[name] = given[name] ?? fields[name];
    const unknownPreset = preset ? undefined : given.preset;
    this.state = { data: { text: fields.prediction }, unknownPreset, ...history.state, fields };
  }

  #write() {
    clearTimeout(this.#timer);
    [this.#timer, this.#writtenAt] = [null, performance.now()];
    const { fields, ...rest } = this.state;
    const prediction = fields.prediction.replaceAll("\n", ",").replaceAll(": ", ":");
    const encode = (text) => encodeURIComponent(text).replace(/%(3A|2C|2F)/g, decodeURIComponent);
    const pairs = Object.entries({ ...fields, prediction });
    const hash = pairs.map(([name, text]) => `${name}=${encode(text)}`).join("&");
    history.replaceState(rest, "", `#${hash}`);
    this.#onChange();
  }
};
