import { rmSync } from "node:fs";
import { commandsInHelp } from "../server/src/testing/help";
import { rolegrid } from "../server/src/testing/processes";
import { sampleFolder } from "../server/src/testing/sample-files";

const JSON_OUTPUTS = [
  "diff old.json new.json --members members.csv --usage decisions.jsonl",
  "check matrix.json --permission world:delete --role user",
  "list-role matrix.json --role user",
  "who-can matrix.json --permission world:delete --members members.csv",
  "lint matrix.json --members members.csv",
  "audit . --matrix matrix.json",
  "verify",
];

function fieldsOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) => [`${path}.${name}`, ...fieldsOf(inner, `${path}.${name}`)]);
}

async function jsonFields() {
  const cwd = sampleFolder();
  try {
    await rolegrid("import matrix.json --into shop", {}, cwd);
    const outputs = JSON_OUTPUTS.map(async (line) =>
      fieldsOf(JSON.parse((await rolegrid(`${line} --json`, {}, cwd)).stdout), `${line.split(" ")[0]} --json prints `),
    );
    return (await Promise.all(outputs)).flat();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** A line for each command, flag, choice, environment variable and JSON field. */
export async function commandLines() {
  const usage = (await commandsInHelp()).flatMap(({ name, operands, flags }) => [
    // An operand's name may change, but not how many there must be.
    `${name} needs ${operands.filter((operand) => operand.startsWith("<")).length} operands`,
    ...operands.map((_, position) => `${name} takes operand ${position + 1}`),
    ...flags.flatMap(({ flag, takesValue, choices, env }) => [
      `${name} ${flag}${takesValue ? " VALUE" : ""}`,
      ...choices.map((choice) => `${name} ${flag} ${choice}`),
      ...(env ? [`${name} ${flag} from ${env}`] : []),
    ]),
  ]);
  return [...usage, ...(await jsonFields())];
}
