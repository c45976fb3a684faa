// Where the forecast comes from: the text box or a file, and what the reader said of it.
window.Source = class {
  static MAX_BYTES = 20_000_000;
  // A longer file would make the box slow, so the box shows its rows once they are read.
  static MAX_SHOWN = 200_000;

  #box = document.getElementById("prediction");
  // A worker of its own, so that moving a slider does not cancel a long read.
  #engine = new Engine((reply, request) => this.#hear(reply, request));
  #address;
  #onIdle;
  #request = null;
  #outlasts = false;
  #opening = null;
  // Texts that are too long for an entry of history, which holds a key to each instead.
  #longTexts = new Map();

  constructor(address, onIdle) {
    [this.#address, this.#onIdle] = [address, onIdle];
    const chooser = document.getElementById("file");
    // One insertion of several lines may cause an input event for each.
    let edit;
    this.#box.addEventListener("beforeinput", (event) => {
      edit = Address.gestureOf(event) || event;
    });
    this.#box.addEventListener("input", () => this.#take(this.#box.value, undefined, edit));
    document.getElementById("choose").addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      if (chooser.files.length) this.#open([...chooser.files]);
      chooser.value = "";
    });
    const take = (event, files) => {
      if (!files.length) return;
      event.preventDefault();
      this.#open([...files]);
    };
    // The box takes dragged text by itself, unless the page claims the drop.
    addEventListener("dragover", (event) => {
      const isText = event.target === this.#box && !event.dataTransfer.types.includes("Files");
      if (!isText) event.preventDefault();
    });
    addEventListener("drop", (event) => take(event, event.dataTransfer.files));
    // A spreadsheet puts a picture of the cells beside their text.
    addEventListener("paste", (event) => {
      if (!event.clipboardData.getData("text")) take(event, event.clipboardData.files);
    });
  }

  get idle() {
    return this.#engine.idle && !this.#opening;
  }

  // Shows the state's data, and reads it if the result could differ from the last one.
  update() {
    const { data, fields } = this.#address.state;
    const text = data?.text ?? this.#longTexts.get(data?.key);
    const shown = data?.text ?? (data?.name || text === undefined ? fields.prediction : text);
    // Setting the same text would move the caret.
    if (this.#box.value !== shown) this.#box.value = shown;
    // Of rows that the page wrote itself there is nothing to say.
    if (text === undefined) {
      this.#request = null;
      return this.#say({});
    }
    const { b, unit, step } = fields;
    const last = this.#request;
    const same = last?.data === data && last.options.unit === unit && last.options.step === step;
    // Stays that outlast the data end one buy cost after it, and the summary says where.
    if (same && (last.b === b || !this.#outlasts)) return;
    this.#request = { data, text, b, options: { ...data.options, unit, step } };
    if (text.length > Source.MAX_SHOWN) this.#say({ summary: "reading" }, data);
    this.#engine.ask(this.#request);
  }

  #take(text, name, gesture) {
    this.#opening = null;
    const data = text.length > Source.MAX_SHOWN ? { key: Math.random(), name } : { text, name };
    if (data.key) this.#longTexts.set(data.key, text);
    this.#address.change({}, { data }, gesture);
  }

  // A choice with no options takes back the others. The step is a field, and outlives the text.
  #choose({ meaning, options }) {
    const { said = [], options: before, ...data } = this.#address.state.data;
    const { STEP: step, ...more } = options ?? {};
    const chosen = options && { options: { ...before, ...more }, said: [...said, meaning] };
    if (step) this.#address.change({ step });
    else this.#address.change({}, { data: { ...data, ...chosen } });
    document.getElementById("reading").focus();
  }

  #hear(reply, request) {
    if (request && request === this.#request) {
      const { rows, unit = request.options.unit, outlasting, failure } = reply;
      this.#outlasts = outlasting !== 0 && !reply.question;
      this.#say(failure ? { question: { text: failure, choices: [] } } : reply, request.data);
      request.options.unit = unit;
      if (rows) this.#address.amend({ prediction: rows, unit });
    }
    this.#onIdle();
  }

  async #open(files) {
    this.#opening = files;
    document.body.dataset.state = "busy";
    const [file] = files;
    try {
      if (files.length > 1) throw new Error("give one file at a time");
      if (file.size > Source.MAX_BYTES) throw new Error("the page takes a file of at most 20 MB");
      const bytes = await file.arrayBuffer().catch(() => {
        throw new Error("this is a folder, or a file that cannot be opened; give one file of text");
      });
      const text = Source.#decode(new Uint8Array(bytes));
      if (this.#opening === files) this.#take(text, file.name);
    } catch ({ message }) {
      this.#opening = null;
      this.#say({ question: { text: message, choices: [] } }, { name: file.name });
      this.#onIdle();
    }
  }

  // As the command line does: UTF-16 shows in a mark or in zeros, and what is not UTF-8 is Windows'.
  static #decode(bytes) {
    const start = String.fromCharCode(...bytes.subarray(0, 4));
    if (start === "PK\x03\x04" || start.startsWith("\x1f\x8b")) {
      throw new Error("this is an archive or a workbook; unpack it, or save it as CSV");
    }
    const little = start.startsWith("\xff\xfe") || bytes[1] === 0;
    const big = start.startsWith("\xfe\xff") || bytes[0] === 0;
    if (little || big) return new TextDecoder(little ? "utf-16le" : "utf-16be").decode(bytes);
    try {
      return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      return new TextDecoder("windows-1252").decode(bytes);
    }
  }

  #say({ question, summary, notices = [], uses = [] }, { name, said } = {}) {
    const capital = (text) => text[0].toUpperCase() + text.slice(1);
    const sentence = (text) => `${name ? `${name}: ${text}` : capital(text)}.`;
    const offer = (holder, choices) =>
      holder
        .selectAll("button")
        .data(choices)
        .join("button")
        .attr("type", "button")
        .text(({ meaning }) => capital(meaning))
        .on("click", (_, choice) => this.#choose(choice));
    this.#box.setAttribute("aria-invalid", Boolean(question));
    d3.select("#prediction-problem").text(question ? sentence(question.text) : "");
    offer(d3.select("#choices"), question?.choices ?? []);

    const taken = `you said: ${said?.join("; ")}`;
    const undo = said ? [{ text: taken, choices: [{ meaning: "start again" }] }] : [];
    const read = d3.select("#read").text("");
    if (summary) read.append("p").text(sentence(summary));
    for (const { text, choices } of [...notices, ...undo]) {
      const notice = read.append("div").attr("class", "notice");
      notice.append("p").text(`${capital(text)}.`);
      offer(notice, choices);
    }
    if (!uses.length) return;
    const folded = read.append("details");
    folded.append("summary").text("Use a column that was not read");
    for (const { choices } of uses) offer(folded.append("div"), choices);
  }
};
