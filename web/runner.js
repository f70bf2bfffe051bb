// Runs jobs in workers, so that the page never waits for one.

/**
 * @template {HTMLElement} T
 * @param {string} name
 * @param {new () => T} type
 * @returns {T} The element with the id `page-NAME`.
 */
function part(name, type) {
  const found = document.getElementById(`page-${name}`);
  if (found instanceof type) return found;
  throw new Error(`the page has no ${name}`);
}

/** @returns {Promise<WebAssembly.Module>} */
async function compileProgram() {
  const letters = atob(part("program", HTMLScriptElement).text);
  const packed = new Uint8Array(letters.length);
  for (let at = 0; at < letters.length; at++) packed[at] = letters.charCodeAt(at);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

const program = compileProgram();
const workerAddress = URL.createObjectURL(new Blob([part("worker", HTMLScriptElement).text], { type: "text/javascript" }));

// Has one job at a time. Each job has a worker of its own: that is the only way to stop one, and it
// gives the memory back. What a stopped job still tells is dropped.
class Runner {
  /** @type {Worker | null} */
  #worker = null;

  get isBusy() {
    return this.#worker !== null;
  }

  stop() {
    this.#worker?.terminate();
    this.#worker = null;
  }

  /**
   * @param {Job} job
   * @param {(news: News) => void} listen
   */
  run(job, listen) {
    this.stop();
    const worker = new Worker(workerAddress);
    this.#worker = worker;
    /** @param {News} news */
    const hear = (news) => {
      if (this.#worker !== worker) return;
      if (news.kind === "done" || news.kind === "crashed") this.stop();
      listen(news);
    };
    worker.addEventListener("message", ({ data }) => hear(data));
    worker.addEventListener("error", ({ message }) => hear({ kind: "crashed", text: message }));
    program
      .then((module) => worker.postMessage({ module, job }))
      .catch((error) => hear({ kind: "crashed", text: String(error) }));
  }
}
