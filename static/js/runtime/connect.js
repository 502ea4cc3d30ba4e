// The page's end of the line to Python.

import { loadScripts, mountControls } from "./controls.js";

/** Start one worker, with the controls that belong to it. */
function start(onMessage) {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  const send = (message) => worker.postMessage(JSON.stringify(message));
  const early = []; // patches that arrive while the controls are being drawn
  let controls = null;
  let stopped = false;

  function fail(part, cause) {
    const text = `${part} could not be loaded (${cause}). Check the connection and try again.`;
    if (!stopped) onMessage({ type: "failed", text });
  }

  async function mount(message) {
    controls = await mountControls(message, send);
    if (stopped) return controls.remove();
    for (const patch of early.splice(0)) controls.apply(patch);
    onMessage({ type: "live" });
  }

  worker.onerror = (event) => fail("Python", event.message ?? "its script did not arrive");
  worker.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.type === "panel") {
      mount(message).catch((error) => {
        console.error(error);
        fail("The controls", error.message);
      });
    } else if (message.type === "patch") {
      if (controls) controls.apply(message.patch);
      else early.push(message.patch);
    } else {
      // A head start only: mounting asks again, and reports a failure.
      if (message.type === "progress" && message.stage === 3) loadScripts().catch(() => {});
      onMessage(message);
    }
  };

  function stop() {
    stopped = true;
    worker.onmessage = null;
    worker.terminate();
    controls?.remove();
  }

  return { send, stop };
}

/**
 * Start Python. Messages sent before it is up wait for it, in order.
 *
 * `restart` replaces the worker and its controls, and opens the page's present address in it.
 * @param {(message: {type: string}) => void} onMessage gets all but Panel's own messages
 * @returns {{send: (message: {type: string}) => void, restart: () => void}}
 */
export function connect(onMessage) {
  let line = start(onMessage);
  return {
    send: (message) => line.send(message),
    restart() {
      line.stop();
      line = start(onMessage);
      line.send({ type: "open", hash: location.hash });
    },
  };
}
