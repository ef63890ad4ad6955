//go:build js

// Command app is the window as a WebAssembly program. One module plays two parts: in the page it
// shows the window, and in a Web Worker it computes one job for the page, such as a run.
//
// # In the page
//
// Ebitengine appends a canvas to the document's body, and gives it the body's size. Before it runs
// the program, the page sets globalThis.parryHost to an object with these functions:
//
//	ready(program)        the program can be called; there is no window until its first open
//	startWorker(job)      returns an unused Worker that has been sent the module and the job
//	drawn()               the first picture of a run is on the canvas
//	changed(view)         what is on show has changed; at most four times a second
//	download(name, bytes) hands the viewer a file, given as a Uint8Array
//	failed(message)       the window cannot go on, as when there is no WebGL
//
// The program has these members. Each function returns a Promise of a result.
//
//	scenarios             the names of the built-in scenarios
//	strategies            the names of the strategies on offer
//	offer(name, text)     adds a scenario of the site's own, which open then knows by that name
//	check(text)           only reads a scenario
//	open(request)         shows a scenario
//	openFile(name, bytes) shows a recording, or a scenario with the present strategies and seed
//
// A result is {faults, warnings}, two lists of {line, field, cause, message}. Line 0 is no line,
// and the message says all of it. After a fault, what was on show stays.
//
// A request has these members, all optional:
//
//	scenario    the name of a built-in or offered scenario; the default is outpost
//	text        a scenario as YAML or JSON, in place of the name
//	strategies  one or two, each with any options; the default is rolling
//	seed        decimal digits in a string, since a number cannot hold every seed; the default is 1
//	time        the moment in seconds
//	paused      whether to stay at that moment
//
// A view has all members of a request, so it opens the same view again. Its text is always the
// scenario on show, what-ifs included, and its scenario is "" unless that is a named one unchanged.
// A view also has:
//
//	title           the scenario's own name
//	recording       true for a recording, which no request can open
//	computed        the simulated seconds that are ready in all runs on show
//	ended           true once no more will come
//	computeSeconds  the real seconds from the start of these runs until now, or until they ended
//	error           why a run failed, or ""
//
// # In a worker
//
// The worker's script, page/worker.js, sets globalThis.parryJob to the job, a string, and runs the
// program. The program in the page does the rest: it listens to the worker, and terminates it.
package main
