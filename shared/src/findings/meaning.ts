import { kindOf } from "../matrix/lookup";
import type { Resource } from "../matrix/schema";
import { memoize } from "../memoize";

/** A resource's verb and object, guessed from its fields, its path or its English name. */
interface Meaning {
  verb?: string;
  object?: string;
}

export const VERBS = new Map(
  Object.entries({
    read: "read view see list get show open browse search",
    create: "create add new upload",
    update: "update edit editor modify change write patch put rename",
    delete: "delete remove destroy purge",
    manage: "manage management administer configure",
    assign: "assign grant",
    publish: "publish",
    share: "share",
    invite: "invite",
    approve: "approve",
    moderate: "moderate ban",
    export: "export download",
    ...Object.fromEntries(
      "archive cancel deploy disable drop enable execute impersonate import merge pay push refund reset restart restore revoke rotate run send submit suspend transfer"
        .split(" ")
        .map((verb) => [verb, verb]),
    ),
  }).flatMap(([verb, words]) => words.split(" ").map((word) => [word, verb] as const)),
);

const METHODS = new Map(
  Object.entries({ GET: "read", HEAD: "read", POST: "create", PUT: "update", PATCH: "update", DELETE: "delete" }),
);
const FILLERS = new Set(
  "a an the own any all my other public private button form page dialog modal link menu panel action api can".split(
    " ",
  ),
);

/** Matches what visitors need and signed-in users do not, such as signing in and registering. */
const VISITOR_FLOWS =
  /\b(log ?in|sign ?(in|up)|register|registration|auth|password|session|webhooks?|callback|contact|newsletter|subscribe|(create|new) account|account create)\b/;

export function wordsOf(text: string): string[] {
  return (
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

export const singular = (word: string): string => word.replace(/ies$/, "y").replace(/(?<![su])s$/, "");

function meaningOfWords(text: string): Meaning {
  const words = wordsOf(text).filter((word) => !FILLERS.has(word));
  // If several words could be the verb, as in "Create editor" or "world:list:update", prefer the first word, then the
  // last.
  const verb = [words[0], words.at(-1), ...words].find((word) => VERBS.has(word ?? ""));
  const rest = words.filter((_, at) => at !== words.indexOf(verb ?? ""));
  return { verb: VERBS.get(verb ?? ""), object: rest.map(singular).join(" ") || undefined };
}

function meaningOfPath(path: string, method: string | undefined): Meaning {
  const segments = path.split("/").filter((segment) => segment && !/^([[:({*]|api$|v\d+$)/.test(segment));
  const last = meaningOfWords(segments.at(-1) ?? "");
  if (last.verb) return { verb: last.verb, object: last.object ?? meaningOfWords(segments.at(-2) ?? "").object };
  const meant = method ? METHODS.get(method.toUpperCase()) : "read";
  // Reading anything under /admin counts as managing it.
  const verb = meant === "read" && segments[0] === "admin" ? "manage" : meant;
  return { verb, object: last.object };
}

export const meaningOf = memoize((resource: Resource): Meaning => {
  const { key, name = "", object, action, path, method } = resource;
  const fromKey = path ? meaningOfPath(path, method) : meaningOfWords(key);
  const guess = fromKey.verb ? fromKey : meaningOfWords(name);
  return {
    verb: action ? (VERBS.get(action.toLowerCase()) ?? action.toLowerCase()) : guess.verb,
    object: object ? wordsOf(object).map(singular).join(" ") : guess.object,
  };
});

const WRITES = new Set([...VERBS.values()].filter((verb) => verb !== "read" && verb !== "export"));

export const isShown = (resource: Resource): boolean => ["page", "component"].includes(kindOf(resource));

/** Whether the resource changes data. A page or a component never does, even if it offers a change. */
export function isWrite(resource: Resource): boolean {
  if (/^(GET|HEAD)$/i.test(resource.method ?? "")) return false;
  return !isShown(resource) && WRITES.has(meaningOf(resource).verb ?? "");
}

export function isForVisitors({ key, name = "", path = "" }: Resource): boolean {
  return [key, name, path].some((text) => VISITOR_FLOWS.test(wordsOf(text).join(" ")));
}
