import { z } from "zod";
import { keySchema } from "../matrix/key";
import {
  cellSchema,
  conditionSchema,
  LISTS,
  resourceSchema,
  roleSchema,
  ruleSchema,
  scopeSchema,
} from "../matrix/schema";

const list = z.enum(LISTS);
const add = z.literal("add");

/**
 * The only way a matrix changes. Drafts and versions are stored as edits and replayed,
 * so what an edit means must never change: add a new type instead.
 */
export const editSchema = z.discriminatedUnion("type", [
  // A null cell goes back to inheriting.
  z.strictObject({ type: z.literal("set-cell"), resource: keySchema, role: keySchema, cell: cellSchema.nullable() }),
  // Adds the item at the end of its list.
  z.discriminatedUnion("list", [
    z.strictObject({ type: add, list: z.literal("scopes"), item: scopeSchema }),
    z.strictObject({ type: add, list: z.literal("roles"), item: roleSchema }),
    z.strictObject({ type: add, list: z.literal("conditions"), item: conditionSchema }),
    z.strictObject({ type: add, list: z.literal("resources"), item: resourceSchema }),
    z.strictObject({ type: add, list: z.literal("rules"), item: ruleSchema }),
  ]),
  // Sets the named fields and leaves the rest; null clears a field.
  z.strictObject({ type: z.literal("update"), list, key: keySchema, fields: z.record(z.string(), z.unknown()) }),
  // Removing a role also removes its cells. Other references to the item must be removed by edits in the same step.
  z.strictObject({ type: z.literal("remove"), list, key: keySchema }),
  // Puts the named items in this order, within the positions that they already occupy.
  z.strictObject({ type: z.literal("order"), list, keys: z.array(keySchema) }),
  z.strictObject({ type: z.literal("describe"), name: z.string().min(1), description: z.string().optional() }),
]);
