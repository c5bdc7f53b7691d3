import {
  alternativesOf,
  nestedValues,
  type Outcome,
  ownField,
  stringOf,
  truthinessOf,
  UNDEFINED,
  type Value,
} from "../interpreter/values";
import { wordsOf } from "../source/patterns";
import type { Site } from "../source/source-file";

export const DENIAL_WORDS =
  /\b(unauthori[sz]ed|unauthenticated|forbidden|denied|not (allowed|authori[sz]ed|authenticated|permitted|signed|logged)|no access|sign ?in|log ?in|logged in|signed in)\b/;

const DATABASE_READ = /\.(find\w*|select|query|where|from)\(\)$/;
const ERROR = /(Error|Exception)\(\)/;

/** Whether any text in these values says "sign in" or "not allowed". */
export function mentionsDenial(values: readonly Value[]): boolean {
  return nestedValues(values).some((part) => {
    if (part.is === "known")
      return part.value === 401 || part.value === 403 || DENIAL_WORDS.test(wordsOf(stringOf(part) ?? ""));
    if (part.is !== "unknown") return part.is === "outcome" && !!part.isDenial;
    const isConstructed = ERROR.test(part.name) || /^("|URL\()/.test(part.name);
    return isConstructed && (DENIAL_WORDS.test(wordsOf(part.name)) || mentionsDenial(part.calls?.[0] ?? []));
  });
}

function isEmpty(value: Value): boolean {
  if (value.is === "known") return !value.value;
  if (value.is === "list") return !value.isOpen && value.items.length === 0;
  return (
    value.is === "object" &&
    !value.fallback &&
    [...value.fields.values()].every((part) => nestedValues([part]).length === 1 && isEmpty(part))
  );
}

/** An object such as `{ error: "…" }` or `{ ok: false }`, with no data beside it. */
function isFailure(value: Value): boolean {
  if (value.is === "unknown") return ERROR.test(value.name);
  if (value.is !== "object") return false;
  const field = (name: string): Value => value.fields.get(name) ?? UNDEFINED;
  const hasError = ["error", "errors"].some((name) => truthinessOf(field(name)) !== false);
  const hasFailed = ["ok", "success"].some((name) => value.fields.has(name) && truthinessOf(field(name)) === false);
  const hasData = [...value.fields].some(
    ([name, part]) => !/error|message|reason|code|status|details|cause|type/i.test(name) && !isEmpty(part),
  );
  return (
    !hasData &&
    (hasError ||
      hasFailed ||
      /error|fail/.test(stringOf(field("status")) ?? "") ||
      mentionsDenial([field("message"), field("status")]))
  );
}

/** Classifies a value that is returned to the caller. Static text gets the status 0, to tell it from data. */
export function outcomeOf(value: Value, site: Site): Outcome {
  if (value.is === "outcome") return value;
  const isDenial = mentionsDenial([value]);
  const outcome = (type: Outcome["type"], status?: number): Outcome => ({
    is: "outcome",
    type,
    site,
    status,
    isDenial: isDenial && type !== "content",
  });
  // `{ redirect }` and `{ notFound }` are results of getServerSideProps.
  if (ownField(value, "redirect")?.is === "object") return outcome("redirect");
  if (isFailure(value) || truthinessOf(ownField(value, "notFound") ?? UNDEFINED)) return outcome("refusal");
  if (isEmpty(value)) return outcome("empty");
  if (value.is === "known")
    return isDenial && `${value.value}`.length < 120 ? outcome("refusal") : outcome("content", 0);
  return outcome("content");
}

/** Classifies an HTTP response by its body and status. An error response that holds database rows counts as content. */
export function responseOf(body: Value | undefined, status: Value | undefined, site: Site): Outcome {
  const codes = alternativesOf(status ?? UNDEFINED).map((alternative) => {
    const name = alternative.is === "unknown" ? alternative.name : "";
    const named = /UNAUTHORI[SZ]ED|FORBIDDEN/.test(name) ? 401 : /Error\(\)|NOT_|BAD_|ERROR/.test(name) ? 400 : 200;
    return alternative.is === "known" && typeof alternative.value === "number" ? alternative.value : named;
  });
  const code = Math.min(...codes);
  const isDenial = codes.includes(401) || codes.includes(403);
  const hasRecords = nestedValues(body ? [body] : [], 1).some(
    (part) => part.is === "unknown" && DATABASE_READ.test(part.name),
  );
  if (code >= 300 && !hasRecords)
    return { is: "outcome", type: code < 400 ? "redirect" : "refusal", site, status: code, isDenial };
  const outcomes = alternativesOf(body ?? UNDEFINED).map((alternative) => outcomeOf(alternative, site));
  return {
    ...(outcomes.find(({ type }) => type === "content") ?? outcomes[0] ?? outcomeOf(UNDEFINED, site)),
    status: undefined,
  };
}

export const redirectTo = (args: readonly Value[], site: Site): Outcome => ({
  is: "outcome",
  type: "redirect",
  site,
  isDenial: mentionsDenial(args),
});

export const passToNext = (site: Site): Outcome => ({ is: "outcome", type: "pass", site });
