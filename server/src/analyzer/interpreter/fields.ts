import type { MemberExpression } from "oxc-parser";
import { type Site, spelling } from "../source/source-file";
import { fieldOfIdentity, lookUpByRole } from "./identity";
import type { Run } from "./interpreter";
import { derived, isNullish } from "./operators";
import { siteOf } from "./scope";
import { anyOf, claimOf, known, NOTHING, optionsOf, type Scope, type Unknown, unknown, type Value } from "./values";

const SECRET = /^(?!\w*(PUBLIC|PUBLISHABLE|ANON)_)[A-Z\d_]*(SECRET|TOKEN|KEY|PASSWORD)[A-Z\d_]*$/;

/** The start of a long name says which package it is from, and the end what is being done. */
export const extended = (name: string, step: string): string =>
  (name.length > 200 ? `${name.slice(0, 80)}…${name.slice(-80)}` : name) + step;

function fieldOfUnknown(run: Run, owner: Unknown, key: string, site: Site): Value {
  const name = extended(owner.name, owner.name.endsWith(":") ? key : `.${key}`);
  if (owner.origin !== "request" && SECRET.test(key)) return unknown(name, { origin: "secret" });
  return fieldOfIdentity(run, owner, key, { ...owner, name, isTruthy: undefined }, site);
}

/** The key "[]" stands for any. */
export function fieldOf(run: Run, owner: Value, key: string, site: Site): Value {
  switch (owner.is) {
    case "union":
      return anyOf(owner.options.map((option) => fieldOf(run, option, key, site)));
    case "unknown":
      return fieldOfUnknown(run, owner, key, site);
    case "thing":
      if (key === "[]") return anyOf([...owner.fields.values(), owner.other ? unknown() : NOTHING]);
      return owner.fields.get(key) ?? owner.other?.(key, site) ?? NOTHING;
    case "list":
      if (owner.isOpen || key === "[]") return anyOf([...owner.items, unknown()]);
      if (key === "length") return known(owner.items.length);
      return /^\d+$/.test(key) ? (owner.items[Number(key)] ?? NOTHING) : unknown(key);
    case "known":
      if (isNullish(owner) || typeof owner.value === "boolean") return known(undefined, owner.claim);
      return key === "length" ? known(`${owner.value}`.length, owner.claim) : unknown(`text.${key}`);
    case "reply":
      return key === "status" && owner.status ? known(owner.status) : unknown(`Response.${key}`);
    case "promise":
      return unknown(`Promise.${key}`);
    default:
      return unknown(key);
  }
}

export function fieldAt(run: Run, owner: Value, node: MemberExpression, scope: Scope): Value {
  const site = siteOf(node, scope);
  const isAbsent = isNullish(owner) && claimOf(owner)?.kind === "session";
  if (isAbsent && !node.optional && !scope.source.text.slice(node.start, node.end).includes("?."))
    run.doubt(site, "It has no check, though it would fail here for a visitor, who has no session.");
  if (!node.computed) return fieldOf(run, owner, spelling(node.property), site);
  const values = optionsOf(run.evaluate(node.property, scope)).map((key) => {
    if (key.is === "known") {
      const value = fieldOf(run, owner, `${key.value}`, site);
      return value === NOTHING ? known(undefined, key.claim) : value;
    }
    const anyField = claimOf(key) && owner.is !== "thing" ? derived([key]) : fieldOf(run, owner, "[]", site);
    return lookUpByRole(run, owner, key) ?? anyField;
  });
  return anyOf(values);
}
