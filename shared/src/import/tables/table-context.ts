import { type ActionsMark, customCondition, foldMark, type Mark, readMark } from "../marks";
import { CRUD, LEVELS } from "../vocabulary/verbs";

/** A mark after its table was taken into account. `guess` is the text of a warning, if its meaning was guessed. */
export interface ResolvedMark {
  mark: Mark;
  guess?: string;
}

export interface TableContext {
  /** Each distinct mark of the table with its meaning out of context, keyed by normalised text. */
  marks: ReadonlyMap<string, Mark>;
  /** What "x" means in the document as a whole, if that can be told. */
  documentX?: "yes" | "no";
  /** True if the headings are Chinese, Japanese or Korean, where O and X usually mean yes and no. */
  isEastAsian: boolean;
}

const [YES, NO]: [Mark, Mark] = [{ type: "yes" }, { type: "no" }];
/** Letters that mean yes only if the table also has their opposite: sí/no, ja/nein, oui/non and true/false. */
const YES_NO_LETTERS = new Map(Object.entries({ s: "n", j: "n", o: "n", t: "f" }));

/**
 * Infers what "x" means: no if the table has any other way to grant, such as a tick or an O, and yes if it has only
 * blanks or noes.
 */
export function inferMeaningOfX(marks: TableContext["marks"]): "yes" | "no" | undefined {
  const all = [...marks];
  const grants = ([text, { type }]: [string, Mark]): boolean => {
    // A tick counts as a grant here, even if a legend or a correction redefines it.
    const defaultMark = readMark(text);
    const isQualifiedTick =
      defaultMark.type === "conditional" && (defaultMark.text !== text || /^([ov]$|\(?\p{So})/u.test(text));
    return isQualifiedTick || [type, defaultMark.type].some((other) => other === "yes" || other === "actions");
  };
  if (all.some(grants)) return "no";
  return all.some(([, { type }]) => type === "blank" || type === "no") ? "yes" : undefined;
}

/**
 * Returns a function that resolves ambiguous marks, such as x, ○ or single letters, from the other marks in the table.
 */
export function createMarkResolver({
  marks,
  documentX,
  isEastAsian,
}: TableContext): (text: string, mark: Mark) => ResolvedMark {
  const texts = [...marks.keys()];
  const shows = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  const x = documentX === "no" ? "no" : (inferMeaningOfX(marks) ?? documentX ?? "no");
  const spelled = [...marks.values()].flatMap((mark) => (mark.type === "actions" && mark.isAbbreviated ? mark : []));
  // Letters are CRUD only if an R occurs; otherwise C may be "conditional" and D "denied". With A or I, it is probably
  // a RACI chart.
  const hasLetters =
    spelled.some(({ actions }) => actions.includes("read")) &&
    (!shows(/^([ai]|[ar] ?[/,] ?[ai])$/) || spelled.some(({ actions }) => actions.length > 2));
  const [hasFilledCircle, hasStrongerTick, hasNumericLevels] = [shows(/^[●⬤]/u), shows(/^[◎✓✔✅]/u), shows(/^[2-9]$/)];

  return (source, mark) => {
    const text = foldMark(source);
    if (mark.type === "x")
      return x === "yes"
        ? { mark: readMark(`✓${text.slice(1)}`), guess: "x was read as allowed" }
        : { mark: NO, guess: "x was read as denied" };
    if (/^[○◯〇]/u.test(text) && hasFilledCircle)
      return { mark: NO, guess: "○ stands beside ●, and was read as denied" };
    if ((/^[○◯〇]$/u.test(text) && hasStrongerTick) || (text === "1" && hasNumericLevels))
      return { mark: customCondition(text) };
    if (mark.type === "actions" && mark.isAbbreviated && !hasLetters) return { mark: customCondition(text, false) };
    if (text === "f" && marks.has("t")) return { mark: NO };
    const opposite = text === "o" && isEastAsian && !marks.has("n") ? "x" : YES_NO_LETTERS.get(text);
    if (opposite && marks.has(opposite)) return { mark: YES, guess: `${source} was read as allowed` };
    return { mark };
  };
}

/** Chooses one set of actions for the table, either CRUD or read and write. `normalise` converts a mark to that set. */
export function actionSetFor(marks: readonly Mark[]): { actions: string[]; normalise(mark: ActionsMark): ActionsMark } {
  const lists = marks.flatMap((mark) => (mark.type === "actions" ? [mark.actions] : []));
  const isCrud = lists.flat().some((action) => action !== "read" && CRUD.includes(action));
  // "write" normally implies read, but not if other cells list both, as in "read, write".
  const namesBoth = lists.some((list) => list.length > 1);
  return {
    actions: isCrud ? CRUD : LEVELS,
    normalise(mark) {
      const actions = mark.actions.map((action) => (action === "edit" ? (isCrud ? "update" : "write") : action));
      const isLevel = !isCrud && !namesBoth && !mark.isExact && actions.includes("write");
      return { ...mark, actions: isLevel ? LEVELS : actions };
    },
  };
}
