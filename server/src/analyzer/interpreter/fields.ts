import type { MemberExpression } from "oxc-parser";
import { identifierText, type Site } from "../source/source-file";
import { lookUpByRole, readIdentityField } from "./identity";
import type { Interpreter } from "./interpreter";
import { derivedFrom, isNullish } from "./operators";
import { siteOf } from "./scope";
import {
  alternativesOf,
  claimOf,
  known,
  type Scope,
  UNDEFINED,
  type UnknownValue,
  unionOf,
  unknown,
  type Value,
} from "./values";

const SECRET = /^(?!\w*(PUBLIC|PUBLISHABLE|ANON)_)[A-Z\d_]*(SECRET|TOKEN|KEY|PASSWORD)[A-Z\d_]*$/;

/** Extends an access path. A long one loses its middle, since models match only the package and the last steps. */
export const appendToName = (name: string, step: string): string =>
  (name.length > 200 ? `${name.slice(0, 80)}…${name.slice(-80)}` : name) + step;

function readUnknownField(interpreter: Interpreter, owner: UnknownValue, key: string, site: Site): Value {
  const name = appendToName(owner.name, owner.name.endsWith(":") ? key : `.${key}`);
  if (owner.origin !== "request" && SECRET.test(key)) return unknown(name, { origin: "secret" });
  return readIdentityField(interpreter, owner, key, { ...owner, name, isTruthy: undefined }, site);
}

/** Reads a field. The key "[]" means an unknown key, and gives the union of all fields or items. */
export function readField(interpreter: Interpreter, owner: Value, key: string, site: Site): Value {
  switch (owner.is) {
    case "union":
      return unionOf(owner.alternatives.map((alternative) => readField(interpreter, alternative, key, site)));
    case "unknown":
      return readUnknownField(interpreter, owner, key, site);
    case "object":
      if (key === "[]") return unionOf([...owner.fields.values(), owner.fallback ? unknown() : UNDEFINED]);
      return owner.fields.get(key) ?? owner.fallback?.(key, site) ?? UNDEFINED;
    case "list":
      if (owner.isOpen || key === "[]") return unionOf([...owner.items, unknown()]);
      if (key === "length") return known(owner.items.length);
      return /^\d+$/.test(key) ? (owner.items[Number(key)] ?? UNDEFINED) : unknown(key);
    case "known":
      if (isNullish(owner) || typeof owner.value === "boolean") return known(undefined, owner.claim);
      return key === "length" ? known(`${owner.value}`.length, owner.claim) : unknown(`text.${key}`);
    case "outcome":
      return key === "status" && owner.status ? known(owner.status) : unknown(`Response.${key}`);
    case "promise":
      return unknown(`Promise.${key}`);
    default:
      return unknown(key);
  }
}

export function evaluateMember(interpreter: Interpreter, owner: Value, node: MemberExpression, scope: Scope): Value {
  const site = siteOf(node, scope);
  const isAbsent = isNullish(owner) && claimOf(owner)?.kind === "session";
  if (isAbsent && !node.optional && !scope.source.text.slice(node.start, node.end).includes("?."))
    interpreter.recordUncertainty(
      site,
      "It has no check, though it would fail here for a visitor, who has no session.",
    );
  if (!node.computed) return readField(interpreter, owner, identifierText(node.property), site);
  const values = alternativesOf(interpreter.evaluate(node.property, scope)).map((key) => {
    if (key.is === "known") {
      const value = readField(interpreter, owner, `${key.value}`, site);
      return value === UNDEFINED ? known(undefined, key.claim) : value;
    }
    const anyField =
      claimOf(key) && owner.is !== "object" ? derivedFrom([key]) : readField(interpreter, owner, "[]", site);
    return lookUpByRole(interpreter, owner, key) ?? anyField;
  });
  return unionOf(values);
}
