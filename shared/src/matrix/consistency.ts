import { didYouMean } from "../text/did-you-mean";
import { quote } from "../text/words";
import { findCycle } from "./inheritance";
import { enforceLimit } from "./limits";
import { addressOf, findByKey } from "./lookup";
import { ITEM_NOUNS, itemsOf, LISTS, type ListName, type Matrix } from "./schema";
import { nestingFaults } from "./scope-faults";
import { errorFromFaults, type Fault, type Locator, type Path } from "./validate";

const MAX_FAULTS = 100;

function unknownItem(matrix: Matrix, list: ListName, key: string, path: Path): Fault {
  return {
    path,
    message: `There is no ${ITEM_NOUNS[list]} ${quote(key)}.`,
    remedy: didYouMean(key, itemsOf(matrix, list)) ?? `Add it to "${list}", or remove it here.`,
  };
}

function* unknownKeys(matrix: Matrix, list: ListName, keys: readonly string[], path: Path): Generator<Fault> {
  for (const [position, key] of keys.entries()) {
    if (!findByKey<{ key: string }>(itemsOf(matrix, list), key))
      yield unknownItem(matrix, list, key, [...path, position]);
  }
}

function* duplicateKeys(matrix: Matrix): Generator<Fault> {
  for (const list of LISTS) {
    const seen = new Set<string>();
    for (const [position, { key }] of itemsOf(matrix, list).entries()) {
      if (seen.has(key)) {
        yield {
          path: [list, position, "key"],
          message: `Duplicate key: two ${list} are called ${quote(key)}.`,
          remedy: "Give one of them another key, or merge them.",
        };
      }
      seen.add(key);
    }
  }
}

function* unknownScopes(matrix: Matrix): Generator<Fault> {
  const scopes = itemsOf(matrix, "scopes");
  const isUnknown = (key: string | undefined): key is string => key !== undefined && !findByKey(scopes, key);
  for (const [position, { within }] of scopes.entries())
    if (isUnknown(within)) yield unknownItem(matrix, "scopes", within, ["scopes", position, "within"]);
  for (const [position, { scope }] of matrix.resources.entries())
    if (isUnknown(scope)) yield unknownItem(matrix, "scopes", scope, ["resources", position, "scope"]);
}

function* roleFaults(matrix: Matrix): Generator<Fault> {
  const anonymous = matrix.roles.find((role) => role.anonymous);
  const replaced = new Set<string>();
  for (const [position, role] of matrix.roles.entries()) {
    yield* unknownKeys(matrix, "roles", role.inherits ?? [], ["roles", position, "inherits"]);
    if (anonymous && role.anonymous && role !== anonymous) {
      yield {
        path: ["roles", position, "anonymous"],
        message: `${quote(anonymous.key)} is already the anonymous role.`,
        remedy: "Mark only one role as anonymous.",
      };
    }
    for (const key of new Set(role.replaces)) {
      const clash = findByKey(matrix.roles, key) ? "is the key of a live role" : "is already replaced by another role";
      if (replaced.has(key) || findByKey(matrix.roles, key)) {
        yield {
          path: ["roles", position, "replaces"],
          message: `${quote(key)} ${clash}.`,
          remedy: "List only deleted roles here, each under one role.",
        };
      }
      replaced.add(key);
    }
  }

  const cycle = findCycle(matrix.roles);
  if (cycle) {
    const keys = [...cycle, ...cycle.slice(0, 1)].map((position) => quote(matrix.roles[position]?.key ?? ""));
    if (keys.length > 12) keys.splice(6, keys.length - 9, "…");
    yield {
      path: ["roles", cycle[0] ?? 0, "inherits"],
      message: `These roles inherit from each other in a cycle: ${keys.join(" → ")}.`,
      remedy: "Remove one of these parents.",
    };
  }
}

function* resourceFaults(matrix: Matrix): Generator<Fault> {
  const addresses = new Map<string, string>();
  const roles = new Set(matrix.roles.map(({ key }) => key));
  const isCondition = (key: string): boolean => findByKey(matrix.conditions, key) !== undefined;
  let cellCount = 0;
  for (const [position, resource] of matrix.resources.entries()) {
    for (const role of Object.keys(resource.cells)) {
      const cell = resource.cells[role];
      cellCount++;
      if (!roles.has(role)) yield unknownItem(matrix, "roles", role, ["resources", position, "cells", role]);
      if (typeof cell === "object" && !cell.every(isCondition))
        yield* unknownKeys(matrix, "conditions", cell, ["resources", position, "cells", role]);
    }
    enforceLimit("cells", cellCount);

    if (!resource.path) continue;
    const address = addressOf(resource);
    const other = addresses.get(address);
    if (other !== undefined) {
      yield {
        path: ["resources", position, "path"],
        message: `${quote(other)} already has the kind, path and method ${quote(address)}.`,
        remedy: "Change one of them, or merge the two resources.",
      };
    }
    addresses.set(address, resource.key);
  }
}

function* ruleFaults(matrix: Matrix): Generator<Fault> {
  for (const [position, rule] of matrix.rules.entries()) {
    if ("roles" in rule) yield* unknownKeys(matrix, "roles", rule.roles, ["rules", position, "roles"]);
    if ("resources" in rule) yield* unknownKeys(matrix, "resources", rule.resources, ["rules", position, "resources"]);
  }
}

/** Throws if a matrix has duplicate keys, unknown references or an inheritance cycle, or is over a limit. */
export function checkConsistency(matrix: Matrix, locate?: Locator): void {
  for (const list of ["scopes", "roles", "resources", "conditions"] as const)
    enforceLimit(list, itemsOf(matrix, list).length);
  const faults: Fault[] = [];
  for (const check of [duplicateKeys, unknownScopes, nestingFaults, roleFaults, resourceFaults, ruleFaults]) {
    for (const fault of check(matrix)) {
      if (faults.push(fault) >= MAX_FAULTS) break;
    }
  }
  if (faults.length > 0) throw errorFromFaults(matrix, faults, locate);
}
