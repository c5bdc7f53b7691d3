import type { Node } from "oxc-parser";
import type { Run } from "../interpreter/interpreter";
import { isCallable, optionsOf, type Reply, type Value } from "../interpreter/values";
import { callLibrary } from "../models/libraries";
import { replyOf, speaksOfDenial } from "../models/outcomes";
import type { Address, Route } from "../report";
import type { Site } from "../source/source-file";

/** Code that a request runs through. */
export interface Stage {
  site: Site;
  /** Follows one request, and leaves what came of it in the run's trace. */
  serve(): void;
}

/** A way into the application. */
export interface Entry extends Stage, Address, Pick<Route, "framework" | "basePath"> {
  /** The application's folder. */
  root: string;
  /** The function, export or registration that a patch would change. */
  node?: Node;
  layouts?: readonly Stage[];
  middleware?: Stage & { isMatched: boolean };
}

/** Records each reply that the work may give or throw. `reading` says what a reply means at this stage. */
export function collectReplies(
  run: Run,
  site: Site,
  work: () => Value,
  reading = (reply: Reply): Reply => reply,
): void {
  const outer = run.thrown;
  const thrown: Value[] = [];
  run.thrown = thrown;
  const result = run.attempt(() => run.settle(work()))?.result;
  run.thrown = outer;
  const { replies } = run.trace;
  for (const option of result ? optionsOf(result) : []) replies.push(reading(replyOf(option, site)));
  for (const error of thrown.flatMap(optionsOf))
    replies.push(
      error.is === "reply" ? error : { is: "reply", type: "refusal", site, isDenial: speaksOfDenial([error]) },
    );
}

/** Calls a handler. Of one that a package has wrapped, the function inside is followed. */
export function callHandler(run: Run, handler: Value, args: readonly Value[], site: Site): Value {
  return run.each(handler, (option) => {
    if (isCallable(option)) return run.call(option, args, site);
    const modelled = option.is === "unknown" ? callLibrary(run, option, args, site) : undefined;
    if (modelled) return modelled;
    const { name = "", calls = [] } = option.is === "unknown" ? option : {};
    if (name.startsWith("better-auth")) run.trace.limitsRate = true;
    const inner = /[:.](with|wrap|catch|async)[^.:]*$/.test(name) ? calls.at(-1)?.find(isCallable) : undefined;
    const from = name.split(":")[0] || "elsewhere";
    run.doubt(site, `Its handler comes from ${from}, which the audit cannot follow.`);
    return inner ? run.call(inner, args, site) : { is: "reply", type: "content", site };
  });
}

export function unreadable(run: Run, site: Site): Stage["serve"] {
  return () => {
    run.doubt(site, `The file does not parse: ${site.source.fault?.message}.`);
    run.trace.replies.push({ is: "reply", type: "content", site });
  };
}
