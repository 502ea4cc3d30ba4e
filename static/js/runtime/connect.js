// The page's end of the line to Python.

import { loadScripts, mountControls } from "./controls.js";
import { launch } from "./launch.js";
import { Watchdog } from "./watchdog.js";

const HEAVY = 50_000; // characters in a message that may take Python long to read
const CHANGES = ["patch", "mode", "discard"]; // messages that may change the link

/** Start one worker, with the controls that belong to it. */
function start(onMessage) {
  const worker = launch({ message: heard, error: broke });
  const watchdog = new Watchdog(send, {
    busy: () => busy,
    slow: (slow) => busy || onMessage({ type: "slow", slow }),
    dead: die,
  });
  const early = []; // patches that arrive while the controls are being drawn
  let controls = null;
  let stopped = false;
  let running = false; // Python has answered at least once
  let busy = false;
  let unsynced = 0; // changes that Python has yet to take in
  let coming; // the address of a film that Python is still making
  const awaitingSync = [];

  function send(message) {
    const text = JSON.stringify(message);
    worker.post(text);
    if (message.type === "open" && message.hash) worker.hurry();
    if (text.length > HEAVY) watchdog.expectWork();
    if (message.type === "open") coming = undefined;
    if (controls && CHANGES.includes(message.type)) {
      unsynced += 1;
      send({ type: "sync" });
    }
    if (message.type === "cancel") watchdog.cancelled();
  }

  async function settled() {
    if (unsynced && !stopped) await new Promise((resolve) => awaitingSync.push(resolve));
    return coming;
  }

  function die(cause, cancelled = false) {
    if (stopped) return;
    stop();
    onMessage({ type: "dead", cause, cancelled });
  }

  function fail(part, cause) {
    const text = `${part} could not be loaded (${cause}). Check the connection and try again.`;
    if (!stopped) onMessage({ type: "failed", text });
  }

  async function mount(message) {
    controls = await mountControls(message, send);
    if (stopped) return controls.remove();
    for (const patch of early.splice(0)) controls.apply(patch);
    watchdog.start();
    onMessage({ type: "live" });
  }

  function broke({ message }) {
    if (running) die(message ?? "an error");
    else fail("Python", message ?? "its script did not arrive");
  }

  function heard({ data }) {
    const message = JSON.parse(data);
    watchdog.heard(message);
    if (message.type === "hold") watchdog.expectWork();
    running ||= !["progress", "failed"].includes(message.type);
    if (["busy", "idle", "film", "error"].includes(message.type)) busy = message.type === "busy";
    if (["film", "error"].includes(message.type)) coming = undefined;
    if (message.type === "synced") {
      coming = message.address;
      if (!--unsynced) for (const resolve of awaitingSync.splice(0)) resolve();
    } else if (message.type === "dead") {
      die(message.cause);
    } else if (message.type === "panel") {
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
  }

  function stop() {
    if (stopped) return;
    stopped = true;
    watchdog.stop();
    worker.stop();
    controls?.remove();
  }

  return { send, stop, settled };
}

/**
 * Start Python. Messages sent before it is up wait for it, in order.
 *
 * `restart` replaces the worker and its controls, and opens the page's present address in it.
 * Its argument adds fields to that `open` message. A worker that dies is reported as `dead`.
 * `settled` resolves once Python has taken in all that was typed, to any address still to come.
 * @param {(message: {type: string}) => void} onMessage gets all but Panel's own messages
 * @returns {{send: (message: {type: string}) => void, settled: () => Promise<string | undefined>,
 *   restart: (more?: object) => void}}
 */
export function connect(onMessage) {
  let line = start(onMessage);
  const site = location.href.split("#")[0];
  const send = (message) => line.send(message.type === "open" ? { ...message, site } : message);
  return {
    send,
    settled: () => line.settled(),
    restart(more = {}) {
      line.stop();
      line = start(onMessage);
      send({ type: "open", hash: location.hash, ...more });
    },
  };
}
