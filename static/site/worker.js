// The worker in which Python runs. Its first message says where the files are, and each later one
// is a request.

class DownloadError extends Error {}

const network = fetch;
let downloaded = 0;
let sizes; // of the big files, by name

/** The file as a stream, whose progress is reported. */
async function download(address) {
  const response = await network(address).catch(() => null);
  if (!response?.ok) throw new DownloadError(address);
  const reader = response.body.getReader();
  return new ReadableStream({
    async start(stream) {
      try {
        const chunks = [];
        for (let chunk; !(chunk = await reader.read()).done; ) {
          downloaded += chunk.value.length;
          chunks.push(chunk.value);
          postMessage({ kind: "progress", bytes: downloaded });
          stream.enqueue(chunk.value);
        }
        const file = new Blob(chunks);
        if (file.size !== sizes[address.split("/").pop()]) throw new Error("The host has only a part of the file");
        stream.close();
        postMessage({ kind: "downloaded", address, file });
      } catch {
        stream.error(new DownloadError(address));
      }
    },
  });
}

/** See `Payload` in payload.py. */
function unpack(FS, bytes) {
  let start = bytes.indexOf(10) + 1;
  const folders = new Set();
  for (const [path, length] of JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)))) {
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) FS.mkdirTree(folder);
    folders.add(folder);
    FS.writeFile(path, bytes.subarray(start, (start += length)), { canOwn: true });
  }
}

const script = (address) => import(address).catch(() => Promise.reject(new DownloadError(address)));
const whole = (stream) => new Response(stream).arrayBuffer();

async function start({ runtime, release, prefix, publicOrigin }) {
  // Pyodide waits for ever if one of its own downloads fails, so it is given what is fetched here.
  // That also supplies the type for WebAssembly, which some hosts do not know.
  const wasm = download(`${runtime}pyodide.asm.wasm`).then((stream) =>
    WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } })),
  );
  const [{ loadPyodide }, { default: createPyodideModule }, module, library, app] = await Promise.all([
    script(`${runtime}pyodide.js`),
    script(`${runtime}pyodide.asm.js`),
    wasm,
    download(`${release}stdlib.zip`).then(whole),
    download(`${release}app.bin`).then((stream) => whole(stream.pipeThrough(new DecompressionStream("gzip")))),
  ]);
  self.fetch = async (address) => new Response(String(address).endsWith("stdlib.zip") ? library : null);
  WebAssembly.instantiateStreaming = async (_, imports) => ({ module, instance: await WebAssembly.instantiate(module, imports) });
  const python = await loadPyodide({
    indexURL: runtime,
    stdLibURL: `${release}stdlib.zip`,
    lockFileContents: { info: { abi_version: "2026_0", arch: "wasm32", python: "3.14.2" }, packages: {} }, // no package is ever fetched
    packageBaseUrl: runtime,
    createPyodideModule,
    env: { PYTHONPATH: "/lib/python3.14:/app" },
    fsInit: async (FS) => unpack(FS, new Uint8Array(app)),
  });
  const answerer = python.runPython(`
import gc
gc.disable()  # importing makes much that lasts, and no garbage
from explorer.web.site.answering import Answerer
Answerer`)(location.origin, prefix, publicOrigin);
  python.runPython("gc.freeze(); gc.enable()");
  return answerer;
}

function isRevoked(ticket) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", ticket, false);
    request.send();
    return request.status !== 200;
  } catch {
    return true;
  }
}

function answer(answerer, { address, kind, ticket }) {
  const found = answerer.answer(address, kind, () => isRevoked(ticket));
  const [status, mediaType, disposition, redirected, body] = found.toJs();
  found.destroy();
  postMessage({ kind: "answer", status, mediaType, disposition, redirected, body }, [body.buffer]);
}

function report(error) {
  console.error(error);
  // A broken stream reaches us as a TypeError, whatever broke it.
  const reason = error instanceof DownloadError || error instanceof TypeError
    ? "The explorer could not be downloaded. Check your connection, and load the page again."
    : "Python stopped in this browser, which may be too old or short of memory. Load the page again, or try another browser.";
  postMessage({ kind: "failed", reason });
}

self.onmessage = async ({ data: settings }) => {
  try {
    sizes = settings.sizes;
    const answerer = await start(settings);
    self.onmessage = ({ data }) => {
      try {
        answer(answerer, data);
      } catch (error) {
        report(error);
      }
    };
    postMessage({ kind: "ready" });
  } catch (error) {
    report(error);
  }
};
