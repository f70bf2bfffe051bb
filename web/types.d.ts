// The types that the page's scripts share. `News` is the list in src/news.rs, and the end of a job.

interface Example {
  title: string;
  name: string;
  text: string;
}

type News =
  | { kind: "form"; html: string; examples: Example[] }
  | { kind: "text" | "taken" | "note" | "progress" | "size"; text: string }
  | { kind: "command" | "saves" | "answer"; html: string }
  | { kind: "error"; text: string; span: [number, number] | null }
  | { kind: "file"; text: string; content: Blob }
  | { kind: "limit" | "done" }
  | { kind: "crashed"; text: string };

/** A call of one of the functions in src/lib.rs. */
type Job =
  | { call: "form" }
  | { call: "decode"; name: string; bytes: Uint8Array }
  | { call: "answer"; question: string }
  | { call: "save"; question: string; file: string; isConfirmed: boolean };

/** The glue that wasm-bindgen writes, in the worker. */
declare const wasm_bindgen: {
  initSync(options: { module: WebAssembly.Module }): void;
  form(): void;
  decode(name: string, bytes: Uint8Array): void;
  answer(question: string): void;
  save(question: string, file: string, isConfirmed: boolean): void;
};

/** The report's own script, which gives its pictures their controls. */
declare function startReport(): void;
