type Field = "user" | "permission" | "time" | "roles" | "scope" | "allowed" | "denied" | "clock";

/** The column names that mean each field, best match first. Case, spaces and punctuation are ignored. */
const COLUMN_NAMES: Record<Field, string[]> = {
  user: [
    "user",
    "userid",
    "member",
    "memberid",
    "principal",
    "subject",
    "sub",
    "actor",
    "actorid",
    "uid",
    "username",
    "email",
    "useremail",
    "login",
    "account",
    "person",
    "who",
  ],
  permission: ["permission", "permissionkey", "perm", "resource", "resourcekey", "privilege", "action", "operation"],
  time: ["timestamp", "datetime", "eventtime", "createdat", "ts", "date", "time", "at", "when", "day", "lastused"],
  /** The time of day, in a log that has the date in another column. */
  clock: ["time"],
  roles: ["roles", "role", "userroles"],
  scope: ["scope"],
  allowed: [
    "allowed",
    "isallowed",
    "allow",
    "granted",
    "permitted",
    "authorized",
    "authorised",
    "decision",
    "outcome",
    "result",
    "effect",
    "verdict",
    "success",
    "access",
    "status",
    "statuscode",
  ],
  denied: ["denied", "isdenied", "deny", "blocked", "forbidden"],
};

export type FieldPositions = Partial<Record<Field, number>>;

/** Finds the index of each field among a CSV header's names or a JSON object's keys. */
export function positionsOf(names: readonly string[]): FieldPositions {
  const plain = names.map((name) => name.toLowerCase().replace(/\(.*\)|[^a-z]/g, ""));
  const positions: FieldPositions = Object.fromEntries(
    Object.entries(COLUMN_NAMES).map(([field, candidates]) => [
      field,
      candidates.map((name) => plain.indexOf(name)).find((at) => at >= 0),
    ]),
  );
  return { ...positions, clock: plain[positions.time ?? -1] === "date" ? positions.clock : undefined };
}

const YES =
  /^(?:true|t|1|y|yes|ok|allow(?:ed)?|grant(?:ed)?|permit(?:ted)?|success|pass(?:ed)?|2\d\d|wahr|vrai|verdadero|ja|oui|s[ií])$/i;
const NO =
  /^(?:false|f|0|n|no|den(?:y|ied)|refused|rejected|forbid(?:den)?|block(?:ed)?|fail(?:ed|ure)?|unauthori[sz]ed|40[13]|falsch|faux|falso|nein|non)$/i;

/** Returns undefined for a word that means neither yes nor no. */
export function parseBoolean(text: string): boolean | undefined {
  return YES.test(text) || (NO.test(text) ? false : undefined);
}

/** Splits a CSV record into cells. Returns undefined if a quote is still open, so the record continues on the next line. */
export function splitRecord(text: string, delimiter: string): string[] | undefined {
  if (!text.includes('"')) return text.split(delimiter);
  const cell = new RegExp(` *"((?:[^"]|"")*)" *(?=[${delimiter}]|$)|(?! *")[^${delimiter}]*`, "y");
  const cells: string[] = [];
  for (let at = 0; at <= text.length; at = cell.lastIndex + 1) {
    cell.lastIndex = at;
    const match = cell.exec(text);
    if (!match) return undefined;
    cells.push(match[1]?.replaceAll('""', '"') ?? match[0]);
  }
  return cells;
}
