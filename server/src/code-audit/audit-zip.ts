import { execFile } from "node:child_process";
import { InputError } from "@rolegrid/shared/input-error";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { type Report, reportSchema } from "../analyzer/report";
import { MINUTE } from "../durations";
import { CLI_FILE } from "../paths";

function auditApart(zip: Uint8Array): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const args = ["--max-old-space-size=2048", CLI_FILE, "audit", "-", "--json"];
    const options = { env: {}, timeout: 2 * MINUTE, killSignal: "SIGKILL", maxBuffer: LIMITS.fileBytes } as const;
    const child = execFile(process.execPath, args, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const said = error.code === 2 ? /^error: (?:standard input: )?(.*)/m.exec(stderr)?.[1] : undefined;
      const problem = said
        ? { message: said, remedy: "" }
        : {
            message: "The audit of this zip did not finish.",
            remedy: "Run rolegrid audit on the folder, with --send.",
          };
      reject(new InputError(problem));
    });
    // A child that has given up reads no further, and says why above.
    child.stdin?.on("error", () => {}).end(zip);
  });
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * One at a time, and each in a process of its own: the parser is native code, which hostile input could crash or
 * keep busy. The zip goes through a pipe, so nothing of it reaches the disk.
 */
export async function auditZip(zip: Uint8Array): Promise<Report> {
  const turn = queue.then(() => auditApart(zip));
  queue = turn.catch(() => {});
  const { data } = reportSchema.safeParse(JSON.parse(`${await turn}`));
  if (data?.routes.length) return data;
  throw new InputError({
    message: data ? "No route of Next.js, Express or Hono was found in this zip." : "Its report is too large to keep.",
    remedy: "Pack one application's folder, the one with its package.json.",
  });
}
