// The page's side of the worker that runs the command. There is one run at a time.
/* global built */
/* exported engine, Stopped */
"use strict";

class Stopped extends Error {}

const engine = (() => {
  let source = null;
  let worker = null;
  let pending = null; // the resolve and reject of the run under way

  function settle(how, value) {
    const run = pending;
    pending = null;
    if (run) run[how](value);
  }

  function discardWorker() {
    if (worker) worker.terminate();
    worker = null;
  }

  function fail(reason) {
    discardWorker();
    settle("reject", new Error(`The browser could not run Berge: ${reason}`));
  }

  // A page opened from the disk may load no worker from a file, but may make one of a blob.
  function startWorker() {
    source = source || URL.createObjectURL(new Blob([built.worker], { type: "text/javascript" }));
    worker = new Worker(source);
    worker.onmessage = ({ data }) => (data.failure ? fail(data.failure) : settle("resolve", data));
    worker.onerror = (event) => fail(event.message || "its worker did not start");
  }

  /** Ends the run under way, if any, whose promise then fails with Stopped. */
  function stop() {
    if (!pending) return;
    discardWorker();
    settle("reject", new Stopped());
  }

  function ask(request) {
    stop();
    return new Promise((resolve, reject) => {
      if (!worker) startWorker();
      pending = { resolve, reject };
      worker.postMessage(request);
    });
  }

  return {
    stop,
    /** The problems, as catalogue.c describes them. */
    catalogue: async () => JSON.parse((await ask({ catalogue: true, files: [] })).stdout),
    /** Runs `berge WORDS` in a folder of these files. Gives {status, stdout, stderr, files}, with
     * the files that it wrote. */
    run: (words, files) => ask({ words, files }),
  };
})();
