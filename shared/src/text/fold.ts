/** Normalises text that people type, so that case, spacing and Unicode variants do not matter in a comparison. */
export function fold(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\uFE0E\uFE0F\u200B]/g, "")
    .replace(/[\s_]+/g, " ")
    .trim()
    .toLowerCase();
}
