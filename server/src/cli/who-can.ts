import { describeAccess } from "@rolegrid/shared/access/sentences";
import { InputError } from "@rolegrid/shared/input-error";
import { nameOf, requireItem } from "@rolegrid/shared/matrix/lookup";
import { holdersOfResource } from "@rolegrid/shared/report/listings";
import { count } from "@rolegrid/shared/text/words";
import { type Command, Option } from "commander";
import { z } from "zod";
import { membersOption, type SourceOptions, sourceCommand } from "./options";
import { labelOf, printJson, printLines } from "./output";
import { loadMembers, loadSource, type MatrixSource } from "./source";
import type { StoredSource } from "./stored-source";

/** The matrix and members at a past moment. A date without a time means the end of that day in UTC. */
function pastOf({ stored }: MatrixSource, date: string): ReturnType<StoredSource["at"]> {
  if (!stored) throw new InputError({ message: "A file has no past.", remedy: "Use --at with a stored matrix." });
  const moment = z.iso.date().safeParse(date).success ? `${date}T23:59:59.999Z` : date;
  if (z.iso.datetime({ offset: true }).safeParse(moment).success) return stored.at(Date.parse(moment));
  throw new InputError({
    place: "--at",
    message: "This is not a date.",
    remedy: "Write it like 2026-03-31, or 2026-03-31T09:00:00Z.",
  });
}

async function whoCan(
  sourceName: string,
  options: SourceOptions & { permission: string; members?: string; at?: string; json?: boolean },
): Promise<void> {
  const source = await loadSource(sourceName, options);
  const past = options.at === undefined ? undefined : await pastOf(source, options.at);
  if (options.at !== undefined && !past) {
    return options.json
      ? printJson({ resource: options.permission, unknown: true })
      : printLines([`Unknown: no members had been loaded by ${options.at}.`]);
  }
  const { matrix } = past ?? source;
  const resource = requireItem(matrix, "resources", options.permission);
  const allMembers = past?.members ?? (await loadMembers(options.members, [source]));
  const { roles, members } = holdersOfResource(matrix, resource, allMembers);
  if (options.json) return printJson({ resource: resource.key, roles, members });
  printLines([
    `${count(roles.length, "role has", "roles have")} ${nameOf(resource)}.`,
    ...roles.map((role) => `  ${labelOf(role)}: ${describeAccess(matrix, role.access)}`),
    ...(members ? [`${count(members.length, "member has", "members have")} it.`] : []),
    ...(members ?? []).map(
      ({ id, name, access }) => `  ${labelOf({ key: id, name })}: ${describeAccess(matrix, access)}`,
    ),
  ]);
}

export function addWhoCan(program: Command): void {
  sourceCommand(
    program,
    "who-can <source>",
    "list the roles and members that have a permission",
    "who-can matrix.json --permission world:delete --members members.csv",
  )
    .requiredOption("--permission <key>", "the resource")
    .addOption(membersOption())
    .addOption(
      new Option("--at <date>", "with the version and the members at the end of that day (UTC)").conflicts("members"),
    )
    .option("--json", "print JSON")
    .action(whoCan);
}
