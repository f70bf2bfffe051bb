// Just enough of the DevTools protocol, over a pipe, to drive one tab of headless Chromium.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const PATIENCE = 180_000;

export async function launch(profile) {
  const flags = [
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
    "--disable-background-networking", "--disable-component-update",
    "--remote-debugging-pipe", `--user-data-dir=${profile}`,
  ];
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) flags.push("--no-sandbox");
  const child = spawn("chromium", flags, { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
  const exited = once(child, "exit");

  const waiting = new Map();
  let [count, unread, sessionId, onLoad, seen] = [0, "", undefined, () => {}, { requests: [], complaints: [] }];
  const send = (method, params = {}) =>
    Promise.race([
      new Promise((resolve, reject) => {
        waiting.set(++count, { resolve, reject });
        child.stdio[3].write(`${JSON.stringify({ id: count, sessionId, method, params })}\0`);
      }),
      exited.then(() => Promise.reject(new Error(`Chromium ended before it answered ${method}`))),
    ]);
  child.stdio[4].setEncoding("utf8").on("data", (chunk) => {
    const messages = (unread + chunk).split("\0");
    unread = messages.pop();
    for (const { id, result, error, method, params } of messages.map((text) => JSON.parse(text))) {
      if (error) waiting.get(id).reject(new Error(error.message));
      else if (id) waiting.get(id).resolve(result);
      else if (method === "Page.loadEventFired") onLoad();
      else if (method === "Network.requestWillBeSent") seen.requests.push(params.request.url);
      else if (/^(Log.entryAdded|Runtime.consoleAPICalled|Runtime.exceptionThrown)$/.test(method)) {
        seen.complaints.push(JSON.stringify(params));
      }
    }
  });

  const { targetId } = await send("Target.createTarget", { url: "about:blank" });
  ({ sessionId } = await send("Target.attachToTarget", { targetId, flatten: true }));
  for (const domain of ["Page", "Network", "Runtime", "Log"]) await send(`${domain}.enable`);

  async function load(url) {
    const loaded = new Promise((resolve) => { onLoad = resolve; });
    await send("Page.navigate", { url });
    await loaded;
  }

  return {
    send,
    // Returns the requests and the console's messages, which go on being added to.
    async open(path, width, hash = "") {
      await send("Emulation.setDeviceMetricsOverride", { width, height: 900, deviceScaleFactor: 1, mobile: false });
      const url = pathToFileURL(path).href + hash;
      // A change of the hash alone would load nothing.
      await load("about:blank");
      seen = { url, requests: [], complaints: [] };
      await load(url);
      return seen;
    },
    // Calls a function in the page.
    async ask(code, ...args) {
      const expression = `(${code})(...${JSON.stringify(args)})`;
      const { result, exceptionDetails } = await send("Runtime.evaluate", { expression, returnByValue: true, awaitPromise: true });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
    // Waits until a function in the page gives something true, and returns that.
    async until(code, ...args) {
      for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(20)) {
        const found = await this.ask(code, ...args);
        if (found) return found;
      }
      throw new Error(`this never came true: ${code}`);
    },
    async click([x, y]) {
      for (const type of ["mousePressed", "mouseReleased"]) {
        await send("Input.dispatchMouseEvent", { type, x, y, button: "left", clickCount: 1 });
      }
    },
    async press(key, { shift = false } = {}) {
      const windowsVirtualKeyCode = { Tab: 9, Enter: 13, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 }[key];
      const text = key === "Enter" ? "\r" : undefined;
      for (const type of ["keyDown", "keyUp"]) {
        await send("Input.dispatchKeyEvent", { type, key, text, windowsVirtualKeyCode, modifiers: shift ? 8 : 0 });
      }
    },
    async close() {
      sessionId = undefined;
      await send("Browser.close").catch(() => {});
      await exited;
    },
  };
}
