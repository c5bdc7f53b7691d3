import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { importMatrix } from "../shared/src/import/import-matrix";
import { importMembers } from "../shared/src/import/import-members";
import type { InputFile } from "../shared/src/import/input-file";
import { InputError } from "../shared/src/input-error";
import { findByKey } from "../shared/src/matrix/lookup";
import type { Matrix } from "../shared/src/matrix/schema";
import type { Member } from "../shared/src/members/member";
import { SIZES, type Workload, workload, workloadOn } from "./workload";

export type Subject = Workload & { name: string };

interface Given extends Partial<Workload> {
  name: string;
  before: Matrix;
}

const mostAreRolesOf = (keys: string[], { roles }: Matrix): boolean =>
  keys.filter((key) => findByKey(roles, key)).length > keys.length / 2;

async function unlessRefused<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function membersOf(file: InputFile, matrix: Matrix): Promise<Member[] | undefined> {
  const members = (await unlessRefused(importMembers(file)))?.members ?? [];
  const held = members.flatMap(({ roles }) => roles);
  return mostAreRolesOf(held, matrix) ? members : undefined;
}

/**
 * Each file is a matrix, in any form that `import` reads. One with mostly the same roles as the last is its later version,
 * and a list of people who hold an earlier one's roles is its members. What is not given is made up.
 */
export async function namedSubjects(paths = process.argv.slice(2)): Promise<Subject[]> {
  const given: Given[] = [];
  files: for (const path of paths) {
    const file = { name: basename(path), bytes: readFileSync(path) };
    for (const earlier of given.filter(({ members }) => !members)) {
      earlier.members = await membersOf(file, earlier.before);
      if (earlier.members) continue files;
    }
    const matrix = (await unlessRefused(importMatrix(file)))?.matrix;
    const last = given.at(-1);
    const keys = matrix?.roles.map(({ key }) => key) ?? [];
    if (!matrix) console.error(`${file.name} is neither a matrix nor the members of one before it, and is left out.`);
    else if (last && !last.after && mostAreRolesOf(keys, last.before)) last.after = matrix;
    else given.push({ name: file.name.replace(/(\.\w+)?(\.gz)?$/, ""), before: matrix });
  }
  return given.map(({ name, before, after, members }) => {
    const madeUp = workloadOn(before, SIZES.enterprise);
    return { name, before, after: after ?? madeUp.after, members: members ?? madeUp.members };
  });
}

/** The generated workloads of these sizes, then the files on the command line. */
export async function* subjects(...sizes: (keyof typeof SIZES)[]): AsyncGenerator<Subject> {
  for (const name of sizes) yield { name, ...workload(SIZES[name]) };
  yield* await namedSubjects();
}
