import type { JSXElement, JSXFragment, Node } from "oxc-parser";
import type { AuditConfig } from "../config";
import type { Site, SourceFile } from "../source/source-file";
import {
  alternativesOf,
  type Branch,
  type Claim,
  claimOf,
  type Outcome,
  type PromiseValue,
  type Region,
  type Scope,
  truthinessOf,
  type UnknownValue,
  unionOf,
  type Value,
} from "./values";

/**
 * The simulated caller. A visitor is not signed in. An unprivileged user is signed in and holds only `role`, if any. A
 * privileged user may hold any role or permission.
 */
export interface Caller {
  type: "visitor" | "unprivileged" | "privileged";
  role?: string;
  /** The caller tampers with everything that a user controls, such as cookies and their own profile. */
  forgesInput?: boolean;
}

/** A branch whose condition depends on who the caller is. */
export interface Check {
  claim: Claim;
  site: Site;
  /** The calls that led to it, outermost first. */
  callStack: readonly Site[];
  /** The condition is always true or always false for this caller. */
  isDecided: boolean;
}

/**
 * A call or assignment that may change state. A "write" is recognised as changing data. An "effect" is a call whose
 * result is discarded. A "task" is an awaited call that is not recognised as a read.
 */
export interface SideEffect {
  type: "write" | "effect" | "task";
  site: Site;
  /** How many checks the trace held when this happened. */
  checksBefore: number;
}

/** Everything that may happen, on any path, when one caller makes one request. */
export class Trace {
  readonly checks: Check[] = [];
  readonly sideEffects: SideEffect[] = [];
  readonly outcomes: Outcome[] = [];
  /** The calls and assignments that were reached. */
  readonly reached = new Set<Node>();
  /** The external calls and field assignments since the last decided check, not counting those in `catch` blocks. */
  readonly reachedSinceCheck = new Set<Node>();
  /** The static JSX that was rendered. Text that a privileged user sees too is page content, not a refusal. */
  readonly renderedTexts = new Set<Node>();
  /** Every lookup of the caller's identity, whether or not the code branched on it. */
  readonly claims: Claim[] = [];
  /** Promises that look up the caller and have not been awaited. */
  readonly unawaited = new Map<PromiseValue, Site>();
  /** Code that may be an access check, but that the analyzer cannot follow. */
  readonly uncertainties: { site: Site; reason: string }[] = [];
  /** The values that `request.method` was compared with. */
  readonly methods = new Set<string>();
  limitsRate = false;
  /** The analysis hit a limit or an unsupported construct, so paths may be missing. */
  isIncomplete = false;
  steps = 0;
  /** How many `catch` blocks enclose the current statement. */
  catchDepth = 0;
  /** Counts assignments to variables of outer regions. A loop body that makes one is interpreted a second time. */
  reassignments = 0;

  constructor(readonly caller: Caller) {}
}

/** Thrown to end the current execution path, at a `return`, `throw`, `break` or `continue`. */
export const PATH_END = Symbol("end of path");
/** Thrown to abandon the trace of a whole request. */
export const STEP_LIMIT_EXCEEDED = Symbol("too long");

/** Stand-ins for code that the interpreter does not read. The first three return undefined if they have no model. */
export interface Models {
  /** A call to a package's function or to a global. */
  callLibrary(interpreter: Interpreter, callee: UnknownValue, args: readonly Value[], site: Site): Value | undefined;
  /** A function that the config file declares as a guard. */
  customGuard(interpreter: Interpreter, name: string): Value | undefined;
  /** A module that Rolegrid generates. `source` is undefined if the file is missing. */
  generatedModule(interpreter: Interpreter, specifier: string, source: SourceFile | undefined): Value | undefined;
  /** What a JSX element shows to the caller. */
  renderJsx(interpreter: Interpreter, node: JSXElement | JSXFragment, scope: Scope): Value;
}

/**
 * The state and control flow of the abstract interpreter. It takes both sides of a branch unless the condition is
 * known. `Project` implements the abstract methods, which lets expressions, statements and calls use each other without
 * importing each other.
 */
export abstract class Interpreter {
  trace = new Trace({ type: "visitor" });
  region: Region = {};
  branch: Branch = {};
  stack: Site[] = [];
  returned: Value[] = [];
  thrown: Value[] = [];
  /** Whether a `break` or a `continue` was reached, for each loop or switch that is open. */
  jumps: { breaks?: boolean; continues?: boolean; isLoop: boolean }[] = [];
  readonly calledFunctions = new Set<Node>();
  readonly activeFunctions: Node[] = [];
  inBrowser = false;
  /** The comparison or call that is being evaluated. */
  currentSite?: Site;

  constructor(
    readonly config: AuditConfig,
    readonly models: Models,
  ) {}

  abstract evaluate(node: Node, scope: Scope): Value;
  abstract execute(nodes: readonly Node[], scope: Scope): void;
  abstract call(callee: Value, args: readonly Value[], site: Site, self?: Value): Value;
  abstract field(owner: Value, name: string, site: Site): Value;
  abstract load(from: SourceFile, specifier: string): Value;

  /** Runs `work`, and returns undefined if all of its paths ended early. */
  runPath<Result>(work: () => Result): { result: Result } | undefined {
    try {
      return { result: work() };
    } catch (signal) {
      if (signal !== PATH_END) throw signal;
      return undefined;
    }
  }

  /** Runs code that may be skipped. Its assignments add alternatives to outer variables instead of replacing them. */
  runConditionally<Result>(work: () => Result): { result: Result } | undefined {
    const { region, branch } = this;
    this.region = { ...region };
    this.branch = { parent: branch };
    try {
      return this.runPath(work);
    } finally {
      this.region = region;
      this.branch = branch;
    }
  }

  /** Runs each of several exclusive branches, and joins their results. */
  fork(branches: readonly (() => Value)[]): Value {
    const results = branches.flatMap((branchBody) => this.runConditionally(branchBody)?.result ?? []);
    if (results.length === 0) throw PATH_END;
    return unionOf(results);
  }

  mapAlternatives(value: Value, work: (alternative: Value) => Value): Value {
    return value.is === "union"
      ? this.fork(value.alternatives.map((alternative) => () => work(alternative)))
      : work(value);
  }

  throwValue(value: Value): never {
    this.thrown.push(value);
    throw PATH_END;
  }

  /** Returns the condition's truth, or undefined if unknown. Records a check if it depends on the caller. */
  decideBranch(value: Value, site: Site): boolean | undefined {
    const truth = truthinessOf(value);
    const claim = claimOf(value);
    if (claim) this.trace.checks.push({ claim, site, callStack: [...this.stack], isDecided: truth !== undefined });
    if (claim && truth !== undefined) this.trace.reachedSinceCheck.clear();
    return truth;
  }

  createClaim(kind: Claim["kind"], site: Site, details?: Partial<Claim>): Claim {
    const claim: Claim = { kind, site, ...details, ...(this.inBrowser && { weakness: "browser" }) };
    this.trace.claims.push(claim);
    return claim;
  }

  /** Notes that the request went on to do real work after its last check. */
  recordProgress(node: Node): void {
    if (this.trace.catchDepth === 0) this.trace.reachedSinceCheck.add(node);
  }

  recordSideEffect(type: SideEffect["type"], site: Site): void {
    this.trace.sideEffects.push({ type, site, checksBefore: this.trace.checks.length });
  }

  recordUncertainty(site: Site, reason: string): void {
    this.trace.uncertainties.push({ site, reason });
  }

  /** Runs an async body at once, and stores its result and errors in a promise for `awaitValue`. */
  runAsync(site: Site, work: () => Value): PromiseValue {
    const { thrown, trace } = this;
    const before = trace.claims.length;
    const promise: PromiseValue = { is: "promise", thrown: [] };
    this.thrown = promise.thrown;
    try {
      promise.value = this.runPath(() => this.awaitValue(work()))?.result;
    } finally {
      this.thrown = thrown;
    }
    if (trace.claims.length > before && !this.inBrowser) trace.unawaited.set(promise, site);
    return promise;
  }

  awaitValue(value: Value): Value {
    if (!alternativesOf(value).some(({ is }) => is === "promise")) return value;
    return this.mapAlternatives(value, (alternative) => {
      if (alternative.is !== "promise") return alternative;
      this.trace.unawaited.delete(alternative);
      this.thrown.push(...alternative.thrown.slice(0, 50));
      if (!alternative.value) throw PATH_END;
      return alternative.value;
    });
  }

  /** Runs `work` with a fresh trace and returns that trace. The current state is restored afterwards. */
  runIsolated(caller: Caller, isRequest: boolean, work: (trace: Trace) => void): Trace {
    const { trace, region, branch, stack, returned, thrown, jumps, inBrowser } = this;
    const isolated = new Trace(caller);
    Object.assign(this, { trace: isolated, stack: [], returned: [], thrown: [], jumps: [], inBrowser: false });
    this.region = { request: isRequest ? isolated : undefined };
    this.branch = {};
    try {
      this.runPath(() => work(isolated));
    } catch (signal) {
      if (signal !== STEP_LIMIT_EXCEEDED && !(signal instanceof RangeError)) throw signal;
      isolated.isIncomplete = true;
    } finally {
      Object.assign(this, { trace, region, branch, stack, returned, thrown, jumps, inBrowser });
    }
    return isolated;
  }
}
