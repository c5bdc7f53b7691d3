/** Normalises a value so that === can compare it: 7n becomes 7, and a MongoDB id becomes its text. */
function scalarOf(value: unknown): string | number | bigint | boolean | undefined {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isNaN(value) ? undefined : value;
  if (typeof value === "bigint") return Number(value) < value || Number(value) > value ? value : Number(value);
  const id = value as { toHexString?: unknown } | null | undefined;
  const text: unknown = typeof id === "object" && typeof id?.toHexString === "function" ? id.toHexString() : undefined;
  return typeof text === "string" ? text : undefined;
}

// #region not-exported
export { scalarOf };
// #endregion
