// Writes dist/: the command line and server, the library, the web app, the migrations, and what describes them.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build as buildWithEsbuild } from "esbuild";
import { build as buildWithVite } from "vite";
import { writeDeclarations } from "./declarations.js";
import { noticesFor } from "./notices.js";
import { precompress } from "./precompress.js";
import { root } from "./run.js";

const dist = join(root, "dist");

/**
 * Zod's messages in sixty languages are never shown, and every command would parse them as it starts.
 * @type {import("esbuild").Plugin}
 */
const englishOnly = {
  name: "english-only",
  setup: (build) =>
    build.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    })),
};

/**
 * The files in shared/exported-code are imported as text, with Vite's `?raw` suffix.
 * @type {import("esbuild").Plugin}
 */
const exportedCodeAsText = {
  name: "exported-code-as-text",
  setup: (build) =>
    build.onLoad({ filter: /exported-code/ }, ({ path, suffix }) =>
      suffix === "?raw" ? { contents: readFileSync(path), loader: "text" } : undefined,
    ),
};

/**
 * Returns the files that went into the bundle.
 * @param {Record<string, string>} entryPoints
 * @param {string} outdir
 */
async function bundle(entryPoints, outdir) {
  const { metafile } = await buildWithEsbuild({
    absWorkingDir: root,
    entryPoints,
    outdir,
    bundle: true,
    // Each dynamic import is a file of its own, so a command on files never loads the server.
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    external: ["better-sqlite3", "oxc-parser", "oxc-transform"],
    // The CommonJS packages in the bundle call require.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
    plugins: [englishOnly, exportedCodeAsText],
    metafile: true,
    logLevel: "warning",
  });
  return Object.keys(metafile.inputs).map((path) => join(root, path));
}

/** Returns the files that went into the web app. */
async function bundleWeb() {
  // The style sheet imports these, where no plugin sees it. Vite adds a loader of its own to the code.
  const inputs = ["tailwindcss", "@fontsource-variable/inter", "vite"].map((name) =>
    join(root, "web/node_modules", name, "package.json"),
  );
  /** @type {import("vite").Plugin} */
  const listInputs = {
    name: "list-inputs",
    renderChunk: (_code, chunk) => void inputs.push(...chunk.moduleIds),
  };
  await buildWithVite({
    root: join(root, "web"),
    logLevel: "warn",
    plugins: [listInputs],
    worker: { plugins: () => [listInputs] },
    build: { outDir: join(dist, "web") },
  });
  return inputs;
}

rmSync(dist, { recursive: true, force: true });

const bundled = [
  ...(await bundle({ cli: "server/src/cli/main.ts", worker: "server/src/app/workers/worker.ts" }, dist)),
  ...(await bundle({ index: "shared/src/library/index.ts" }, join(dist, "library"))),
  ...(await bundleWeb()),
];
precompress(join(dist, "web/assets"));
writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), noticesFor(bundled));
cpSync(join(root, "drizzle"), join(dist, "drizzle"), { recursive: true });

const { matrixJsonSchema } = await import(pathToFileURL(join(dist, "library/index.js")).href);
writeFileSync(join(dist, "matrix.schema.json"), `${JSON.stringify(matrixJsonSchema(), null, 2)}\n`);
writeDeclarations(join(root, "shared/src"), "library/index", join(dist, "types"), matrixJsonSchema());
