import { idsFor, type RoleHolder } from "@rolegrid/shared/access/assignments";
import type { Facts } from "@rolegrid/shared/access/conditions";
import { decide, rolesThatWouldGive } from "@rolegrid/shared/access/decide";
import { heldRole } from "@rolegrid/shared/access/hierarchy";
import type { Location } from "@rolegrid/shared/access/locations";
import { parseLocation } from "@rolegrid/shared/access/parse-location";
import { describeCondition, describeExplanation } from "@rolegrid/shared/access/sentences";
import { uncountedAssignments } from "@rolegrid/shared/access/uncounted";
import { InputError, within } from "@rolegrid/shared/input-error";
import { parseExactJson } from "@rolegrid/shared/matrix/exact-json";
import { nameOf, requireItem } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { hasScopes, scopeChain } from "@rolegrid/shared/matrix/scopes";
import { validate } from "@rolegrid/shared/matrix/validate";
import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { count, listOf, quote } from "@rolegrid/shared/text/words";
import type { Command } from "commander";
import { z } from "zod";
import { collect, membersOption, type SourceOptions, sourceCommand } from "./options";
import { printJson, printLines } from "./output";
import { locationFrom, scopeOption } from "./scope-option";
import { loadMembers, loadSource, type MatrixSource } from "./source";

interface Options extends SourceOptions {
  permission: string;
  role?: string[];
  userId?: string;
  scope?: string[];
  context?: string;
  members?: string;
  json?: boolean;
}

const MAX_UNCOUNTED = 10;

const attributes = z.record(z.string(), z.unknown()).optional();
const contextSchema = z.strictObject({
  scope: attributes,
  user: attributes,
  record: attributes,
  request: attributes,
  conditions: z.record(z.string(), z.boolean()).optional(),
});

function parseContext(matrix: Matrix, text: string, location?: Location): Facts & { scope?: Location } {
  try {
    const knownFields = Object.keys(contextSchema.shape);
    const { scope, ...facts } = validate(contextSchema, parseExactJson(text), { knownFields });
    if (scope && location)
      throw new InputError({ message: "The scope is given twice.", remedy: "Give it here or with --scope." });
    return { ...facts, scope: scope ? parseLocation(matrix, Object.entries(scope)) : location };
  } catch (error) {
    throw within("--context", error);
  }
}

/** The roles to check, or undefined for a visitor who is not signed in. Those from `--role` are held at the location. */
async function heldRoles(
  source: MatrixSource,
  { role, userId, members }: Options,
  scope?: Location,
): Promise<RoleHolder | undefined> {
  if (role) {
    const keys = role.map((key) =>
      heldRole(source.matrix.roles, key) ? key : requireItem(source.matrix, "roles", key).key,
    );
    return scope ? { roles: [], scopedRoles: keys.map((key) => ({ role: key, scope })) } : { roles: keys };
  }
  if (userId === undefined) return undefined;
  const people = (await loadMembers(members, [source])) ?? [];
  const member = people.find(({ id }) => id === userId);
  if (member) return { roles: member.roles, scopedRoles: member.scopedRoles };
  const known = people.map(({ id, name }) => ({ key: id, name }));
  throw new InputError({
    message: `There is no member ${quote(userId)}.`,
    remedy: didYouMean(userId, known) ?? "Check the id, name a list with --members, or give the roles with --role.",
  });
}

async function run(sourceName: string, options: Options): Promise<void> {
  const source = await loadSource(sourceName, options);
  const { matrix } = source;
  const resource = requireItem(matrix, "resources", options.permission);
  const location = locationFrom(matrix, options.scope);
  const { user, ...context } = parseContext(matrix, options.context ?? "{}", location);
  const holder = await heldRoles(source, options, location);
  const id = options.userId !== undefined && { id: options.userId };
  const subject = holder ? { ...user, ...id, roles: holder.roles, scopedRoles: holder.scopedRoles } : null;
  const decision = decide(matrix, subject, resource.key, context);
  process.exitCode = decision.allowed ? 0 : 1;
  const wouldGive = decision.allowed ? [] : rolesThatWouldGive(matrix, subject, resource.key, context);
  const uncounted = subject ? uncountedAssignments(matrix, subject, resource.key, context) : [];
  if (options.json)
    return printJson({
      ...decision,
      ...(uncounted.length > 0 && { uncounted }),
      wouldGive: wouldGive.map(({ key }) => key),
    });

  const place = idsFor(scopeChain(matrix, resource.scope), context).join(" / ");
  const asGlobal = hasScopes(matrix) && !place ? ", as a global role" : "";
  const unlisted = uncounted.length - MAX_UNCOUNTED;
  printLines([
    `${decision.allowed ? "Allowed" : "Denied"}: ${nameOf(resource)}${place && ` in ${place}`}`,
    ...(decision.roles.length + uncounted.length > 0
      ? []
      : [holder ? "  No role of the matrix is held." : "  A visitor has no role, because none is marked anonymous."]),
    ...decision.roles.map((explanation) => `  ${describeExplanation(matrix, explanation)}`),
    ...decision.conditions.map(({ key, holds, reason }) => {
      const condition = requireItem(matrix, "conditions", key);
      const outcome = `${nameOf(condition)} ${holds ? "holds" : "does not hold"}: ${describeCondition(condition)}`;
      return `  ${outcome}${reason ? ` Here, ${reason}.` : ""}`;
    }),
    ...decision.unknownRoles.map((key) => `  ${quote(key)} is not a role, and adds nothing.`),
    ...uncounted.slice(0, MAX_UNCOUNTED).map(({ message }) => `  ${message}`),
    ...(unlisted > 0
      ? [`  ${count(unlisted, "more assignment does", "more assignments do")} not count. --json lists them.`]
      : []),
    ...(wouldGive.length > 0 ? [`  ${listOf(wouldGive.map(nameOf), "or", 12)} would give it${asGlobal}.`] : []),
  ]);
}

export function addCheck(program: Command): void {
  const example = `check matrix.json --permission world:delete --role user --user-id u1 --context '{"record":{"ownerId":"u1"}}'`;
  sourceCommand(
    program,
    "check <source>",
    "say whether someone may, and why; with no role or user, for the visitor",
    example,
  )
    .requiredOption("--permission <key>", "the resource")
    .option("--role <key>", "a role that they hold, at --scope if that is given; may be repeated", collect)
    .option("--user-id <id>", "their id; alone, it takes that member's roles")
    .addOption(scopeOption())
    .option("--context <json>", "facts for conditions: record, request, user, conditions")
    .addOption(membersOption())
    .option("--json", "print JSON")
    .action(run);
}
