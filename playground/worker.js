// Runs the command, each time in fresh memory and a fresh folder. assemble.py puts before this the
// command as WebAssembly in base 64, and Emscripten's loader.
/* global createBerge, WASM, DecompressionStream */
"use strict";

const MB = 1e6;
const MOST_FILE_BYTES = 500 * MB; // of each input, unpacked, and of all outputs together
const MOST_PRINTED_BYTES = 0.1 * MB;
const NO_SPACE = 51; // ENOSPC
const LIMIT = 3; // the command's exit status

function fromBase64(text) {
  const codes = atob(text);
  const bytes = new Uint8Array(codes.length);
  for (let i = 0; i < codes.length; i++) bytes[i] = codes.charCodeAt(i);
  return bytes;
}

const compiled = WebAssembly.compile(fromBase64(WASM));

/** A file that cannot be given to the command, with the exit status that it would have used. */
class Refusal extends Error {
  constructor(status, file, cause) {
    super(`${file.name}: ${cause}\n`);
    this.status = status;
  }
}

function requireRoom(file, bytes) {
  if (bytes > MOST_FILE_BYTES)
    throw new Refusal(LIMIT, file, `it holds more than the limit of ${MOST_FILE_BYTES / MB} MB`);
}

async function gunzip(file) {
  const reader = file.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const damaged = () => {
    throw new Refusal(2, file, "the gzip data is damaged, truncated or in several parts, " +
      "so the browser cannot unpack it");
  };
  const parts = [];
  let size = 0;
  for (let part; !(part = await reader.read().catch(damaged)).done; parts.push(part.value))
    requireRoom(file, (size += part.value.length));
  const bytes = new Uint8Array(size);
  for (const part of parts.reverse()) bytes.set(part, (size -= part.length));
  return bytes;
}

async function contents(file) {
  requireRoom(file, file.size);
  const bytes = new Uint8Array(await file.arrayBuffer().catch(() => {
    throw new Refusal(2, file, "cannot read: it is a folder, or has changed; choose it again");
  }));
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(file) : bytes;
}

/** Collects the first bytes of a standard stream. */
function printer() {
  const bytes = new Uint8Array(MOST_PRINTED_BYTES);
  let count = 0;
  return {
    put: (byte) => (bytes[count++] = byte),
    text: () =>
      new TextDecoder().decode(bytes.subarray(0, count)) +
      (count > bytes.length ? "…\n(The rest is left out.)\n" : ""),
  };
}

/** Has the folder act as a full disk in good time, for a browser ends a tab that takes too much. */
function limitWriting(FS) {
  const write = FS.write;
  let written = 0;
  FS.write = (stream, buffer, offset, length, ...rest) => {
    if (FS.isFile(stream.node.mode) && (written += length) > MOST_FILE_BYTES)
      throw new FS.ErrnoError(NO_SPACE);
    return write(stream, buffer, offset, length, ...rest);
  };
}

async function run({ catalogue, words, files }) {
  const module = await compiled;
  const out = printer();
  const err = printer();
  let status = null;
  const berge = await createBerge({
    instantiateWasm: (imports, done) => {
      const instance = new WebAssembly.Instance(module, imports);
      done(instance, module);
      return instance.exports;
    },
    stdin: () => null,
    stdout: out.put,
    stderr: err.put,
    printErr: () => {}, // the loader's remarks; the command reports a lack of memory itself
    onExit: (code) => (status = code),
  });
  const { FS } = berge;
  FS.ignorePermissions = true; // under Emscripten's umask, nobody may read a new file
  FS.mkdir("/playground");
  FS.chdir("/playground");
  for (const file of files) FS.writeFile(file.name, await contents(file), { canOwn: true });
  limitWriting(FS);

  if (catalogue) berge._print_catalogue();
  else berge.callMain(words);

  const isOutput = (name) => FS.isFile(FS.stat(name).mode) && !files.some((f) => f.name === name);
  const outputs = FS.readdir(".").filter(isOutput).map((n) => new File([FS.readFile(n)], n));
  return { status, stdout: out.text(), stderr: err.text(), files: outputs };
}

self.onmessage = async ({ data }) => {
  try {
    self.postMessage(await run(data));
  } catch (error) {
    self.postMessage(error instanceof Refusal
      ? { status: error.status, stdout: "", stderr: error.message, files: [] }
      : { failure: String(error.message || error) });
  }
};
