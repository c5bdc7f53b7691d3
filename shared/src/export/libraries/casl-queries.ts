import type { AttributeTest, When } from "../../matrix/when";
import { literal, property } from "../source-code";

/** A field of the record, and the code of its test. */
type Clause = [field: string, code: string];

const MOST_ALTERNATIVES = 50;

/** CASL gives dots, `$` and double underscores meanings of its own. */
const fieldIn = (root: string, path = ""): string | undefined =>
  new RegExp(`^${root}\\.([A-Za-z]\\w*|_id)$`).exec(path)?.[1];

function clauseOf(test: AttributeTest): Clause | undefined {
  const ref = "ref" in test ? test.ref : undefined;
  const isTurned = ref !== undefined && fieldIn("user", test.attr) !== undefined;
  const [field, userField] = [
    fieldIn("record", isTurned ? ref : test.attr),
    fieldIn("user", isTurned ? test.attr : ref),
  ];
  const other = "value" in test ? literal(test.value) : userField && `read(${literal(userField)})`;
  if (!field || !other) return undefined;
  const oneOf = (list: string): string => `oneOf(${list}${ref ? ', ""' : ""})`;
  // $ne and $lt would also match a missing field, or one of another type.
  if (test.op === "eq") return [field, oneOf(`[${other}]`)];
  if (test.op === (isTurned ? "contains" : "in")) return [field, oneOf(other)];
  if (test.op === (isTurned ? "in" : "contains")) return [field, `{ $elemMatch: ${oneOf(`[${other}]`)} }`];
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
    if (found.length > MOST_ALTERNATIVES) return undefined;
  }
  // A query has room for one test of each field.
  return found.every((clauses) => new Map(clauses).size === clauses.length) ? found : undefined;
}

/** The code of the queries, any one of which is enough; undefined where CASL cannot say exactly the same. */
export function queriesOf(when: When | undefined): string | undefined {
  const queries = (when && alternativesOf(when))?.map(
    (clauses) => `{ ${clauses.map(([field, code]) => property(field, code)).join(", ")} }`,
  );
  return queries && `[${queries.join(", ")}]`;
}
