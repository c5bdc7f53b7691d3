import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a command in the project's root and says whether it succeeded. Its output goes to standard error,
 * because standard output belongs to the product.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {boolean}
 */
export function run(command, args, env = process.env) {
  // On Windows, npx is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npx";
  return spawnSync(command, args, { cwd: root, env, shell, stdio: ["ignore", 2, 2] }).status === 0;
}
