import { groupBy } from "../collections";
import { KIND_TITLES, keysOf, kindOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import { addItem, type Edit, updateItem } from "./edit";
import { reorder } from "./edits-between";

/** The heading that a resource stands under: its group, or else its kind. */
export function headingOf(resource: Resource): string {
  return resource.group || KIND_TITLES[kindOf(resource)];
}

function swapped<Item>(items: readonly Item[], position: number, step: 1 | -1): Item[] | undefined {
  const [item, neighbour] = [items[position], items[position + step]];
  return item === undefined || neighbour === undefined
    ? undefined
    : items.with(position, neighbour).with(position + step, item);
}

/** Moves a resource one place up or down within its heading. Returns no edits if it is already first or last. */
export function moveResource(matrix: Matrix, resource: Resource, step: 1 | -1): Edit[] {
  const siblings = keysOf(matrix.resources.filter((other) => headingOf(other) === headingOf(resource)));
  return reorder("resources", siblings, swapped(siblings, siblings.indexOf(resource.key), step) ?? siblings);
}

export function moveGroup(matrix: Matrix, heading: string, step: 1 | -1): Edit[] {
  const groups = [...groupBy(matrix.resources, headingOf)];
  const wanted = swapped(
    groups,
    groups.findIndex(([title]) => title === heading),
    step,
  );
  return wanted
    ? reorder(
        "resources",
        keysOf(matrix.resources),
        wanted.flatMap(([, resources]) => keysOf(resources)),
      )
    : [];
}

/** Moves resources to the end of a group, so that the group itself stays where it is. An empty name is no group. */
export function regroup(matrix: Matrix, moved: readonly Resource[], group: string): Edit[] {
  const keys = new Set(keysOf(moved));
  const others = matrix.resources.filter(({ key }) => !keys.has(key));
  const last = others.findLastIndex((other) =>
    moved.some((resource) => headingOf(other) === headingOf({ ...resource, group })),
  );
  const wanted = last < 0 ? matrix.resources : [...others.slice(0, last + 1), ...moved, ...others.slice(last + 1)];
  return [
    ...moved.map(({ key }) => updateItem("resources", key, { group: group || null })),
    ...reorder("resources", keysOf(matrix.resources), keysOf(wanted)),
  ];
}

/** Adds create, read, update and delete resources for an object, with no cells set. */
export function addObjectRows(object: { key: string; name: string }, group: string): Edit[] {
  return Object.entries({ create: "Create", read: "Read", update: "Update", delete: "Delete" }).map(([action, verb]) =>
    addItem("resources", {
      key: `${object.key}:${action}`,
      name: `${verb} ${object.name}`,
      group,
      object: object.key,
      action,
      cells: {},
    }),
  );
}
