// The matrix as the library's users see it. The engine's own types come from zod, which the package does not install;
// `checked.ts` fails to compile when the two differ.

export type Risk = "minimal" | "low" | "medium" | "high" | "critical";
export type Kind = "page" | "component" | "data" | "action" | "api";

/** A list holds condition keys, any one of which is enough. */
export type Access = "allow" | "deny" | readonly string[];

interface Item {
  /** The identity that code and databases use. Case matters. */
  readonly key: string;
  readonly name?: string;
  readonly description?: string;
}

export interface Role extends Item {
  readonly useCases?: readonly string[];
  readonly inherits?: readonly string[];
  /** The role of a visitor who is not signed in. */
  readonly anonymous?: boolean;
  /** Given to new users. */
  readonly default?: boolean;
  readonly grantsAll?: boolean;
  readonly risk?: Risk;
  /** A role may manage roles of a lower level. */
  readonly level?: number;
  /** Keys of deleted roles, which count as this one. */
  readonly replaces?: readonly string[];
}

/** One row of the grid, and one permission in code. */
export interface Resource extends Item {
  readonly kind?: Kind;
  readonly group?: string;
  readonly risk?: Risk;
  readonly object?: string;
  readonly action?: string;
  readonly path?: string;
  readonly method?: string;
  /** By role key. A role without a cell inherits; `accessOf` gives what it ends up with. */
  readonly cells: Readonly<Record<string, Access>>;
}

type Scalar = string | number | boolean | null;
type Day = "mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun";
type Operator = "eq" | "ne" | "lt" | "lte" | "gt" | "gte" | "in" | "contains";

export type When =
  | Readonly<{ attr: string; op: Operator; value: Scalar | readonly Scalar[] }>
  | Readonly<{ attr: string; op: Operator; ref: string }>
  | { readonly hours: Readonly<{ days: readonly Day[]; from: string; to: string; timeZone: string }> }
  | { readonly all: readonly When[] }
  | { readonly any: readonly When[] };

export interface Condition extends Item {
  /** Absent when the application decides. */
  readonly when?: When;
}

interface EveryRule extends Item {
  readonly severity?: "error" | "warning";
  readonly exceptions?: readonly Readonly<{
    role?: string;
    member?: string;
    covers: readonly string[];
    reason: string;
    owner: string;
    until: string;
  }>[];
}

interface OnResources {
  readonly resources: readonly string[];
  readonly select?: Readonly<{
    groups?: readonly string[];
    kinds?: readonly Kind[];
    risks?: readonly Risk[];
    patterns?: readonly string[];
  }>;
}

export type Rule =
  | (EveryRule & OnResources & Readonly<{ type: "never" | "only" | "always"; roles: readonly string[] }>)
  | (EveryRule & Readonly<{ type: "separate-roles"; roles: readonly string[]; max?: number }>)
  | (EveryRule & OnResources & Readonly<{ type: "separate-resources"; max?: number }>);

/** The content of a `rolegrid/1` file. */
export interface Matrix {
  readonly $schema?: string;
  readonly format: "rolegrid/1";
  readonly name: string;
  readonly description?: string;
  readonly roles: readonly Role[];
  readonly conditions: readonly Condition[];
  readonly resources: readonly Resource[];
  readonly rules: readonly Rule[];
}
