import type { z } from "zod";
import type { Cell, ItemOf, ListName } from "../matrix/schema";
import type { editSchema } from "./edit-schema";

export type Edit = z.output<typeof editSchema>;

export type Fields<List extends ListName> = {
  [Field in Exclude<keyof ItemOf<List>, "key" | "cells">]?: ItemOf<List>[Field] | null;
};

export function setCell(resource: string, role: string, cell: Cell | null): Edit {
  return { type: "set-cell", resource, role, cell };
}

export function addItem<List extends ListName>(list: List, item: ItemOf<List>): Edit {
  // The compiler cannot see that `list` and `item` come from the same member of the union.
  return { type: "add", list, item } as Edit;
}

export function updateItem<List extends ListName>(list: List, key: string, fields: Fields<List>): Edit {
  return { type: "update", list, key, fields };
}
