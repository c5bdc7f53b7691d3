// The `baseUrl` and `paths` of a tsconfig.json or jsconfig.json. get-tsconfig matches specifiers against them, but does
// not load them: its loader follows `extends` on the real disk, which would leave the audited folder or zip.
import { posix } from "node:path";
import { createPathsMatcher } from "get-tsconfig";

const { dirname, join } = posix;

const MAX_EXTENDS_DEPTH = 5;

/** The matcher needs absolute paths. No folder has this name, so a target that climbs out of it cannot come back in. */
const VIRTUAL_ROOT = "/\0/";

interface ConfigReader {
  readJson(path: string): Record<string, unknown>;
  /** The paths that a specifier such as `@shop/tsconfig/base.json` may stand for within the workspace. */
  workspaceCandidates(specifier: string): string[];
}

interface AliasSettings {
  baseUrl?: string;
  /** `folder` holds the config file that declares the table. */
  paths?: { folder: string; table: object };
}

export interface PathAliases {
  baseUrl?: string;
  /** The paths that `paths` maps a specifier to. Absent if the config has no `paths`. */
  match?(specifier: string): string[];
}

const stringList = (value: unknown): string[] => [value].flat().filter((item) => typeof item === "string");

function readSettings(reader: ConfigReader, path: string, depth = 0): AliasSettings {
  const config = reader.readJson(path);
  const inherited = (depth < MAX_EXTENDS_DEPTH ? stringList(config.extends) : [])
    .flatMap((name) => (name.startsWith(".") ? [join(dirname(path), name)] : reader.workspaceCandidates(name)))
    .map((parent) => readSettings(reader, parent.endsWith(".json") ? parent : `${parent}.json`, depth + 1));
  const settings: AliasSettings = Object.assign({}, ...inherited);
  const { baseUrl, paths } = Object(config.compilerOptions);
  if (typeof baseUrl === "string") settings.baseUrl = join(dirname(path), baseUrl);
  if (paths) settings.paths = { folder: dirname(path), table: paths };
  return settings;
}

const hasAtMostOneStar = (pattern: string): boolean => pattern.split("*").length <= 2;

/** The matcher throws on a second `*` and on a target without `./`. One bad alias must not stop the audit. */
function validPaths(table: object): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(table)
      .filter(([pattern]) => hasAtMostOneStar(pattern))
      .map(([pattern, targets]) => [
        pattern,
        stringList(targets)
          .filter(hasAtMostOneStar)
          .map((target) => `./${target}`),
      ]),
  );
}

export function readPathAliases(reader: ConfigReader, configPath: string): PathAliases {
  const { baseUrl, paths } = readSettings(reader, configPath);
  if (!paths) return { baseUrl };
  const matcher = createPathsMatcher({
    path: join(VIRTUAL_ROOT, baseUrl ?? paths.folder, "tsconfig.json"),
    config: { compilerOptions: { paths: validPaths(paths.table) } },
  });
  return {
    baseUrl,
    match: (specifier) => (matcher?.(specifier) ?? []).flatMap((target) => target.split(VIRTUAL_ROOT)[1] ?? []),
  };
}
