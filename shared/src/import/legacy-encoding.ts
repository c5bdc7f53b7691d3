import chardet from "chardet";

const SAMPLE_BYTES = 100_000;
const ENOUGH_BYTES = 4000;
const NOT_ANOTHER_SCRIPT = /^(UTF|ASCII|ISO-8859-[129]$|windows-125[024])/;

/** Western words have an accent here and there. Other scripts come in runs, best judged without the ASCII around them. */
function otherScripts(bytes: Uint8Array): string[] {
  const start = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  );
  const sample = Array.from(bytes.subarray(start, start + SAMPLE_BYTES), (byte) => String.fromCharCode(byte)).join("");
  const words = sample.match(/[\x80-\xff][\x40-\x7e\x80-\xff]*/g) ?? [];
  if (words.filter((word) => /[\x80-\xff]{3}/.test(word)).length * 3 <= words.length) return [];
  // chardet has little confidence in a short text, however clear, so it gets the words several times.
  const text = `${words.join(" ")} `;
  const letters = Uint8Array.from(text.repeat(Math.ceil(ENOUGH_BYTES / text.length)), (letter) => letter.charCodeAt(0));
  return chardet
    .analyse(letters)
    .filter(({ name, confidence }) => confidence > 10 && !NOT_ANOTHER_SCRIPT.test(name))
    .map(({ name }) => name);
}

/** The code pages that text which is not Unicode may be in, likeliest first. */
export function guessEncodings(bytes: Uint8Array): string[] {
  const [best] = chardet.analyse(bytes.subarray(0, SAMPLE_BYTES));
  // On a short file a weak guess is worse than the commonest code page, which the caller falls back on.
  const confident = best && best.confidence >= 60 && best.name !== "ISO-8859-1" ? [best.name] : [];
  // English headings alone can make a whole file look Western.
  return [...confident.filter((name) => !NOT_ANOTHER_SCRIPT.test(name)), ...otherScripts(bytes), ...confident];
}
