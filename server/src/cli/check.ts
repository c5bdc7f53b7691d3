import type { Facts } from "@rolegrid/shared/access/conditions";
import { decide, rolesThatWouldGive } from "@rolegrid/shared/access/decide";
import { heldRole } from "@rolegrid/shared/access/hierarchy";
import { describeCondition, describeExplanation } from "@rolegrid/shared/access/sentences";
import { InputError, within } from "@rolegrid/shared/input-error";
import { parseExactJson } from "@rolegrid/shared/matrix/exact-json";
import { nameOf, requireItem } from "@rolegrid/shared/matrix/lookup";
import { validate } from "@rolegrid/shared/matrix/validate";
import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { listOf, quote } from "@rolegrid/shared/text/words";
import type { Command } from "commander";
import { z } from "zod";
import { collect, membersOption, type SourceOptions, sourceCommand } from "./options";
import { printJson, printLines } from "./output";
import { loadMembers, loadSource, type MatrixSource } from "./source";

interface Options extends SourceOptions {
  permission: string;
  role?: string[];
  userId?: string;
  context?: string;
  members?: string;
  json?: boolean;
}

const attributes = z.record(z.string(), z.unknown()).optional();
const contextSchema = z.strictObject({
  user: attributes,
  record: attributes,
  request: attributes,
  conditions: z.record(z.string(), z.boolean()).optional(),
});

function parseContext(text: string): Facts {
  try {
    return validate(contextSchema, parseExactJson(text), { knownFields: Object.keys(contextSchema.shape) });
  } catch (error) {
    throw within("--context", error);
  }
}

/** The role keys to check, or undefined for a visitor who is not signed in. */
async function heldRoles(source: MatrixSource, { role, userId, members }: Options): Promise<string[] | undefined> {
  if (role)
    return role.map((key) => (heldRole(source.matrix.roles, key) ? key : requireItem(source.matrix, "roles", key).key));
  if (userId === undefined) return undefined;
  const people = (await loadMembers(members, [source])) ?? [];
  const member = people.find(({ id }) => id === userId);
  if (member) return member.roles;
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
  const { user, ...context } = parseContext(options.context ?? "{}");
  const roles = await heldRoles(source, options);
  const subject = roles ? { ...user, ...(options.userId !== undefined && { id: options.userId }), roles } : null;
  const decision = decide(matrix, subject, resource.key, context);
  process.exitCode = decision.allowed ? 0 : 1;
  const wouldGive = decision.allowed ? [] : rolesThatWouldGive(matrix, subject, resource.key, context);
  if (options.json) return printJson({ ...decision, wouldGive: wouldGive.map(({ key }) => key) });
  printLines([
    `${decision.allowed ? "Allowed" : "Denied"}: ${nameOf(resource)}`,
    ...(decision.roles.length > 0
      ? []
      : [roles ? "  No role of the matrix is held." : "  A visitor has no role, because none is marked anonymous."]),
    ...decision.roles.map((explanation) => `  ${describeExplanation(matrix, explanation)}`),
    ...decision.conditions.map(({ key, holds, reason }) => {
      const condition = requireItem(matrix, "conditions", key);
      const outcome = `${nameOf(condition)} ${holds ? "holds" : "does not hold"}: ${describeCondition(condition)}`;
      return `  ${outcome}${reason ? ` Here, ${reason}.` : ""}`;
    }),
    ...decision.unknownRoles.map((key) => `  ${quote(key)} is not a role, and adds nothing.`),
    ...(wouldGive.length > 0 ? [`  ${listOf(wouldGive.map(nameOf), "or", 12)} would give it.`] : []),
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
    .option("--role <key>", "a role that they hold; may be repeated", collect)
    .option("--user-id <id>", "their id; alone, it takes that member's roles")
    .option("--context <json>", "facts for conditions: record, request, user, conditions")
    .addOption(membersOption())
    .option("--json", "print JSON")
    .action(run);
}
