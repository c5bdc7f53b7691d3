import { count } from "@rolegrid/shared/text/words";
import { type Command, InvalidArgumentError } from "commander";
import type { Erasure } from "../features/activity/erasures";
import { command, type DataOption } from "./options";
import { printJson, printLines } from "./output";

function parseHash(text: string): string {
  if (/^[\da-f]{64}$/i.test(text.trim())) return text.trim().toLowerCase();
  throw new InvalidArgumentError("Give the whole hash that an earlier verify printed.");
}

function describeErasure({ entry, at, actorName, entries, versions }: Erasure): string {
  const redacted = `${count(entries, "entry", "entries")} and ${count(versions, "version")}`;
  return `The erasure in entry ${entry}, by ${actorName} at ${new Date(at).toISOString()}, redacted ${redacted}.`;
}

async function run({ data, expect, json }: DataOption & { expect?: string; json?: boolean }): Promise<void> {
  const [{ openUntilExit }, { verifyDatabase }] = await Promise.all([
    import("./stored"),
    import("../features/verification/verify-database"),
  ]);
  const verification = verifyDatabase(openUntilExit(data), expect);
  const { faults, entries, versions, newestHash, erasures } = verification;
  if (faults.length > 0) process.exitCode = 1;
  if (json) return printJson(verification);
  if (faults.length > 0) return printLines(faults);
  printLines([
    `${count(entries, "activity entry", "activity entries")} and ${count(versions, "version")} are intact.`,
    "Accounts, approvals, deployments, access reviews and settings agree with the log.",
    ...erasures.map(describeErasure),
    ...(newestHash ? [`Newest hash: ${newestHash}`, "Keep it elsewhere, and pass it to --expect next time."] : []),
  ]);
}

export function addVerify(program: Command): void {
  command(
    program,
    "verify",
    "check the activity log and the versions, and that the stored data agrees with the log",
    "verify --data /var/lib/rolegrid",
  )
    .option("--expect <hash>", "a hash from an earlier run, which must still be in the chain", parseHash)
    .option("--json", "print JSON")
    .action(run);
}
