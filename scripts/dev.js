// Runs the server from its source, restarting on save, behind Vite, which reloads the pages on save.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { createServer } from "vite";
import { root } from "./run.js";

const port = Number(process.env.PORT ?? 4600);
const apiAddress = `http://127.0.0.1:${port + 1}`;
const pageAddress = `http://127.0.0.1:${port}`;

const vite = await createServer({
  root: join(root, "web"),
  // The Host header stays the page's own, which the server compares with Origin.
  server: {
    host: "127.0.0.1",
    port,
    strictPort: true,
    proxy: { "/api/": { target: apiAddress, changeOrigin: false } },
  },
});
await vite.listen();

const watch = [
  "node_modules/tsx/dist/cli.mjs",
  "watch",
  "--clear-screen=false",
  "--import",
  "./scripts/from-source.js",
  "server/src/cli/main.ts",
];
const server = spawn(process.execPath, [...watch, "serve", "--port", String(port + 1), ...process.argv.slice(2)], {
  cwd: root,
  stdio: ["ignore", "pipe", "inherit"],
});
createInterface(server.stdout).on("line", (line) => console.log(line.replace(apiAddress, pageAddress)));
server.on("exit", (code) => process.exit(code ?? 0));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill());
