import { execFile } from "node:child_process";
import { InputError } from "@rolegrid/shared/input-error";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { type Report, reportSchema } from "../../analyzer/report";
import { MINUTE } from "../../platform/durations";
import { CLI_FILE } from "../../platform/paths";

function auditInChildProcess(zip: Uint8Array): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const args = ["--max-old-space-size=2048", CLI_FILE, "audit", "-", "--json"];
    const options = { env: {}, timeout: 2 * MINUTE, killSignal: "SIGKILL", maxBuffer: LIMITS.fileBytes } as const;
    const child = execFile(process.execPath, args, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const childMessage = error.code === 2 ? /^error: (?:standard input: )?(.*)/m.exec(stderr)?.[1] : undefined;
      const problem = childMessage
        ? { message: childMessage, remedy: "" }
        : {
            message: "The audit of this zip did not finish.",
            remedy: "Run rolegrid audit on the folder, with --send.",
          };
      reject(new InputError(problem));
    });
    // Ignore a broken pipe: if the child exits early, the callback above reports why.
    child.stdin?.on("error", () => {}).end(zip);
  });
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Audits one zip at a time, each in a child process, because hostile input could crash or hang the native parser. The
 * zip is piped to the child, so it never reaches the disk.
 */
export async function auditZip(zip: Uint8Array): Promise<Report> {
  const result = queue.then(() => auditInChildProcess(zip));
  queue = result.catch(() => {});
  const { data } = reportSchema.safeParse(JSON.parse(`${await result}`));
  if (data?.routes.length) return data;
  throw new InputError({
    message: data ? "No route of Next.js, Express or Hono was found in this zip." : "Its report is too large to keep.",
    remedy: "Pack one application's folder, the one with its package.json.",
  });
}
