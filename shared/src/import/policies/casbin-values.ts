import type { MatcherField } from "./casbin-model";
import { type Pattern, patternFrom } from "./patterns";

/** One value of a policy line's field. A field such as `(GET)|(POST)` has several. */
export interface FieldValue {
  text: string;
  pattern?: Pattern;
  /** True for a pattern that is too complex to expand, and is therefore treated as literal text. */
  isUnsupported?: boolean;
}

/** The name used for a field's matching function when the user gave no model. */
export const GUESSED = "guessed";

const ANYTHING: Pattern = [{}];
const PARAMETER = /\*+|(?<=\/):[^/]+|\{[^/{}]+\}/;

/** Whether the text has only wildcards, such as `*` or `.*`. Only the model can tell whether it matches everything. */
export const isAllWildcards = (text: string): boolean => /^[(^./]*[*+][*+./$)]*$/.test(text);

/**
 * Expands a regular expression. Only the syntax that is common in policies is supported: alternatives, anchors and
 * `.*`.
 */
function regexValues(text: string, isDenial: boolean): FieldValue[] {
  const [, start = "", body = text, end = ""] = /^(\^?)\((?:\?:)?([^()]*)\)(\$?)$/.exec(text) ?? [];
  return body.split("|").map((alternative) => {
    const written = start + alternative.replace(/^\((.*)\)$/, "$1") + end;
    const bare = written.replace(/^\^|\$$/g, "");
    if (/[\\()[\]{}?+*^$]/.test(bare.replace(/\.[*+]/g, "")) || (isDenial && /\.(?![*+])/.test(bare)))
      return { text, isUnsupported: true };
    const pattern = patternFrom(bare, /\.[*+]/, (token) => ({ minLength: Number(token === ".+") }));
    if (!isDenial) return { text: bare, pattern };
    // Casbin's regexMatch is not anchored, so a denial matches anywhere in the text.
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

/**
 * Expands a field into its values. An ambiguous pattern is read narrowly in a grant and widely in a denial, so that no
 * access is added.
 */
export function valuesOf(text: string, { test, allowsWildcard }: MatcherField, isDenial: boolean): FieldValue[] {
  if (test === GUESSED && !isDenial && isAllWildcards(text)) return [{ text }];
  if (text === "*" && (allowsWildcard || /Match[2-5]?$|guessed/.test(test)) && test !== "globMatch")
    return [{ text, pattern: ANYTHING }];
  const looksLikeRegex = /[|^$]|\.\+|(?<!\w)\.\*/.test(text);
  if (test === "regexMatch" || (looksLikeRegex && (test === GUESSED || (isDenial && test !== "=="))))
    return regexValues(text, isDenial);
  if (test === "==" || /^g\d*$/.test(test)) return [{ text }];
  if (isDenial) {
    const prefix = test === "keyMatch" || test === GUESSED ? text.replace(/\*.*/s, "*") : text;
    const pattern = patternFrom(prefix, PARAMETER, (token) =>
      token.startsWith("*") ? {} : { stop: "/", minLength: 1 },
    );
    return [{ text, pattern, isUnsupported: /[?[]|\{[^}]*,/.test(text) && test !== "keyMatch" }];
  }
  if (test === "keyMatch") return [{ text, pattern: patternFrom(text.replace(/\*.*/s, "*"), /\*/, () => ({})) }];
  const wildcard = {
    keyMatch2: /(?<=\/)(?:\*|:[^/]+)/,
    keyMatch3: /(?<=\/)\*|\{[^/{}]+\}/,
    keyMatch5: /(?<=\/)\*|\{[^/{}]+\}/,
  }[test];
  if (wildcard)
    return [
      { text, pattern: patternFrom(text, wildcard, (token) => (token === "*" ? {} : { stop: "/", minLength: 1 })) },
    ];
  return [{ text, pattern: patternFrom(text, /\*+/, () => ({ stop: "/" })) }];
}
