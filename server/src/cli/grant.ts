import { accessOf } from "@rolegrid/shared/access/resolver";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { applyEdits } from "@rolegrid/shared/edits/apply-edits";
import { grant, revoke } from "@rolegrid/shared/edits/set-access";
import { InputError } from "@rolegrid/shared/input-error";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { capitalise } from "@rolegrid/shared/text/words";
import type { Command } from "commander";
import { writeOutput } from "./files";
import { type SourceOptions, sourceCommand } from "./options";
import { printLines } from "./output";
import { loadSource } from "./source";

interface Options extends SourceOptions {
  role: string;
  permission: string;
  when?: string;
}

const COMMANDS = {
  grant: {
    editsFor: grant,
    description: "give a role a permission; it never narrows",
    when: "only under this condition",
  },
  revoke: {
    editsFor: revoke,
    description: "leave a role denied, also where it would inherit",
    when: "take away this condition alone",
  },
};

export function addGrantAndRevoke(program: Command): void {
  for (const [name, { editsFor, description, when }] of Object.entries(COMMANDS)) {
    sourceCommand(
      program,
      `${name} <source>`,
      description,
      `${name} matrix.json --role user --permission world:delete --when own`,
    )
      .requiredOption("--role <key>", "the role")
      .requiredOption("--permission <key>", "the resource")
      .option("--when <condition>", when)
      .action(async (source: string, options: Options) => {
        const { role, permission: resource } = options;
        const { matrix, stored, isMatrixFile } = await loadSource(source, options);
        if (!stored && !isMatrixFile) {
          throw new InputError({
            place: source,
            message: "Only a plain matrix file can be edited in place.",
            remedy: "Make one with: rolegrid import FILE --output matrix.json",
          });
        }
        const edits = editsFor(matrix, { role, resource, condition: options.when });
        const edited = applyEdits(matrix, edits);
        const outcome = `${role} · ${resource}: ${describeAccess(edited, accessOf(edited, [role], resource))}`;
        if (edits.length === 0) return printLines([`${outcome}, as before.`]);
        if (stored)
          return printLines([
            `${outcome}, in a draft. Review it at ${await stored.draftEdits(`${capitalise(name)} ${resource} for ${role}`, edits)}`,
          ]);
        writeOutput(source, writeMatrixFile(edited));
        printLines([`${outcome}.`]);
      });
  }
}
