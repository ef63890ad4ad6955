// Downloads the WebAssembly program and starts it in the window's frame.
// internal/app/doc.go says what the program and the page offer each other.

const gzipFirstByte = 0x1f;

// get fetches one of the site's files.
export async function get(name, options) {
  const response = await fetch(name, options);
  if (!response.ok) {
    throw new Error(`The host answered ${response.status} for ${name}.`);
  }
  return response;
}

// compile downloads, unpacks and compiles the program in one pass, and reports the share that has come.
export async function compile({file, packedBytes, bytes}, progress) {
  const reader = (await get(file)).body.getReader();
  let chunk = await reader.read();
  // Some hosts label a .gz file so that the browser has unpacked it already.
  const packed = chunk.value?.[0] === gzipFirstByte;
  let received = 0;
  let stream = new ReadableStream({
    async pull(controller) {
      if (chunk.done) {
        controller.close();
        return;
      }
      received += chunk.value.length;
      progress(Math.min(1, received / (packed ? packedBytes : bytes)));
      controller.enqueue(chunk.value);
      chunk = await reader.read();
    },
  });
  if (packed) {
    stream = stream.pipeThrough(new DecompressionStream("gzip"));
  }
  try {
    const headers = {"Content-Type": "application/wasm"};
    return await WebAssembly.compileStreaming(new Response(stream, {headers}));
  } catch (error) {
    throw new Error(`The program did not arrive whole. Try reloading the page. (${error.message})`);
  }
}

// loadFrame resolves to the frame's global object once its document is there.
export function loadFrame(frame) {
  return new Promise((resolve, reject) => {
    frame.addEventListener("load", () => {
      if (frame.contentDocument && frame.contentWindow.Go) {
        resolve(frame.contentWindow);
      } else {
        reject(new Error("The host did not deliver window.html and wasm_exec.js, or forbids frames."));
      }
    }, {once: true});
    frame.src = "window.html";
  });
}

// launch runs the module in the frame, and resolves to the program once that can be called.
// The spare is a worker that has yet to be sent anything, and gets the first job.
export async function launch(module, frame, spare, host) {
  const prepare = worker => {
    worker.postMessage(module);
    return worker;
  };
  prepare(spare);
  const go = new frame.Go();
  const instance = await frame.WebAssembly.instantiate(module, go.importObject);
  return new Promise(ready => {
    frame.parryHost = {
      ...host,
      ready,
      startWorker(job) {
        const worker = spare ?? prepare(newWorker(frame));
        spare = undefined;
        worker.postMessage(job);
        return worker;
      },
    };
    go.run(instance).then(
      () => host.failed("The program has ended. Reload the page to start it again."),
      error => host.failed(error.message));
  });
}

// newWorker starts a worker of the frame's, since Go accepts only arrays of its own frame.
export function newWorker(frame) {
  return new frame.Worker("worker.js");
}
