import type { Resource } from "./schema";

/** A resource's object and action: its own fields, or else the two halves of a key such as `world:delete`. */
export function actionOf({ key, object, action }: Resource): { object: string; action: string } | undefined {
  if (object && action) return { object, action };
  const [, before, after] = /^([^:/\s]+):([^:/\s]+)$/.exec(key) ?? [];
  return before && after ? { object: before, action: after } : undefined;
}
