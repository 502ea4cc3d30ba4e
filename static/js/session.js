// Keeps the player, the address and the worker in step with one another.

import { byId } from "./dom.js";
import { Address } from "./page/address.js";
import { Behind } from "./page/behind.js";
import { Display } from "./page/display.js";
import { enableModes, markMode } from "./page/modes.js";
import { lightLine, showAbout, showExample, showMode } from "./page/panes.js";
import { endPrelude, startPrelude } from "./page/prelude.js";
import { Recovery } from "./page/recovery.js";
import { showCode } from "./page/share.js";
import {
  isBusy,
  showBusy,
  showError,
  showFailure,
  showNotices,
  showStanding,
  showWaiting,
} from "./page/status.js";
import { Store } from "./page/storage.js";
import { Stage } from "./picture/stage.js";
import { Film } from "./player/film.js";
import { Player } from "./player/player.js";
import { Story } from "./player/story.js";

const SITE = document.title;
const LINGER = 400; // milliseconds for which a picture waits for the one that a link brings
const GIVEN_UP =
  "This problem has stopped Python three times, so the page no longer restarts it. " +
  "Reload to try again, or solve it with the command “transport solve”.";

/** The page's side of the conversation with Python. */
export class Session {
  player = new Player();
  address = new Address((hash) => this.#navigate(hash));
  behind;
  #send;
  #settled;
  #store;
  #recovery;
  #stage;
  #story;
  #display;
  #lingering = 0;
  #opening = null; // the address of the built-in lesson, until the worker's film replaces it
  #coming = null; // the `busy` message of a run that is not yet in the address
  #pictured = false;

  /** `worker` is the line that `connect` returns. */
  constructor(worker, canvas, terms) {
    this.#send = worker.send;
    this.#settled = worker.settled;
    this.behind = new Behind(worker.send);
    this.#store = new Store(worker.send);
    this.#recovery = new Recovery(worker);
    this.#stage = new Stage(canvas, (ref) => this.#tell("pick", { ref }));
    this.#story = new Story(terms);
    this.#display = new Display(this.address, (name) => this.#choose("display", name));
    enableModes((name) => this.#choose("mode", name));
    this.player.addEventListener("frame", ({ detail }) => this.#draw(detail));
    this.player.addEventListener("step", () => {
      this.address.step(this.player.step);
      this.#tell("step");
    });
  }

  /** Show the lesson that came with the page, which needs no Python. */
  open(message) {
    this.#show(message, new Film(message));
    this.#opening = String(message.address);
    startPrelude(message.panes, (step) => this.player.seek(step));
  }

  /** Resolve to the page's link once Python has taken in all that was typed. */
  async link() {
    const coming = await this.#settled();
    this.address.flush();
    return coming ? new URL(coming, location.href).href : location.href;
  }

  /** Act on a message from the worker. */
  receive(message) {
    const { type, text } = message;
    if (type === "film") this.#film(message);
    else if (type === "frames" && message.film === this.player.film?.id)
      this.player.receive(message.frames);
    else if (type === "busy") this.#busy(message);
    else if (type === "idle") this.#idle();
    else if (type === "error") this.#error(message);
    else if (type === "failed") this.#failed(text);
    else if (type === "slow") showBusy(message.slow ? "Python is taking a long time…" : "");
    else if (type === "dead") this.#dead(message);
    else if (type === "hold") this.#recovery.hold(message);
    else if (type === "list") this.#store.list(true);
    else if (type === "store") this.#store.write(message);
    else if (type === "behind") this.behind.show(message);
    else if (type === "qr") showCode(message);
    else if (type === "notice") showStanding(message.topic, text);
  }

  #dead(message) {
    this.#clearForComing();
    if (this.#recovery.restart(message)) showWaiting("Restarting Python…");
    else this.#failed(GIVEN_UP);
  }

  #tell(type, more = {}) {
    const { film, step } = this.player;
    if (film && !this.#opening) this.#send({ type, film: film.id, step, ...more });
  }

  #choose(type, name) {
    this.#send({ type, name, step: this.player.film ? this.player.step : undefined });
  }

  #navigate(hash) {
    const step = this.address.stepIn(hash);
    if (step !== null) {
      this.player.seek(step);
      this.address.step(this.player.step);
      // Only a step differs, but Python must still drop whatever other run it is working on.
      if (!this.#opening && isBusy()) this.#send({ type: "open", hash });
      return;
    }
    this.#release();
    this.#lingering = setTimeout(() => {
      this.#blank();
      showWaiting("Working out the problem in this link…");
    }, LINGER);
    this.#send({ type: "open", hash });
  }

  #film(message) {
    const request = (first, count) =>
      this.#send({ type: "frames", film: message.film, first, count });
    const film = new Film(message, request);
    const takesOver = this.#opening === String(message.address);
    this.#opening = this.#coming = null;
    showBusy("");
    if (!takesOver) return this.#show(message, film);
    this.player.handOver(film);
    this.#tell("step");
  }

  #show(message, film) {
    endPrelude();
    clearTimeout(this.#lingering);
    this.#display.follow(message.fields?.display ?? "page");
    document.title = message.title ? `${message.title} · ${SITE}` : SITE;
    showError("");
    showWaiting("");
    showNotices(message.notices ?? []);
    showMode(message.mode ?? "watch");
    markMode(message.mode ?? "watch");
    showAbout(message.about);
    showExample(message.example);
    this.#story.learn(message.about.terms ?? {});
    this.address.follow(message.address, message.step, message.history);
    this.player.load(film, message.step);
  }

  #draw({ frame, motion }) {
    this.#story.show(frame);
    lightLine(frame.line ?? -1);
    this.#stage.show(frame.views, motion);
    byId("stage").dataset.step = this.player.step;
    if (this.#pictured) return;
    this.#pictured = true;
    this.#stage.painted().then(() => performance.mark("picture"));
  }

  #clear() {
    endPrelude();
    this.#release();
    this.#blank();
  }

  /** Let go of the film, and leave its last picture up. */
  #release() {
    clearTimeout(this.#lingering);
    this.#opening = this.#coming = null;
    this.address.release();
    this.player.load(null);
    delete byId("stage").dataset.step;
    showNotices([]);
    showError("");
    showWaiting("");
  }

  #blank() {
    this.#stage.show([]);
    this.#story.show({});
    document.title = SITE;
    showAbout(null);
  }

  /** A long run does not wait for its film to take the address, so a reload finds its problem. */
  #busy(message) {
    showBusy(message.text);
    if (!message.address) return;
    this.#coming = message;
    if (message.long) this.#clearForComing();
  }

  #clearForComing() {
    const coming = this.#coming;
    this.#clear();
    if (coming) this.address.write(coming.address, coming.history);
  }

  #idle() {
    showBusy("");
    if (this.player.film) this.player.receive({});
    else showWaiting("Stopped. Choose an example, or edit the problem.");
  }

  #error({ text, address, history }) {
    this.#clear();
    showBusy("");
    showError(text);
    if (address) this.address.write(address, history);
  }

  #failed(text) {
    showFailure();
    if (this.#opening) showNotices([text]);
    else this.#error({ text });
  }
}
