// Guesses from its name what a call does. When in doubt, these patterns assume that it changes something.
import { wordsOf } from "../source/patterns";
import type { SideEffect } from "./interpreter";
import { alternativesOf, ownField, stringOf, type UnknownValue, type Value } from "./values";

const HARMLESS_PACKAGE =
  /^(console|JSON|Math|Date|Object|Array|String|Number|Boolean|Promise|URL|URLSearchParams|Headers|Buffer|Response|TextEncoder|crypto|request|text|performance|zod|react|path|url|pino|winston|debug|@sentry|@opentelemetry|next\/(headers|cache|server|navigation)|next-intl|bcrypt\w*|\w*Error)\b/;
const HARMLESS_METHOD =
  /\b(log|logger|warn|info|debug|trace|error|connect|connection|init|sleep|delay|wait|timeout|cors|limit|ratelimit|validate|parse)\b/;
const HARMLESS_RECEIVER = /\b(cookie|cookies|header|headers|params|logger|span)\b/;
const WRITE =
  /^(create|insert|update|upsert|delete|remove|destroy|save|write|send|put|patch|post|unlink|rm|del|drop|truncate|charge|transfer|refund|reset|purge|wipe|approve|ban|grant|revoke|invite|cancel|archive|rename|publish|upload|increment|decrement|execute raw|(find \w+( id)? and|bulk) \w+)\b/;
const FACTORY = /^create .*\b(client|context|hash|hmac|stream|url|element|instance|caller|id|adapter|server|db|pool)\b/;
const READ =
  /^(get|find|select|from|where|eq|single|maybe|first|limit|order|list|count|read|load|fetch|query|is|has|all|json)\b/;
const SQL_WRITE = /^\W*(insert|update|delete|drop|alter|truncate)\s/i;
const AUTH =
  /\b(auth|authenticate|authenticated|authorize|authorise|authorized|session|permission|permissions|guard|protect|jwt|(require|ensure|assert|check|verify|current|is|has) (\w+ )?(user|admin|role|login|access|token|owner|signature|key))\b/;

export const isRateLimit = (text: string): boolean =>
  /rate.?limit|limiter|throttl|arcjet|captcha|turnstile|slow.?down/i.test(text);

const lastNameSegment = (name: string): string => wordsOf(/[^.:]*$/.exec(name.replace(/\(\)$/, ""))?.[0] ?? "");

/** Whether an external function's name suggests an access check. */
export function isAuthLike({ name, origin }: UnknownValue): boolean {
  if (origin || HARMLESS_PACKAGE.test(name)) return false;
  // Supabase itself rejects this call if there is no session.
  if (name.endsWith(".auth.updateUser")) return true;
  return AUTH.test(/:(default)?(\(\))?$/.test(name) ? wordsOf(name) : lastNameSegment(name));
}

/** Whether a call needs no protection, such as reading the request, logging or rate limiting. */
export function isHarmless(callee: Value, calleeText: string): boolean {
  const names = alternativesOf(callee).flatMap((alternative) => (alternative.is === "unknown" ? alternative.name : []));
  if (isRateLimit(calleeText) || names.some((name) => HARMLESS_PACKAGE.test(name) || isRateLimit(name))) return true;
  const [method = "", owner = ""] = calleeText.split(".").reverse().map(wordsOf);
  if (method.endsWith(" many")) return false;
  return (
    HARMLESS_RECEIVER.test(owner) ||
    (!WRITE.test(method) && (HARMLESS_METHOD.test(method) || HARMLESS_RECEIVER.test(method)))
  );
}

/** Writes inside a logger or a rate limiter are ignored, because they rightly happen before the access check. */
export const isLoggingOrRateLimit = (calleeText: string): boolean =>
  isRateLimit(calleeText) || /^(log|logger|logError|console)(\.|$)/.test(calleeText);

interface CallInfo {
  callee: Value;
  name: string;
  args: readonly Value[];
  use: "kept" | "awaited" | "dropped";
  isExternal: boolean;
  isMethod: boolean;
}

export function classifySideEffect({
  callee,
  name,
  args,
  use,
  isExternal,
  isMethod,
}: CallInfo): SideEffect["type"] | undefined {
  const words = wordsOf(name);
  const [first] = args;
  const isWrite = WRITE.test(words) && !FACTORY.test(words);
  // The application's own function was interpreted, but its writes may have gone unrecognised, so its name counts too.
  if (!isExternal) return isWrite && (use === "dropped" || (isMethod && use === "awaited")) ? "write" : undefined;
  const statement = first?.is === "unknown" ? first.name : (stringOf(first) ?? "");
  const isWritingFetch =
    name === "fetch" && /^(POST|PUT|PATCH|DELETE)$/i.test(stringOf(ownField(args[1], "method")) ?? "");
  if (isWrite || isWritingFetch || SQL_WRITE.test(statement)) return "write";
  if (READ.test(words) || (callee.is === "unknown" && callee.origin === "request")) return undefined;
  return use === "dropped" ? "effect" : use === "awaited" ? "task" : undefined;
}
