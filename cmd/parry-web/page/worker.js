// A worker computes one job, such as a run, with the module that the page has compiled.
// It is sent the module first, so that it can get ready before its job is known.
importScripts("wasm_exec.js");

const go = new Go();
let instance;

addEventListener("message", ({data: module}) => {
  instance = WebAssembly.instantiate(module, go.importObject);
  addEventListener("message", work, {once: true});
}, {once: true});

async function work({data: job}) {
  globalThis.parryJob = job;
  try {
    await go.run(await instance);
  } catch (error) {
    reportError(error); // unlike a rejected promise, this reaches the page
  }
}
