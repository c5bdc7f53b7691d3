import chardet from "chardet";

/** The likeliest code page of text that is not Unicode. */
export function guessEncoding(bytes: Uint8Array): string {
  const [best] = chardet.analyse(bytes.subarray(0, 100_000));
  // On a short file a weak guess is worse than the commonest code page.
  return best && best.confidence >= 60 && best.name !== "ISO-8859-1" ? best.name : "windows-1252";
}
