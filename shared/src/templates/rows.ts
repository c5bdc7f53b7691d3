import type { Cells, Kind, Resource, Risk } from "../matrix/schema";

type Row = [key: string, name: string, cells: Cells, risk?: Risk];

/** Keys that read `object:action` fill in both. */
export function rows(kind: Kind, group: string, list: Row[]): Resource[] {
  return list.map(([key, name, cells, risk]) => {
    const [object, action] = key.split(":");
    return { key, name, kind, group, risk, ...(action && { object, action }), cells };
  });
}

export function pages(list: Row[]): Resource[] {
  return list.map(([path, name, cells, risk]) => ({ key: path, name, kind: "page", path, risk, cells }));
}

export const inScope = (scope: string, list: Resource[]): Resource[] => list.map((row) => ({ ...row, scope }));
