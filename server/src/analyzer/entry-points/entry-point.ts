import type { Node } from "oxc-parser";
import type { Interpreter } from "../interpreter/interpreter";
import { alternativesOf, isCallable, type Outcome, type Value } from "../interpreter/values";
import { callLibrary } from "../models/libraries";
import { mentionsDenial, outcomeOf } from "../models/outcomes";
import type { Route, RouteAddress } from "../report";
import type { Site } from "../source/source-file";

/** Code that a request passes through: a handler, a layout or Next.js middleware. */
export interface RequestStage {
  site: Site;
  /** Interprets one request, and records what happens in the interpreter's current trace. */
  simulate(): void;
}

/** A page, an API route or a server action. */
export interface EntryPoint extends RequestStage, RouteAddress, Pick<Route, "framework" | "basePath"> {
  /** The application's folder. */
  root: string;
  /** The function, export or registration that a patch would change. */
  node?: Node;
  layouts?: readonly RequestStage[];
  middleware?: RequestStage & { isMatched: boolean };
}

/** Runs `work`, and records all that it returns or throws as outcomes. `interpret` can reclassify the returned ones. */
export function collectOutcomes(
  interpreter: Interpreter,
  site: Site,
  work: () => Value,
  interpret = (outcome: Outcome): Outcome => outcome,
): void {
  const outer = interpreter.thrown;
  const thrown: Value[] = [];
  interpreter.thrown = thrown;
  const result = interpreter.runPath(() => interpreter.awaitValue(work()))?.result;
  interpreter.thrown = outer;
  const { outcomes } = interpreter.trace;
  for (const alternative of result ? alternativesOf(result) : [])
    outcomes.push(interpret(outcomeOf(alternative, site)));
  for (const error of thrown.flatMap(alternativesOf))
    outcomes.push(
      error.is === "outcome" ? error : { is: "outcome", type: "refusal", site, isDenial: mentionsDenial([error]) },
    );
}

/** Calls a handler. If an unmodelled package wraps it, records an uncertainty and calls the wrapped function. */
export function callHandler(interpreter: Interpreter, handler: Value, args: readonly Value[], site: Site): Value {
  return interpreter.mapAlternatives(handler, (alternative) => {
    if (isCallable(alternative)) return interpreter.call(alternative, args, site);
    const modelled = alternative.is === "unknown" ? callLibrary(interpreter, alternative, args, site) : undefined;
    if (modelled) return modelled;
    const { name = "", calls = [] } = alternative.is === "unknown" ? alternative : {};
    if (name.startsWith("better-auth")) interpreter.trace.limitsRate = true;
    const inner = /[:.](with|wrap|catch|async)[^.:]*$/.test(name) ? calls.at(-1)?.find(isCallable) : undefined;
    const from = name.split(":")[0] || "elsewhere";
    interpreter.recordUncertainty(site, `Its handler comes from ${from}, which the audit cannot follow.`);
    return inner ? interpreter.call(inner, args, site) : { is: "outcome", type: "content", site };
  });
}

export function simulateUnparsedFile(interpreter: Interpreter, site: Site): RequestStage["simulate"] {
  return () => {
    interpreter.recordUncertainty(site, `The file does not parse: ${site.source.parseError?.message}.`);
    interpreter.trace.outcomes.push({ is: "outcome", type: "content", site });
  };
}
