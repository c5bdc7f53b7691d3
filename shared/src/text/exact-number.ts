/** The value of a JSON number: a bigint where a whole number would otherwise be rounded. */
export function exactNumber(text: string): number | bigint {
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text);
}
