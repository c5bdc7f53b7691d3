import { validate } from "@rolegrid/shared/matrix/validate";
import { count } from "@rolegrid/shared/text/words";
import type { Command } from "commander";
import { DATA_FOLDER_ACTOR } from "../features/activity/actor";
import { type ErasureRequest, type ErasureResult, erasureRequestSchema } from "../features/erasure/schemas";
import { collect, type SourceOptions, sourceCommand } from "./options";
import { printJson, printLines } from "./output";

async function erase(slug: string, request: ErasureRequest, options: SourceOptions): Promise<ErasureResult> {
  if (options.server) return (await import("./remote")).forgetOnServer(options.server, options.token, slug, request);
  const [{ openUntilExit }, { forgetMember }] = await Promise.all([
    import("./stored"),
    import("../features/erasure/forget-member"),
  ]);
  return forgetMember(openUntilExit(options.data), DATA_FOLDER_ACTOR, slug, request, { seesWholeInstall: true });
}

async function forget(
  slug: string,
  id: string,
  options: SourceOptions & { also?: string[]; json?: boolean },
): Promise<void> {
  const result = await erase(slug, validate(erasureRequestSchema, { id, also: options.also }), options);
  if (!result.isPurged) process.exitCode = 1;
  if (options.json) return printJson(result);
  const { pseudonym, wasMember, changed, remaining } = result;
  const counts = [
    count(changed.memberRows, "member record"),
    count(changed.entries, "activity entry", "activity entries"),
    count(changed.versions, "version"),
    count(changed.reviewItems, "access review item"),
    count(changed.usageRows, "usage total"),
    count(changed.messages, "message"),
    count(changed.texts, "other text"),
  ];
  printLines([
    `Erased from ${slug}. They appear as ${pseudonym} from now on${wasMember ? ", and are no longer a member" : ""}.`,
    `Changed: ${counts.join(", ")}.`,
    "What remains:",
    ...remaining.map((sentence) => `- ${sentence}`),
  ]);
}

export function addMembers(program: Command): void {
  const members = program.command("members").description("manage the members of a stored matrix");
  sourceCommand(
    members,
    "forget <slug> <id>",
    "erase one person's id, name and email from everything stored about a matrix; it cannot be undone",
    "members forget shop member-1",
  )
    .option("--also <text>", "another spelling to replace in titles, reasons and comments; repeatable", collect)
    .option("--json", "print JSON")
    .action(forget);
}
