import { existsSync, statSync } from "node:fs";
import { importMatrix } from "@rolegrid/shared/import/import-matrix";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import { InputError, type Warning } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { matchMemberRoles } from "@rolegrid/shared/members/match-roles";
import type { Member } from "@rolegrid/shared/members/member";
import { hasDatabase, readWith } from "./files";
import type { SourceOptions } from "./options";
import { loadStored, type StoredSource } from "./stored-source";

export interface MatrixSource {
  matrix: Matrix;
  /** A rolegrid/1 file, which can be written back without loss. */
  isMatrixFile?: boolean;
  stored?: StoredSource;
}

/** Undefined if the source is a file, which wins over a stored matrix of the same name. */
export function storedNameOf(source: string): { slug: string; selector?: string } | undefined {
  const [, slug, selector] = /^([a-z\d][\w-]*)(?:@([\w:-]+))?$/.exec(source) ?? [];
  return !slug || (existsSync(source) && !statSync(source).isDirectory()) ? undefined : { slug, selector };
}

/** The database is loaded only when it is needed. */
export async function loadSource(source: string, { data, server, token }: SourceOptions): Promise<MatrixSource> {
  const name = storedNameOf(source);
  if (!name) {
    const { matrix, isPlainJson } = await readWith(source, importMatrix);
    return { matrix, isMatrixFile: isPlainJson && source !== "-" && !source.endsWith(".gz") };
  }
  const { slug, selector } = name;
  if (server) return loadStored(await (await import("./remote")).serverRepository(server, token, slug), selector);
  if (!hasDatabase(data)) {
    throw new InputError({
      place: source,
      message: `There is no such file, and no stored matrix in ${data}.`,
      remedy: "Check the name, or say where the matrix is with --data or --server.",
    });
  }
  return loadStored((await import("./stored")).folderRepository(data, slug), selector);
}

async function membersIn(
  file: InputFile,
  sources: readonly MatrixSource[],
): Promise<{ members: Member[]; warnings: Warning[] }> {
  const { importMembers } = await import("@rolegrid/shared/import/import-members");
  const read = await importMembers(file, {
    refusePartial: "The answer would leave people out. Join the users of all pages into one plain list.",
    scopes: sources.flatMap(({ matrix }) => matrix.scopes ?? []),
  });
  const matched = matchMemberRoles(
    read.members,
    sources.map(({ matrix }) => matrix.roles),
  );
  return { members: matched.members, warnings: [...read.warnings, ...matched.warnings] };
}

/** Loads the members from the file if one is named, and otherwise from the first stored matrix. */
export async function loadMembers(
  path: string | undefined,
  sources: readonly MatrixSource[],
): Promise<Member[] | undefined> {
  if (path === undefined) return sources.find(({ stored }) => stored)?.stored?.members();
  return (await readWith(path, (file) => membersIn(file, sources))).members;
}
