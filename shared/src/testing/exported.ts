import { transformSync } from "esbuild";
import { exportCasl } from "../export/libraries/casl";
import { exportNext } from "../export/next/next";
import { peer } from "../export/testing/project";

const compiled = new Map();

/** Compiled without type checks, and once for the files that are the same for every matrix below their header. */
function compile(content) {
  const source = content.replace(/^(\/\/.*\n)+/, "");
  if (!compiled.has(source)) {
    const { code } = transformSync(source, { loader: "ts", format: "cjs" });
    compiled.set(source, new Function("module", "require", code));
  }
  return compiled.get(source);
}

/** The matrix's exports, running against the real Next.js and CASL. */
export function runExports(matrix) {
  const files = [...exportNext(matrix, {}).files, ...exportCasl(matrix, {}).files];
  const modules = new Map();
  function load(name) {
    if (!name.startsWith("./")) return peer(name);
    const fileName = `${name.slice(2).replace(/\.js$/, "")}.ts`;
    if (!modules.has(fileName)) {
      modules.set(fileName, {});
      compile(files.find((file) => file.name === fileName).content)(modules.get(fileName), load);
    }
    return modules.get(fileName).exports;
  }
  return { ...load("./permissions"), ...load("./next-guards"), ...load("./next-routes"), ...load("./casl-rules") };
}
