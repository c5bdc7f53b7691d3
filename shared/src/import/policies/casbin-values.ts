import type { Field } from "./casbin-model";
import { type Pattern, patternFrom } from "./patterns";

/** One of the things that a field of a policy line stands for. */
export interface Value {
  text: string;
  pattern?: Pattern;
  /** A pattern that we cannot follow, and so take for plain text. */
  isUnread?: boolean;
}

/** Stands in for the function when no model names it. */
export const GUESSED = "guessed";

const ANYTHING: Pattern = [{}];
const PARAMETER = /\*+|(?<=\/):[^/]+|\{[^/{}]+\}/;

/** Such as `*` or `.*`. Only the model can tell whether it means everything. */
export const isAllWildcards = (text: string): boolean => /^[(^./]*[*+][*+./$)]*$/.test(text);

/** Only what is common in policies: alternatives, anchors and `.*`. */
function regexValues(text: string, isDenial: boolean): Value[] {
  const [, start = "", body = text, end = ""] = /^(\^?)\((?:\?:)?([^()]*)\)(\$?)$/.exec(text) ?? [];
  return body.split("|").map((alternative) => {
    const written = start + alternative.replace(/^\((.*)\)$/, "$1") + end;
    const bare = written.replace(/^\^|\$$/g, "");
    if (/[\\()[\]{}?+*^$]/.test(bare.replace(/\.[*+]/g, "")) || (isDenial && /\.(?![*+])/.test(bare)))
      return { text, isUnread: true };
    const pattern = patternFrom(bare, /\.[*+]/, (gap) => ({ least: Number(gap === ".+") }));
    if (!isDenial) return { text: bare, pattern };
    // Casbin looks for the expression anywhere in the text.
    return {
      text: bare,
      pattern: [
        ...(written.startsWith("^") ? [] : ANYTHING),
        ...(pattern ?? [bare]),
        ...(written.endsWith("$") ? [] : ANYTHING),
      ],
    };
  });
}

/** Where it is not sure how far a pattern reaches, a grant gets the narrowest reading and a denial the widest. */
export function valuesOf(text: string, { test, takesStar }: Field, isDenial: boolean): Value[] {
  if (test === GUESSED && !isDenial && isAllWildcards(text)) return [{ text }];
  if (text === "*" && (takesStar || /Match[2-5]?$|guessed/.test(test)) && test !== "globMatch")
    return [{ text, pattern: ANYTHING }];
  const looksLikeRegex = /[|^$]|\.\+|(?<!\w)\.\*/.test(text);
  if (test === "regexMatch" || (looksLikeRegex && (test === GUESSED || (isDenial && test !== "=="))))
    return regexValues(text, isDenial);
  if (test === "==" || /^g\d*$/.test(test)) return [{ text }];
  if (isDenial) {
    const prefix = test === "keyMatch" || test === GUESSED ? text.replace(/\*.*/s, "*") : text;
    const pattern = patternFrom(prefix, PARAMETER, (gap) => (gap.startsWith("*") ? {} : { stop: "/", least: 1 }));
    return [{ text, pattern, isUnread: /[?[]|\{[^}]*,/.test(text) && test !== "keyMatch" }];
  }
  if (test === "keyMatch") return [{ text, pattern: patternFrom(text.replace(/\*.*/s, "*"), /\*/, () => ({})) }];
  const wildcard = {
    keyMatch2: /(?<=\/)(?:\*|:[^/]+)/,
    keyMatch3: /(?<=\/)\*|\{[^/{}]+\}/,
    keyMatch5: /(?<=\/)\*|\{[^/{}]+\}/,
  }[test];
  if (wildcard)
    return [{ text, pattern: patternFrom(text, wildcard, (gap) => (gap === "*" ? {} : { stop: "/", least: 1 })) }];
  return [{ text, pattern: patternFrom(text, /\*+/, () => ({ stop: "/" })) }];
}
