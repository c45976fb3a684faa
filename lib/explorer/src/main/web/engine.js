// Runs the library in a worker, so that no scene can freeze the page.
window.Engine = class {
  // A newer request waits this long for the running one, and then replaces the worker.
  static PATIENCE = 300;

  #source;
  #worker;
  #listener;
  #waiting = null;
  #busy = false;
  #timer = null;

  // A page opened from a file may start a worker only from a blob, so the library comes as text.
  constructor(listener) {
    const serve = ({ data }) => {
      if (!data) return postMessage({ menus: exports.menus() });
      if (data.options) {
        return postMessage({ ...exports.read(data.text, data.options, data.b), last: true });
      }
      let reply = exports.answer(data.fields);
      for (const id of reply.problem ? [] : data.curves) {
        postMessage(reply);
        reply = { curve: { id, ...exports.curve(id) } };
      }
      postMessage({ ...reply, last: true });
    };
    const code = `var exports = {};\n${window.libraryCode}\nonmessage = ${serve};`;
    this.#source = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    this.#listener = listener;
    this.#start();
    this.#worker.postMessage(null);
  }

  get idle() {
    return !this.#busy;
  }

  // Only the latest of the requests that arrive meanwhile is answered.
  ask(request) {
    this.#waiting = request;
    if (!this.#busy) return this.#next();
    this.#timer ??= setTimeout(() => {
      this.#worker.terminate();
      this.#start();
      this.#next();
    }, Engine.PATIENCE);
  }

  #start() {
    const worker = new Worker(this.#source);
    worker.onmessage = ({ data }) => this.#hear(worker, data);
    worker.onerror = (error) => this.#hear(worker, { failure: error.message, last: true });
    this.#worker = worker;
  }

  #hear(worker, reply) {
    if (worker !== this.#worker) return;
    const request = worker.request;
    if (reply.last) this.#next();
    this.#listener(reply, request);
  }

  #next() {
    clearTimeout(this.#timer);
    this.#timer = null;
    this.#busy = this.#waiting !== null;
    this.#worker.request = this.#waiting;
    if (this.#busy) this.#worker.postMessage(this.#waiting);
    this.#waiting = null;
  }
};
