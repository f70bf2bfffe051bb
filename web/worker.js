// The worker. It hands each job to the Rust, and passes on what that tells.

/** @type {Blob[]} The file that is being saved. */
let pieces = [];

Object.assign(self, {
  /** @param {string} json */
  tellNews(json) {
    const news = JSON.parse(json);
    postMessage(news.kind === "file" ? { ...news, content: new Blob(pieces) } : news);
  },
  /** @param {Uint8Array<ArrayBuffer>} bytes */
  tellBytes(bytes) {
    pieces.push(new Blob([bytes]));
  },
});

/** @param {Job} job */
function perform(job) {
  switch (job.call) {
    case "form": return wasm_bindgen.form();
    case "decode": return wasm_bindgen.decode(job.name, job.bytes);
    case "answer": return wasm_bindgen.answer(job.question);
    case "save": return wasm_bindgen.save(job.question, job.file, job.isConfirmed);
  }
}

addEventListener("message", (/** @type {MessageEvent<{ module: WebAssembly.Module, job: Job }>} */ { data }) => {
  try {
    wasm_bindgen.initSync({ module: data.module });
    perform(data.job);
    postMessage({ kind: "done" });
  } catch (error) {
    postMessage({ kind: "crashed", text: String(error) });
  }
  pieces = [];
});
