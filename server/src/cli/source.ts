import { existsSync, statSync } from "node:fs";
import { importMatrix } from "@rolegrid/shared/import/import-matrix";
import { InputError } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { matchMemberRoles } from "@rolegrid/shared/members/match-roles";
import type { Member } from "@rolegrid/shared/members/member";
import { hasDatabase, readWith } from "./files";
import type { SourceOptions } from "./options";
import { loadStored, type StoredSource } from "./stored-source";

export interface Source {
  matrix: Matrix;
  /** A rolegrid/1 file, which can be written back without loss. */
  isMatrixFile?: boolean;
  stored?: StoredSource;
}

/** A file wins over a stored matrix of the same name. The database is loaded only when it is needed. */
export async function loadSource(source: string, { data, server, token }: SourceOptions): Promise<Source> {
  const [, slug, selector] = /^([a-z\d][\w-]*)(?:@([\w:-]+))?$/.exec(source) ?? [];
  if (!slug || (existsSync(source) && !statSync(source).isDirectory())) {
    const { matrix, isPlainJson } = await readWith(source, importMatrix);
    return { matrix, isMatrixFile: isPlainJson && source !== "-" && !source.endsWith(".gz") };
  }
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

/** From the file if one is named, otherwise those of the first stored source. */
export async function loadMembers(path: string | undefined, sources: readonly Source[]): Promise<Member[] | undefined> {
  if (path === undefined) return sources.find(({ stored }) => stored)?.stored?.members();
  const { importMembers } = await import("@rolegrid/shared/import/import-members");
  const loaded = await readWith(path, async (file) => {
    const read = await importMembers(file);
    const matched = matchMemberRoles(
      read.members,
      sources.map(({ matrix }) => matrix.roles),
    );
    return { members: matched.members, warnings: [...read.warnings, ...matched.warnings] };
  });
  return loaded.members;
}
