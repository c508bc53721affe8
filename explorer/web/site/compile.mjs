// node compile.mjs RUNTIME SCRATCH: runs compiling.py on SCRATCH/sources, and keeps what it makes.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [runtime, scratch] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(runtime, "pyodide.mjs")));
const { FS, runPython } = await loadPyodide({ indexURL: runtime, env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });

function copy(source, target) {
  FS.mkdir(target);
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const [from, to] = [join(source, entry.name), `${target}/${entry.name}`];
    if (entry.isDirectory()) copy(from, to);
    else FS.writeFile(to, readFileSync(from));
  }
}

copy(join(scratch, "sources"), "/app");
try {
  runPython(`
import sys
sys.path.insert(0, "/app")
from explorer.web.site.compiling import main
main()`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
for (const name of ["app.bin", "stdlib.zip"]) writeFileSync(join(scratch, name), FS.readFile(`/tmp/${name}`));
