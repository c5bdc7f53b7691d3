// The matrix as the library's users see it: the engine's types, read-only. These need zod, which the package does not
// install, so the build publishes the same names spelt out from the JSON Schema (scripts/matrix-declarations.js).
import type * as schema from "../matrix/schema";
import type * as when from "../matrix/when";

type DeepReadonly<Type> = { readonly [Field in keyof Type]: DeepReadonly<Type[Field]> };

export type Risk = schema.Risk;
export type Kind = schema.Kind;
export type Access = schema.Cell;
export type Scope = DeepReadonly<schema.Scope>;
export type Role = DeepReadonly<schema.Role>;
export type Resource = DeepReadonly<schema.Resource>;
export type When = DeepReadonly<when.When>;
export type Condition = DeepReadonly<schema.Condition>;
export type Rule = DeepReadonly<schema.Rule>;
export type Matrix = DeepReadonly<schema.Matrix>;
