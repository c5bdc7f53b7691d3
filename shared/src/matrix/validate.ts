import type { z } from "zod";
import { InputError, type Problem } from "../input-error";
import { didYouMean } from "../text/did-you-mean";
import { listOf, quote } from "../text/words";

export type Path = readonly PropertyKey[];

/** A problem that is located by a path into the parsed value, and not yet by a place in the file. */
export type Fault = Omit<Problem, "place"> & { path: Path };

/** Turns a path into the place in the user's file, such as `line 3, column 7`. */
export type Locator = (path: Path) => string | undefined;

const TYPE_NAMES: Record<string, string> = {
  string: "text in quotes",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  int: "a whole number",
  number: "a number",
};

const oneOf = (values: readonly unknown[]): string =>
  `Use ${listOf(
    values.map((value) => JSON.stringify(value)),
    "or",
  )}.`;

const childOf = (value: unknown, step: PropertyKey): unknown =>
  typeof value === "object" && value !== null ? Reflect.get(value, step) : undefined;

function explainIssue(issue: z.core.$ZodIssue, input: unknown): Omit<Problem, "place"> {
  const missing = issue.path.reduce(childOf, input) === undefined ? "It is missing." : undefined;
  switch (issue.code) {
    case "custom":
      return { message: issue.message, remedy: String(issue.params?.remedy ?? "Correct it.") };
    case "invalid_type":
      return {
        message: missing ?? "It has the wrong type.",
        remedy: `Write ${TYPE_NAMES[issue.expected] ?? issue.expected}.`,
      };
    case "invalid_value":
      return { message: missing ?? "This value is not known.", remedy: oneOf(issue.values) };
    case "invalid_union":
      return {
        message: missing ?? "This is not one of the known forms.",
        remedy:
          "options" in issue && issue.options
            ? oneOf(issue.options)
            : "Write text, a number, true, false or a list of those.",
      };
    case "too_small":
      return issue.origin === "number"
        ? { message: "It is too small.", remedy: `Use ${issue.minimum} or more.` }
        : { message: "It is empty.", remedy: "Fill it in." };
    default:
      return { message: `${issue.message}.`, remedy: "Correct it." };
  }
}

export function faultsOf(error: z.ZodError, input: unknown, knownFields: readonly string[] = []): Fault[] {
  const candidates = knownFields.map((key) => ({ key }));
  return error.issues.flatMap((issue) => {
    if (issue.code !== "unrecognized_keys") return { path: issue.path, ...explainIssue(issue, input) };
    return issue.keys.map((field) => ({
      path: [...issue.path, field],
      message: `The field ${quote(field)} is not known here.`,
      remedy:
        didYouMean(
          field,
          candidates.filter(({ key }) => key !== field),
        ) ?? "Remove it, or correct its spelling.",
    }));
  });
}

/**
 * Formats a path like `resources[3] ("world:delete").cells.editor`. The key is included because it is easier to search
 * for than an index.
 */
function describePath(root: unknown, path: Path): string {
  let text = "";
  let value = root;
  for (const step of path) {
    value = childOf(value, step);
    if (typeof step === "number") {
      const key = typeof value === "object" && value !== null && "key" in value ? value.key : undefined;
      text += typeof key === "string" ? `[${step}] (${quote(key)})` : `[${step}]`;
    } else {
      const name = String(step);
      text += /^[\w$-]+$/.test(name) ? `${text && "."}${name}` : `[${quote(name)}]`;
    }
  }
  return text;
}

const MAX_LOCATED = 25;

export function errorFromFaults(root: unknown, faults: readonly Fault[], locate?: Locator): InputError {
  return new InputError(
    faults.map(({ path, ...problem }, index) => {
      const position = index < MAX_LOCATED ? locate?.(path) : undefined;
      return { place: [position, describePath(root, path)].filter(Boolean).join(", ") || undefined, ...problem };
    }),
  );
}

/** Parses with a zod schema, and turns its complaints into problems with a place and a remedy. */
export function validate<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
  { locate, knownFields }: { locate?: Locator; knownFields?: readonly string[] } = {},
): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw errorFromFaults(value, faultsOf(result.error, value, knownFields), locate);
}
