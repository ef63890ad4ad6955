// Starts the page, or says why it cannot. This is no module, because browsers refuse to load
// modules from a page that was opened as a file, and that case needs a message too.
"use strict";

function showFailure(title, text) {
  document.body.dataset.state = "failed";
  document.getElementById("cover-title").textContent = title;
  document.getElementById("cover-text").textContent = text;
}

// showStop says why the program has stopped. WebGL is probed only now, since a probe holds up the
// page until the browser's graphics have started.
function showStop(message) {
  if (document.body.dataset.state !== "shown" && !document.createElement("canvas").getContext("webgl2")) {
    showLackOfWebGL();
  } else {
    showFailure("Parry has stopped", message);
  }
}

function showLackOfWebGL() {
  showFailure("Parry needs WebGL 2",
    "This browser has none, or has it switched off. Turn on graphics acceleration in its settings, or try another browser.");
}

if (location.protocol === "file:") {
  showFailure("This page needs a web server",
    "Browsers do not run it from a file. Copy its folder to any file host, or use go run ./cmd/parry-web.");
} else if (!window.WebAssembly || !window.DecompressionStream) {
  showFailure("This browser cannot run Parry",
    "It needs WebAssembly and compression streams. Use a current Chrome, Edge, Firefox or Safari.");
} else if (!window.WebGL2RenderingContext) {
  showLackOfWebGL();
} else {
  import("./page.js")
    .then(page => page.start(showStop))
    .catch(error => showFailure("Parry could not start", error.message));
}
