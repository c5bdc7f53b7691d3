import type { AttributeTest, When } from "../../matrix/when";
import { literal, property } from "../source-code";

/** A field of the record, and the code of the CASL query that tests it. */
type Clause = [field: string, code: string];

const MAX_ALTERNATIVES = 50;

/** The field in a path such as `record.ownerId`. Names that are special to CASL (dots, `$`, `__`) give undefined. */
const fieldIn = (root: string, path = ""): string | undefined =>
  new RegExp(`^${root}\\.([A-Za-z]\\w*|_id)$`).exec(path)?.[1];

function clauseOf(test: AttributeTest): Clause | undefined {
  const ref = "ref" in test ? test.ref : undefined;
  const isReversed = ref !== undefined && fieldIn("user", test.attr) !== undefined;
  const [field, userField] = [
    fieldIn("record", isReversed ? ref : test.attr),
    fieldIn("user", isReversed ? test.attr : ref),
  ];
  const other = "value" in test ? literal(test.value) : userField && `read(${literal(userField)})`;
  if (!field || !other) return undefined;
  const oneOf = (list: string): string => `oneOf(${list}${ref ? ', ""' : ""})`;
  // Other operators are not exported, because CASL's $ne and $lt also match missing or wrongly typed fields.
  if (test.op === "eq") return [field, oneOf(`[${other}]`)];
  if (test.op === (isReversed ? "contains" : "in")) return [field, oneOf(other)];
  if (test.op === (isReversed ? "in" : "contains")) return [field, `{ $elemMatch: ${oneOf(`[${other}]`)} }`];
  return undefined;
}

function alternativesOf(when: When): Clause[][] | undefined {
  if ("hours" in when) return undefined;
  if ("attr" in when) {
    const clause = clauseOf(when);
    return clause && [[clause]];
  }
  let found: Clause[][] = "all" in when ? [[]] : [];
  for (const part of "all" in when ? when.all : when.any) {
    const more = alternativesOf(part);
    if (!more) return undefined;
    found = "all" in when ? found.flatMap((first) => more.map((second) => [...first, ...second])) : [...found, ...more];
    if (found.length > MAX_ALTERNATIVES) return undefined;
  }
  // A CASL query can test each field only once.
  return found.every((clauses) => new Map(clauses).size === clauses.length) ? found : undefined;
}

/** Writes a condition as a list of alternative CASL queries. Returns undefined if CASL cannot express it exactly. */
export function queriesOf(when: When | undefined): string | undefined {
  const queries = (when && alternativesOf(when))?.map(
    (clauses) => `{ ${clauses.map(([field, code]) => property(field, code)).join(", ")} }`,
  );
  return queries && `[${queries.join(", ")}]`;
}
