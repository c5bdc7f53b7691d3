import { unique } from "../collections";
import { positionsIn } from "./lookup";
import {
  conditionSchema,
  exceptionSchema,
  type ItemOf,
  itemsOf,
  LISTS,
  type ListName,
  type Matrix,
  type Resource,
  resourceSchema,
  roleSchema,
  ruleSchema,
  scopeSchema,
  selectorSchema,
} from "./schema";
import { hasScopes } from "./scopes";
import { canonicalWhen, type When } from "./when";

const FIELD_ORDER: Record<ListName, readonly string[]> = {
  scopes: Object.keys(scopeSchema.shape),
  roles: Object.keys(roleSchema.shape),
  conditions: Object.keys(conditionSchema.shape),
  resources: Object.keys(resourceSchema.shape).filter((field) => field !== "cells"),
  // The three types of rule share one order, which content hashes depend on. A field that is not listed goes last.
  rules: unique([
    ...["key", "name", "description", "type", "severity", "roles", "resources", "select", "max", "exceptions"],
    ...ruleSchema.options.flatMap(({ shape }) => Object.keys(shape)),
  ]),
};

/** Copies an object with its fields in the order of the schema, leaving out empty ones. */
function canonicalObject(value: object, { shape }: { shape: object }): object {
  const entries = Object.keys(shape).map((field): [string, unknown[] | string | undefined] => [
    field,
    Reflect.get(value, field),
  ]);
  return Object.fromEntries(entries.filter(([, inner]) => inner?.length));
}

function canonicalValue(field: string, value: unknown): unknown {
  if (field === "when") return canonicalWhen(value as When);
  if (field === "select" && value) {
    const selector = canonicalObject(value, selectorSchema);
    return Object.keys(selector).length > 0 ? selector : undefined;
  }
  if (!Array.isArray(value)) return value;
  return field === "exceptions" ? value.map((exception) => canonicalObject(exception, exceptionSchema)) : unique(value);
}

/** An item's fields, except its cells, in the file's order. Empty and false values are left out. */
export function canonicalFields(list: ListName, item: ItemOf<ListName>): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  for (const field of FIELD_ORDER[list]) {
    const given: unknown = Reflect.get(item, field);
    const value = given === undefined ? given : canonicalValue(field, given);
    // A rule's lists are required, so they stay even when empty.
    const isEmptyList = Array.isArray(value) && value.length === 0 && field !== "roles" && field !== "resources";
    if (value === undefined || value === false || value === "" || isEmptyList) continue;
    fields.set(field, value);
  }
  return fields;
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{ ${Object.entries(value).map(pair).join(", ")} }`;
}

function pair([field, value]: [string, unknown]): string {
  return `${JSON.stringify(field)}: ${inline(value)}`;
}

function block(open: string, lines: readonly string[], close: string, indent: string): string {
  return lines.length === 0 ? open + close : `${open}\n${indent}  ${lines.join(`,\n${indent}  `)}\n${indent}${close}`;
}

/** The `rolegrid/1` file: the same text for the same matrix, with a line for each cell so that diffs stay small. */
export function writeMatrixFile(matrix: Matrix): string {
  const rolePositions = positionsIn(matrix.roles);

  // Written by hand because JSON.stringify would move a role such as "42" to the front.
  function writeResource(resource: Resource): string {
    const cells = Object.entries(resource.cells)
      .sort(([a], [b]) => (rolePositions.get(a) ?? 0) - (rolePositions.get(b) ?? 0))
      .map(([role, cell]) => pair([role, typeof cell === "string" ? cell : unique(cell).sort()]));
    const fields = [...canonicalFields("resources", resource)].map(pair);
    return block("{", [...fields, `"cells": ${block("{", cells, "}", "      ")}`], "}", "    ");
  }

  const { $schema, format, name, description } = matrix;
  const head = Object.entries({ $schema, format, name, description }).filter(([, value]) => value);
  // A matrix without scopes is written as release 0.1.0 wrote it, so that its content hash stays the same.
  const lists = LISTS.filter((list) => list !== "scopes" || hasScopes(matrix)).map((list) => {
    const items =
      list === "resources"
        ? matrix.resources.map(writeResource)
        : itemsOf(matrix, list).map((item) => inline(Object.fromEntries(canonicalFields(list, item))));
    return `"${list}": ${block("[", items, "]", "  ")}`;
  });
  return `${block("{", [...head.map(pair), ...lists], "}", "")}\n`;
}
