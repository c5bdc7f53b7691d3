// What a call does to the world can only be told from its name. These lists err towards "it may change something".
import { wordsOf } from "../source/patterns";
import type { Deed } from "./interpreter";
import { optionsOf, ownField, textOf, type Unknown, type Value } from "./values";

const ROUTINE_PACKAGE =
  /^(console|JSON|Math|Date|Object|Array|String|Number|Boolean|Promise|URL|URLSearchParams|Headers|Buffer|Response|TextEncoder|crypto|request|text|performance|zod|react|path|url|pino|winston|debug|@sentry|@opentelemetry|next\/(headers|cache|server|navigation)|next-intl|bcrypt\w*|\w*Error)\b/;
const ROUTINE_ACT =
  /\b(log|logger|warn|info|debug|trace|error|connect|connection|init|sleep|delay|wait|timeout|cors|limit|ratelimit|validate|parse)\b/;
const ROUTINE_OBJECT = /\b(cookie|cookies|header|headers|params|logger|span)\b/;
const WRITE =
  /^(create|insert|update|upsert|delete|remove|destroy|save|write|send|put|patch|post|unlink|rm|del|drop|truncate|charge|transfer|refund|reset|purge|wipe|approve|ban|grant|revoke|invite|cancel|archive|rename|publish|upload|increment|decrement|execute raw|(find \w+( id)? and|bulk) \w+)\b/;
const MAKER = /^create .*\b(client|context|hash|hmac|stream|url|element|instance|caller|id|adapter|server|db|pool)\b/;
const READ =
  /^(get|find|select|from|where|eq|single|maybe|first|limit|order|list|count|read|load|fetch|query|is|has|all|json)\b/;
const SQL_WRITE = /^\W*(insert|update|delete|drop|alter|truncate)\s/i;
const AUTH =
  /\b(auth|authenticate|authenticated|authorize|authorise|authorized|session|permission|permissions|guard|protect|jwt|(require|ensure|assert|check|verify|current|is|has) (\w+ )?(user|admin|role|login|access|token|owner|signature|key))\b/;

export const isRateLimit = (text: string): boolean =>
  /rate.?limit|limiter|throttl|arcjet|captcha|turnstile|slow.?down/i.test(text);

const lastStep = (name: string): string => wordsOf(/[^.:]*$/.exec(name.replace(/\(\)$/, ""))?.[0] ?? "");

/** Whether a function that cannot be read is named like a check. */
export function isAuthLike({ name, origin }: Unknown): boolean {
  if (origin || ROUTINE_PACKAGE.test(name)) return false;
  // Supabase refuses this one itself to a caller without a session.
  if (name.endsWith(".auth.updateUser")) return true;
  return AUTH.test(/:(default)?(\(\))?$/.test(name) ? wordsOf(name) : lastStep(name));
}

/** Reading the request, logging, counting requests and the like. */
export function isRoutine(callee: Value, written: string): boolean {
  const names = optionsOf(callee).flatMap((option) => (option.is === "unknown" ? option.name : []));
  if (isRateLimit(written) || names.some((name) => ROUTINE_PACKAGE.test(name) || isRateLimit(name))) return true;
  const [act = "", owner = ""] = written.split(".").reverse().map(wordsOf);
  if (act.endsWith(" many")) return false;
  return ROUTINE_OBJECT.test(owner) || (!WRITE.test(act) && (ROUTINE_ACT.test(act) || ROUTINE_OBJECT.test(act)));
}

/** Whatever such a function writes is not what a check is there to prevent. */
export const isBookkeeping = (written: string): boolean =>
  isRateLimit(written) || /^(log|logger|logError|console)(\.|$)/.test(written);

interface Call {
  callee: Value;
  name: string;
  args: readonly Value[];
  use: "kept" | "awaited" | "dropped";
  isOutside: boolean;
  isMethod: boolean;
}

export function deedOf({ callee, name, args, use, isOutside, isMethod }: Call): Deed["type"] | undefined {
  const words = wordsOf(name);
  const [first] = args;
  const isWrite = WRITE.test(words) && !MAKER.test(words);
  // The body of a function of the application's has been followed, but may hide a write behind any name.
  if (!isOutside) return isWrite && (use === "dropped" || (isMethod && use === "awaited")) ? "write" : undefined;
  const statement = first?.is === "unknown" ? first.name : (textOf(first) ?? "");
  const isSent = name === "fetch" && /^(POST|PUT|PATCH|DELETE)$/i.test(textOf(ownField(args[1], "method")) ?? "");
  if (isWrite || isSent || SQL_WRITE.test(statement)) return "write";
  if (READ.test(words) || (callee.is === "unknown" && callee.origin === "request")) return undefined;
  return use === "dropped" ? "effect" : use === "awaited" ? "task" : undefined;
}
