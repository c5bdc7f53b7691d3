import { type Mark, readMark } from "../marks";
import { mentions, oneOf } from "../vocabulary/matchers";

export interface ListedRole {
  /** Undefined means every role in the file. */
  name?: string;
  mark: Mark;
}

const isEveryone = oneOf("(?:all|any|every)(?: roles?)?|everyone|everybody|\\*|alle|todos|tous|все|全員|所有角色");
const isNobody = oneOf("none|nobody|no one|n/a|[-–—]+|niemand|nadie|aucun");
const excludes = mentions(
  "except|excluding|but|not|no|without|other than|außer|excepto|exceto|sauf|кроме",
  "以外|除外|除了",
);

/** Splits a cell into list items. Separators inside brackets are ignored. */
export function splitList(text: string, separators = /[,;\n、，；|•]/): string[] {
  const items = [""];
  let depth = 0;
  for (const letter of text.replace(/^\[(.*)\]$/s, "$1")) {
    depth = Math.max(0, depth + Number(letter === "(") - Number(letter === ")"));
    if (depth === 0 && separators.test(letter)) items.push("");
    else items[items.length - 1] += letter;
  }
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2")).filter(Boolean);
}

/**
 * Parses a list of roles such as "Admin, Editor (own)". Returns undefined for an exclusion such as "all except Guest".
 */
export function parseRoleList(text: string): ListedRole[] | undefined {
  if (isNobody(text)) return [];
  const items = splitList(text.replace(/ (?:and|or|&|\/|\+) (?![^()]{0,100}\))/g, ","));
  if (items.some((item) => excludes(item.replace(/\(.*/s, "")))) return undefined;
  const roleGrants = items.map((item): ListedRole => {
    const [, name = item, rest = ""] = /^(.{1,200}?) ?(\(.*\)|[*†]+|\^\w+|\[\^\w+\]| only)$/s.exec(item) ?? [];
    return { name: isEveryone(name) ? undefined : name, mark: readMark(rest === " only" ? "✓" : `✓${rest}`) };
  });
  return roleGrants.some(({ name, mark }) => name === undefined && mark.type !== "yes" && excludes(text))
    ? undefined
    : roleGrants;
}

/**
 * Parses a list of permissions such as "read, write (own)". Returns undefined for an exclusion such as "all but
 * delete".
 */
export function parsePermissionList(text: string): { key: string; mark: Mark }[] | undefined {
  const items = isNobody(text) ? [] : splitList(text);
  if (items.some((item) => item.includes(" ") && excludes(item.replace(/\(.*/s, "")))) return undefined;
  return items.map((item) => {
    const [, key = item, qualifier = ""] = /^(.{1,200}) (\([^()]*\))$/.exec(item) ?? [];
    return { key, mark: readMark(`✓${qualifier}`) };
  });
}
