import { NOTHING, optionsOf, ownField, partsOf, type Reply, textOf, truthOf, type Value } from "../interpreter/values";
import { wordsOf } from "../source/patterns";
import type { Site } from "../source/source-file";

export const DENIAL =
  /\b(unauthori[sz]ed|unauthenticated|forbidden|denied|not (allowed|authori[sz]ed|authenticated|permitted|signed|logged)|no access|sign ?in|log ?in|logged in|signed in)\b/;

const RECORDS = /\.(find\w*|select|query|where|from)\(\)$/;
const ERROR = /(Error|Exception)\(\)/;

/** Whether any text in these values says "sign in" or "not allowed". */
export function speaksOfDenial(values: readonly Value[]): boolean {
  return partsOf(values).some((part) => {
    if (part.is === "known")
      return part.value === 401 || part.value === 403 || DENIAL.test(wordsOf(textOf(part) ?? ""));
    if (part.is !== "unknown") return part.is === "reply" && !!part.isDenial;
    const isMade = ERROR.test(part.name) || /^("|URL\()/.test(part.name);
    return isMade && (DENIAL.test(wordsOf(part.name)) || speaksOfDenial(part.calls?.[0] ?? []));
  });
}

function isEmpty(value: Value): boolean {
  if (value.is === "known") return !value.value;
  if (value.is === "list") return !value.isOpen && value.items.length === 0;
  return (
    value.is === "thing" &&
    !value.other &&
    [...value.fields.values()].every((part) => partsOf([part]).length === 1 && isEmpty(part))
  );
}

/** An object such as `{ error: "…" }` or `{ ok: false }`, with no data beside it. */
function isFailure(value: Value): boolean {
  if (value.is === "unknown") return ERROR.test(value.name);
  if (value.is !== "thing") return false;
  const field = (name: string): Value => value.fields.get(name) ?? NOTHING;
  const hasError = ["error", "errors"].some((name) => truthOf(field(name)) !== false);
  const hasFailed = ["ok", "success"].some((name) => value.fields.has(name) && truthOf(field(name)) === false);
  const hasData = [...value.fields].some(
    ([name, part]) => !/error|message|reason|code|status|details|cause|type/i.test(name) && !isEmpty(part),
  );
  return (
    !hasData &&
    (hasError ||
      hasFailed ||
      /error|fail/.test(textOf(field("status")) ?? "") ||
      speaksOfDenial([field("message"), field("status")]))
  );
}

/** What a caller makes of this value. Fixed text gets the status 0, to tell it from data. */
export function replyOf(value: Value, site: Site): Reply {
  if (value.is === "reply") return value;
  const isDenial = speaksOfDenial([value]);
  const reply = (type: Reply["type"], status?: number): Reply => ({
    is: "reply",
    type,
    site,
    status,
    isDenial: isDenial && type !== "content",
  });
  // The answers of getServerSideProps.
  if (ownField(value, "redirect")?.is === "thing") return reply("redirect");
  if (isFailure(value) || truthOf(ownField(value, "notFound") ?? NOTHING)) return reply("refusal");
  if (isEmpty(value)) return reply("empty");
  if (value.is === "known") return isDenial && `${value.value}`.length < 120 ? reply("refusal") : reply("content", 0);
  return reply("content");
}

/** A response with this body and, perhaps, a status. */
export function responseOf(body: Value | undefined, status: Value | undefined, site: Site): Reply {
  const codes = optionsOf(status ?? NOTHING).map((option) => {
    const name = option.is === "unknown" ? option.name : "";
    const named = /UNAUTHORI[SZ]ED|FORBIDDEN/.test(name) ? 401 : /Error\(\)|NOT_|BAD_|ERROR/.test(name) ? 400 : 200;
    return option.is === "known" && typeof option.value === "number" ? option.value : named;
  });
  const code = Math.min(...codes);
  const isDenial = codes.includes(401) || codes.includes(403);
  const hasRecords = partsOf(body ? [body] : [], 1).some((part) => part.is === "unknown" && RECORDS.test(part.name));
  if (code >= 300 && !hasRecords)
    return { is: "reply", type: code < 400 ? "redirect" : "refusal", site, status: code, isDenial };
  const replies = optionsOf(body ?? NOTHING).map((option) => replyOf(option, site));
  return {
    ...(replies.find(({ type }) => type === "content") ?? replies[0] ?? replyOf(NOTHING, site)),
    status: undefined,
  };
}

export const redirectTo = (args: readonly Value[], site: Site): Reply => ({
  is: "reply",
  type: "redirect",
  site,
  isDenial: speaksOfDenial(args),
});

export const passOn = (site: Site): Reply => ({ is: "reply", type: "pass", site });
