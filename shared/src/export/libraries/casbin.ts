import { visitorRoles } from "../../access/hierarchy";
import { unique } from "../../collections";
import type { Matrix } from "../../matrix/schema";
import { hasScopes } from "../../matrix/scopes";
import { count, hasPairedBrackets, listOf, quote } from "../../text/words";
import { exampleKeysOf } from "../example-keys";
import { grantsOf } from "../grants";
import type { ExportOptions } from "../options";
import type { Output } from "../output";
import { literal, sourceFile } from "../source-code";

const MODEL = `[request_definition]
r = sub, obj

[policy_definition]
p = sub, obj

[role_definition]
g = _, _

[policy_effect]
e = some(where (p.eft == allow))

[matchers]
m = r.obj == p.obj && g(r.sub, p.sub)`;

// In Casbin, users and roles share one namespace. Without the prefix, a user named admin would have that role.
const subjectOf = (role: string): string => `role:${role}`;

/** Casbin's CSV parser joins fields inside brackets and unquotes twice, which would turn some keys into others. */
function isReadable(key: string): boolean {
  return hasPairedBrackets(key) && !/""|^"(.*")?$/s.test(key);
}

const line = (...fields: string[]): string =>
  fields.map((field) => (/[",]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field)).join(", ");

export function exportCasbin(matrix: Matrix, options: ExportOptions): Output {
  const cells = grantsOf(matrix).flatMap(({ resource, grants }) =>
    grants.map((grant) => ({ ...grant, key: resource.key })),
  );
  const allows = cells.filter(({ access }) => access === "allow");
  const rules = [
    ...allows.map(({ role, key }) => ["p", subjectOf(role), key]),
    ...matrix.roles.flatMap(({ key, replaces = [] }) => replaces.map((gone) => ["g", subjectOf(gone), subjectOf(key)])),
  ];
  const unreadable = unique(rules.flatMap((rule) => rule.filter((field) => !isReadable(field)))).map(quote);
  const conditional = cells.length - allows.length;
  const notes = [
    conditional > 0 &&
      `Casbin cannot test conditions as the matrix means them, so it denies ${count(conditional, "conditional cell")}.`,
    hasScopes(matrix) &&
      "This model has no scopes, so scoped and expiring assignments get nothing. Give Casbin only global roles, because each role counts everywhere.",
    unreadable.length > 0 &&
      `Casbin's policy file cannot hold ${listOf(unreadable, "or", 5)}, so those grants are left out.`,
  ].filter((note) => note !== false);

  const policy = rules.filter((rule) => rule.every(isReadable)).map((rule) => line(...rule));
  const { plain, role } = exampleKeysOf(matrix);
  const visitor = visitorRoles(matrix.roles).map(
    (key) => `\nawait enforcer.enforce(${literal(subjectOf(key))}, ${literal(plain)}); // a visitor`,
  );
  const header = { version: options.version, comment: "#" };
  return {
    files: [
      { name: "casbin-policy.csv", content: sourceFile(matrix, { ...header, notes }, [policy.join("\n")]) },
      { name: "casbin-model.conf", content: sourceFile(matrix, header, [MODEL]) },
    ],
    usage: `const enforcer = await newEnforcer("casbin-model.conf", "casbin-policy.csv");
await enforcer.addRoleForUser("user:" + user.id, ${literal(subjectOf(role))});
await enforcer.enforce("user:" + user.id, ${literal(plain)});${visitor.join("")}`,
    notes,
  };
}
