import type { JSXElement, JSXFragment, Node } from "oxc-parser";
import type { AuditConfig } from "../config";
import type { Site, Source } from "../source/source-file";
import {
  anyOf,
  type Branch,
  type Claim,
  claimOf,
  optionsOf,
  type Pending,
  type Region,
  type Reply,
  type Scope,
  truthOf,
  type Unknown,
  type Value,
} from "./values";

/** Who makes the request. A member is signed in and holds at most one role; an insider may hold anything. */
export interface Caller {
  type: "visitor" | "member" | "insider";
  role?: string;
  /** Rewrites whatever a user can, such as a cookie or their own profile. */
  forges?: boolean;
}

export interface Check {
  claim: Claim;
  site: Site;
  /** The calls that led to it, outermost first. */
  via: readonly Site[];
  /** For this caller it can go only one way. */
  isDecided: boolean;
}

/** "write" changes data. "effect" is called for no result. "task" is awaited, and is not plainly a read. */
export interface Deed {
  type: "write" | "effect" | "task";
  site: Site;
  /** How many checks had been met on the way. */
  checksBefore: number;
}

/** All that may happen when one caller makes one request. */
export class Trace {
  readonly checks: Check[] = [];
  readonly deeds: Deed[] = [];
  readonly replies: Reply[] = [];
  /** The calls and assignments that were reached. */
  readonly work = new Set<Node>();
  /** What was done after the last check that the caller settled, outside error handlers. */
  readonly sinceCheck = new Set<Node>();
  /** The fixed text that was rendered. A notice that an insider sees too is part of the page. */
  readonly texts = new Set<Node>();
  /** Every claim that was looked up, acted on or not. */
  readonly claims: Claim[] = [];
  readonly unawaited = new Map<Pending, Site>();
  /** What may be a check, but cannot be followed. */
  readonly doubts: { site: Site; reason: string }[] = [];
  /** The values that `request.method` was compared with. */
  readonly methods = new Set<string>();
  limitsRate = false;
  isCutShort = false;
  steps = 0;
  /** How many error handlers are open. */
  recovering = 0;
  /** How often a variable of an outer region has been assigned. */
  reassignments = 0;

  constructor(readonly caller: Caller) {}
}

/** Thrown to end one path through the code: at a return, a throw or a break. */
export const END = Symbol("end of path");
/** Thrown to give up on a whole request. */
export const TOO_LONG = Symbol("too long");

/** Stand-ins for code that the interpreter does not read. The first three return undefined if they have no model. */
export interface Models {
  /** A call to a package's function or to a global. */
  callLibrary(run: Run, callee: Unknown, args: readonly Value[], site: Site): Value | undefined;
  /** A function that the config file declares as a guard. */
  ownGuard(run: Run, name: string): Value | undefined;
  /** A module that Rolegrid generates. `source` is undefined if the file is missing. */
  generatedModule(run: Run, specifier: string, source: Source | undefined): Value | undefined;
  /** What a JSX element shows to the caller. */
  renderJsx(run: Run, node: JSXElement | JSXFragment, scope: Scope): Value;
}

/** The state of a walk through code. It follows both arms of a branch unless the caller settles it. */
export abstract class Run {
  trace = new Trace({ type: "visitor" });
  region: Region = {};
  branch: Branch = {};
  stack: Site[] = [];
  returned: Value[] = [];
  thrown: Value[] = [];
  /** Whether a `break` or a `continue` was reached, for each loop or switch that is open. */
  jumps: { breaks?: boolean; continues?: boolean; isLoop: boolean }[] = [];
  readonly entered = new Set<Node>();
  readonly active: Node[] = [];
  inBrowser = false;
  /** The comparison or call that is being worked out. */
  here?: Site;

  constructor(
    readonly config: AuditConfig,
    readonly models: Models,
  ) {}

  abstract evaluate(node: Node, scope: Scope): Value;
  abstract execute(nodes: readonly Node[], scope: Scope): void;
  abstract call(callee: Value, args: readonly Value[], site: Site, self?: Value): Value;
  abstract field(owner: Value, name: string, site: Site): Value;
  abstract load(from: Source, specifier: string): Value;

  /** Undefined when every path through the work has ended. */
  attempt<Result>(work: () => Result): { result: Result } | undefined {
    try {
      return { result: work() };
    } catch (signal) {
      if (signal !== END) throw signal;
      return undefined;
    }
  }

  /** Does work that might not happen, so its assignments add to a variable's values and replace none. */
  perhaps<Result>(work: () => Result): { result: Result } | undefined {
    const { region, branch } = this;
    this.region = { ...region };
    this.branch = { parent: branch };
    try {
      return this.attempt(work);
    } finally {
      this.region = region;
      this.branch = branch;
    }
  }

  /** Any one of these happens. */
  either(arms: readonly (() => Value)[]): Value {
    const results = arms.flatMap((arm) => this.perhaps(arm)?.result ?? []);
    if (results.length === 0) throw END;
    return anyOf(results);
  }

  each(value: Value, work: (option: Value) => Value): Value {
    return value.is === "union" ? this.either(value.options.map((option) => () => work(option))) : work(value);
  }

  raise(value: Value): never {
    this.thrown.push(value);
    throw END;
  }

  /** Which way a branch on this value goes, if that is settled. */
  decide(value: Value, site: Site): boolean | undefined {
    const truth = truthOf(value);
    const claim = claimOf(value);
    if (claim) this.trace.checks.push({ claim, site, via: [...this.stack], isDecided: truth !== undefined });
    if (claim && truth !== undefined) this.trace.sinceCheck.clear();
    return truth;
  }

  claim(kind: Claim["kind"], site: Site, more?: Partial<Claim>): Claim {
    const claim: Claim = { kind, site, ...more, ...(this.inBrowser && { flaw: "browser" }) };
    this.trace.claims.push(claim);
    return claim;
  }

  goOn(node: Node): void {
    if (this.trace.recovering === 0) this.trace.sinceCheck.add(node);
  }

  did(type: Deed["type"], site: Site): void {
    this.trace.deeds.push({ type, site, checksBefore: this.trace.checks.length });
  }

  doubt(site: Site, reason: string): void {
    this.trace.doubts.push({ site, reason });
  }

  /** Does the work now, and keeps its outcome for whoever awaits it. */
  promise(site: Site, work: () => Value): Pending {
    const { thrown, trace } = this;
    const before = trace.claims.length;
    const pending: Pending = { is: "promise", thrown: [] };
    this.thrown = pending.thrown;
    try {
      pending.value = this.attempt(() => this.settle(work()))?.result;
    } finally {
      this.thrown = thrown;
    }
    if (trace.claims.length > before && !this.inBrowser) trace.unawaited.set(pending, site);
    return pending;
  }

  settle(value: Value): Value {
    if (!optionsOf(value).some(({ is }) => is === "promise")) return value;
    return this.each(value, (option) => {
      if (option.is !== "promise") return option;
      this.trace.unawaited.delete(option);
      this.thrown.push(...option.thrown.slice(0, 50));
      if (!option.value) throw END;
      return option.value;
    });
  }

  /** Does the work in a trace of its own, and leaves the present one as it was. */
  apart(caller: Caller, isRequest: boolean, work: (trace: Trace) => void): Trace {
    const { trace, region, branch, stack, returned, thrown, jumps, inBrowser } = this;
    const own = new Trace(caller);
    Object.assign(this, { trace: own, stack: [], returned: [], thrown: [], jumps: [], inBrowser: false });
    this.region = { request: isRequest ? own : undefined };
    this.branch = {};
    try {
      this.attempt(() => work(own));
    } catch (signal) {
      if (signal !== TOO_LONG && !(signal instanceof RangeError)) throw signal;
      own.isCutShort = true;
    } finally {
      Object.assign(this, { trace, region, branch, stack, returned, thrown, jumps, inBrowser });
    }
    return own;
  }
}
