// Joins the program to the address, the menus, the editor and files.
import * as address from "./address.js";
import {Choices} from "./choices.js";
import {acceptDrops, closeNotice, download, element, tell, warn} from "./dom.js";
import {Editor} from "./editor.js";
import {compile, get, launch, loadFrame, newWorker} from "./program.js";

// addressDelayMs spaces the changes of the address: Safari refuses more than 100 in 30 s.
const addressDelayMs = 400;
// maxFileBytes bounds a file, which is held twice in memory while it is opened.
const maxFileBytes = 512 << 20;
// maxEditedBytes is the largest faulty file that is put into the editor.
const maxEditedBytes = 2 << 20;
const maxFaultsInNotice = 5;

let frame; // the global object of the window's document
let program;
let editor;
let view; // what is on show
let addressTimer;
let linksOpening = 0;

// start loads the program and opens what the address asks for. If the program stops, it calls failed.
export async function start(failed) {
  const loadingFrame = loadFrame(element("window"));
  // A worker cannot start while Go keeps this thread, so the first one starts during the download.
  const startingWorker = loadingFrame.then(newWorker);
  const site = await (await get("site.json", {cache: "no-cache"})).json();
  const module = await compile(site.program, share => showProgress(share, site.program.packedBytes));
  frame = await loadingFrame;

  let choices;
  program = await launch(module, frame, await startingWorker, {
    download,
    failed,
    drawn: uncover,
    changed(next) {
      if (next.error && next.error !== view?.error) {
        warn(`The run failed: ${next.error}`);
      }
      view = next;
      document.title = `${view.title} · Parry`;
      element("choices").disabled = false;
      choices.show(view);
      editor.show(view);
      addressTimer ??= setTimeout(updateAddress, addressDelayMs);
      dispatchEvent(new CustomEvent("parry-view", {detail: view}));
    },
  });
  choices = new Choices(program, site.scenarios.map(({name}) => name), choose);
  editor = new Editor(text => program.check(text), runText);
  for (const {name, text} of site.scenarios) {
    refused(`The site's scenario ${name} cannot be opened.`, await program.offer(name, text));
  }
  listen();

  if (!await openLink(location.hash)) {
    history.pushState(null, "", location.pathname + location.search); // Back keeps the faulty link
    const {faults} = await program.open({});
    if (faults.length > 0) {
      throw new Error(faults[0].message);
    }
  }
}

function showProgress(share, bytes) {
  const megabytes = count => (count / 1e6).toFixed(1);
  element("progress").value = share;
  element("cover-text").textContent =
    share < 1 ? `${megabytes(share * bytes)} of ${megabytes(bytes)} MB` : "Starting the simulation";
}

function uncover() {
  if (document.body.dataset.state === "loading") {
    performance.mark("first-picture");
    document.body.dataset.state = "shown";
    element("actions").disabled = false;
    focusPicture();
  }
}

// focusPicture sends the keys to the window.
function focusPicture() {
  frame.document.querySelector("canvas")?.focus();
}

function listen() {
  addEventListener("hashchange", ({newURL}) => {
    closeNotice();
    openLink(new URL(newURL).hash);
  });
  acceptDrops([window, frame], openFile);
  element("notice-close").addEventListener("click", closeNotice);
  element("share").addEventListener("click", copyLink);
  element("open").addEventListener("click", () => element("file").click());
  element("file").addEventListener("change", async ({target}) => {
    if (target.files.length > 0) {
      await openFile(target.files[0]);
    }
    target.value = ""; // so that the same file can be chosen again
  });
}

// refused returns whether a result has faults, and shows them. A faulty text goes to the editor.
function refused(headline, {faults}, text) {
  if (faults.length === 0) {
    return false;
  }
  if (text && faults.some(({line}) => line > 0) && editor.repair(text)) {
    warn(`${headline} The editor shows its faults.`);
  } else {
    warn([headline, ...faults.slice(0, maxFaultsInNotice).map(({message}) => message)].join("\n"));
  }
  return true;
}

// request returns what opens the present view again, with some members changed.
function request(changes) {
  if (!view || view.recording) {
    return changes; // a recording's strategy may be one that the page does not have
  }
  const {scenario, text, strategies, seed, time, paused} = view;
  return {...(scenario ? {scenario} : {text}), strategies, seed, time, paused, ...changes};
}

async function choose(changes) {
  closeNotice();
  if (!refused("That cannot be run.", await program.open(request(changes)))) {
    focusPicture();
  }
}

async function runText(text) {
  closeNotice();
  // To the program, a request without text means the default scenario.
  if (text.trim() === "") {
    return program.check(text);
  }
  return program.open(request({scenario: undefined, text, time: 0, paused: false}));
}

// openLink returns whether the fragment could be opened.
async function openLink(fragment) {
  const headline = "This link cannot be opened.";
  linksOpening++;
  try {
    const wanted = await address.read(fragment);
    return !refused(headline, await program.open(wanted), wanted.text);
  } catch (error) {
    warn(`${headline} ${error.message}`);
    return false;
  } finally {
    linksOpening--;
  }
}

async function openFile(file) {
  const headline = `${file.name} cannot be opened.`;
  closeNotice();
  if (file.size > maxFileBytes) {
    warn(`${headline} It is larger than ${maxFileBytes >> 20} MB.`);
    return;
  }
  try {
    // Go accepts only arrays of its own frame.
    const bytes = new frame.Uint8Array(await file.arrayBuffer());
    const text = file.size <= maxEditedBytes ? new TextDecoder().decode(bytes) : "";
    const isText = !/[\0\ufffd]/.test(text);
    if (!refused(headline, await program.openFile(file.name, bytes), isText ? text : "")) {
      focusPicture();
    }
  } catch (error) {
    warn(`${headline} ${error.message}`);
  }
}

async function updateAddress() {
  addressTimer = undefined;
  const fragment = await address.write(view);
  if (linksOpening === 0 && fragment !== location.hash) {
    history.replaceState(null, "", location.pathname + location.search + fragment);
  }
}

async function copyLink() {
  const fragment = await address.write(view);
  if (!fragment) {
    warn(`A link cannot hold ${view.recording ? "a recording" : "so large a scenario"}. Send the file instead.`);
    return;
  }
  const link = new URL(fragment, location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    tell("Copied a link to this view and moment.");
  } catch {
    prompt("Copy this link", link); // a page on plain HTTP has no clipboard
  }
  focusPicture();
}
