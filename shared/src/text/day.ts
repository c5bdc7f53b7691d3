/** The UTC day of a moment, such as 2027-03-31. Days compare as text. */
export function dayOf(time: number = Date.now()): string {
  return new Date(time).toISOString().slice(0, 10);
}
