import { type Location, locationName } from "@rolegrid/shared/access/locations";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { InputError } from "@rolegrid/shared/input-error";
import { nameOf, requireItem } from "@rolegrid/shared/matrix/lookup";
import type { Matrix, Resource } from "@rolegrid/shared/matrix/schema";
import { scopeChain } from "@rolegrid/shared/matrix/scopes";
import { type Holder, holdersOfResource } from "@rolegrid/shared/report/listings";
import { count } from "@rolegrid/shared/text/words";
import { type Command, Option } from "commander";
import { z } from "zod";
import { membersOption, type SourceOptions, sourceCommand } from "./options";
import { labelOf, printJson, printLines } from "./output";
import { locationFrom, scopeOption } from "./scope-option";
import { loadMembers, loadSource, type MatrixSource } from "./source";
import type { StoredSource } from "./stored-source";

interface Options extends SourceOptions {
  permission: string;
  scope?: string[];
  members?: string;
  at?: string;
  json?: boolean;
}

function requireStored({ stored }: MatrixSource): StoredSource {
  if (stored) return stored;
  throw new InputError({ message: "A file has no past.", remedy: "Use --at with a stored matrix." });
}

/** A date without a time means the end of that day in UTC. */
function parseMoment(date: string): number {
  const moment = z.iso.date().safeParse(date).success ? `${date}T23:59:59.999Z` : date;
  if (z.iso.datetime({ offset: true }).safeParse(moment).success) return Date.parse(moment);
  throw new InputError({
    place: "--at",
    message: "This is not a date.",
    remedy: "Write it like 2026-03-31, or 2026-03-31T09:00:00Z.",
  });
}

function describeHolder(matrix: Matrix, { id, name, access, locations = [] }: Holder): string {
  const isPerLocation = locations.some(({ scope }) => locationName(scope));
  const accesses = isPerLocation
    ? locations.map(
        (at) =>
          `${describeAccess(matrix, at.access)} ${locationName(at.scope) ? `in ${locationName(at.scope)}` : "everywhere"}`,
      )
    : [describeAccess(matrix, access)];
  return `  ${labelOf({ key: id, name })}: ${accesses.join("; ")}`;
}

/** Says what the list leaves out when the location is wider than the resource's scope, or not part of its chain. */
function locationNotes(matrix: Matrix, resource: Resource, location: Location): string[] {
  const chain = scopeChain(matrix, resource.scope);
  if (!chain[0] || !Object.hasOwn(location, chain[0].key))
    return [`${nameOf(resource)} is not in that scope, so only global roles count.`];
  const inner = chain.find(({ key }) => !Object.hasOwn(location, key));
  return inner
    ? [`Roles that are held per ${nameOf(inner)} are left out. Add --scope ${inner.key}=ID to count them.`]
    : [];
}

async function whoCan(sourceName: string, options: Options): Promise<void> {
  const source = await loadSource(sourceName, options);
  const now = options.at === undefined ? Date.now() : parseMoment(options.at);
  const past = options.at === undefined ? undefined : await requireStored(source).at(now);
  if (options.at !== undefined && !past) {
    return options.json
      ? printJson({ resource: options.permission, unknown: true })
      : printLines([`Unknown: no members had been loaded by ${options.at}.`]);
  }
  const { matrix } = past ?? source;
  const resource = requireItem(matrix, "resources", options.permission);
  const location = locationFrom(matrix, options.scope);
  const allMembers = past?.members ?? (await loadMembers(options.members, [source]));
  const { roles, members } = holdersOfResource(matrix, resource, allMembers, { location, now });
  if (options.json) return printJson({ resource: resource.key, scope: location, roles, members });
  printLines([
    `${count(roles.length, "role has", "roles have")} ${nameOf(resource)}.`,
    ...roles.map((role) => `  ${labelOf(role)}: ${describeAccess(matrix, role.access)}`),
    ...(members
      ? [`${count(members.length, "member has", "members have")} it${location ? ` in ${locationName(location)}` : ""}.`]
      : []),
    ...(members ?? []).map((member) => describeHolder(matrix, member)),
    ...(members && location ? locationNotes(matrix, resource, location) : []),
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
    .addOption(scopeOption())
    .addOption(membersOption())
    .addOption(
      new Option("--at <date>", "with the version and the members at the end of that day (UTC)").conflicts("members"),
    )
    .option("--json", "print JSON")
    .action(whoCan);
}
