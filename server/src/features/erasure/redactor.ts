import { unique } from "@rolegrid/shared/collections";
import { foldCase, type Person } from "./person";

/** A letter or digit of a script that puts spaces between words. */
const WORD = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}])[\p{L}\p{N}\p{M}]`;
const [STARTS_WORD, ENDS_WORD] = [new RegExp(`^${WORD}`, "u"), new RegExp(`${WORD}$`, "u")];

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Matches the term as a whole word, an address as a whole address, and a number as a whole number. */
function sourceFor(term: string): string {
  const spellings = unique([term.normalize("NFC"), term.normalize("NFD")]);
  // Lower-casing a Turkish dotted capital I leaves two characters, which no longer match it.
  const body = spellings.map((one) => escapeRegExp(one).replace(/\s+/g, "\\s+").replaceAll("i\u0307", "(?:i\u0307|İ)"));
  const joiner = term.includes("@") ? "[._+-]?" : /^\d+$/.test(term) ? "[.,:-]?" : "";
  const before = STARTS_WORD.test(term) ? `(?<!${WORD}${joiner})` : "";
  const after = ENDS_WORD.test(term) ? `(?!${joiner}${WORD})` : "";
  return `${before}(?:${body.join("|")})${after}`;
}

/** Longest first, so that an address is not taken for the id that it starts with. */
function patternFor(terms: readonly string[], flags: string): RegExp {
  return new RegExp(
    terms
      .toSorted((a, b) => b.length - a.length)
      .map(sourceFor)
      .join("|") || "(?!)",
    flags,
  );
}

/** Fields of stored JSON that hold keys, hashes and accounts. They are never a member's data, and code reads them. */
const FIXED_FIELDS = new Set(
  `action approvedBy authorId authorName contentHash decision draft draftId editors effect environment format hash id
   kind matrix mode resource reviewers role roles type url cell`.split(/\s+/),
);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function mapFields(
  record: Record<string, unknown>,
  change: (value: unknown, field: string) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).map(([field, value]) => [field, change(value, field)]));
}

/** Replaces one person with their pseudonym in text and JSON, and keeps track of what it had to leave. */
export class Redactor {
  /** The ambiguous ids and names that were seen in some text. */
  readonly leftInText = new Set<string>();
  /** Whether the person is named in a key or a condition that had to stay. */
  isLeftInMatrix = false;
  /** Whether some exception to a rule was for this person. */
  isInException = false;
  /** Whether the content of a version or a draft was rewritten. */
  hasChangedContent = false;
  private readonly distinctive: RegExp;
  private readonly ambiguous: RegExp;
  /**
   * Matches "member 7", the activity log's wording for a rule's exception. There, even a short id can only mean the
   * person.
   */
  private readonly labelledId: RegExp;

  constructor(readonly person: Person) {
    this.distinctive = patternFor(person.distinctive, "giu");
    this.ambiguous = patternFor(person.ambiguous, "gu");
    const id = escapeRegExp(person.id);
    this.labelledId = new RegExp(`(?<=\\b[Mm]ember )${id}(?=[.,;:)]?(?:\\s|$))|(?<=\\b[Mm]ember ")${id}(?=")`, "gu");
  }

  text(text: string): string {
    const { pseudonym } = this.person;
    const redacted = this.replaceDistinctive(text).replace(this.labelledId, pseudonym);
    for (const term of redacted.match(this.ambiguous) ?? []) this.leftInText.add(term);
    return redacted;
  }

  /** Redacts stored JSON other than a matrix. An object with `id` and `roles` is taken to be a member. */
  json(value: unknown): unknown {
    if (typeof value === "string") return this.text(value);
    if (Array.isArray(value)) return value.map((item) => this.json(item));
    if (!isRecord(value)) return value;
    if (typeof value.id === "string" && Array.isArray(value.roles))
      return value.id === this.person.id
        ? { id: this.person.pseudonym, roles: value.roles, scopedRoles: value.scopedRoles }
        : value;
    return mapFields(value, (inner, field) => this.field(inner, field));
  }

  field(value: unknown, name: string): unknown {
    return FIXED_FIELDS.has(name) ? value : this.json(value);
  }

  /** Notes whether a part of a matrix that cannot be rewritten names the person. */
  checkKept(text: string): void {
    this.isLeftInMatrix ||= this.replaceDistinctive(text) !== text;
  }

  private replaceDistinctive(text: string): string {
    return text.replace(this.distinctive, (match, at: number) =>
      this.isInLookalike(text, match, at) ? match : this.person.pseudonym,
    );
  }

  private isInLookalike(text: string, match: string, at: number): boolean {
    const term = foldCase(match);
    return this.person.lookalikes.some((other) => {
      const offset = other.indexOf(term);
      if (offset < 0 || offset > at) return false;
      const end = at + match.length + other.length - offset - term.length;
      return foldCase(text.slice(at - offset, end)) === other && !STARTS_WORD.test(text.slice(end));
    });
  }
}
