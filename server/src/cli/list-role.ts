import { heldRole } from "@rolegrid/shared/access/hierarchy";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { nameOf, requireItem } from "@rolegrid/shared/matrix/lookup";
import { resourcesOfRole } from "@rolegrid/shared/report/listings";
import { count } from "@rolegrid/shared/text/words";
import type { Command } from "commander";
import { type SourceOptions, sourceCommand } from "./options";
import { labelOf, printJson, printLines } from "./output";
import { loadSource } from "./source";

async function listRole(source: string, options: SourceOptions & { role: string; json?: boolean }): Promise<void> {
  const { matrix } = await loadSource(source, options);
  const role = heldRole(matrix.roles, options.role) ?? requireItem(matrix, "roles", options.role);
  const held = resourcesOfRole(matrix, role);
  if (options.json)
    return printJson({
      role: role.key,
      permissions: held.map(({ resource, access }) => ({ resource: resource.key, access })),
    });
  printLines([
    `${nameOf(role)} has ${count(held.length, "resource")}.`,
    ...held.map(({ resource, access }) => `  ${labelOf(resource)}: ${describeAccess(matrix, access)}`),
  ]);
}

export function addListRole(program: Command): void {
  sourceCommand(program, "list-role <source>", "list what a role can do", "list-role matrix.json --role editor")
    .requiredOption("--role <key>", "the role")
    .option("--json", "print JSON")
    .action(listRole);
}
