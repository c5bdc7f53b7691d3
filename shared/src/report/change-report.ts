import { describeEdit } from "../edits/describe-edit";
import { editsBetween } from "../edits/edits-between";
import { contentHash } from "../matrix/hash";
import { escaped } from "../text/markdown";
import { formatNumber } from "../text/words";
import { type ChangeStory, headlineOf } from "./change-story";
import { type ReportSection, sectionsOf } from "./sections";

/** A pull request takes about 65,000 characters. */
const MOST_LINES = 60;

export const PRESENT_MEMBERS = "today's members";

export interface ReportLabels {
  /** Such as v12, or a file's name. */
  from: string;
  to: string;
  /** Such as "today's members". */
  members: string;
  /** Of the draft or version that the change leads to. */
  title?: string;
  reason?: string;
}

/** Pasted in a pull request, a name with @ must not call anybody, nor a line that begins "1." become a list. */
const inert = (text: string): string =>
  escaped(text)
    .replaceAll("@", "@<!-- -->")
    .replace(/^(\d+)([.)])/, "$1\\$2");

function list(title: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > MOST_LINES ? [`- … and ${formatNumber(lines.length - MOST_LINES)} more`] : [];
  return [`### ${title}`, [...lines.slice(0, MOST_LINES).map((line) => `- ${inert(line)}`), ...more].join("\n")];
}

export function writeChangeReport(
  story: ChangeStory,
  { from, to, members, title, reason }: ReportLabels,
  more: ReportSection[] = [],
): string {
  const { before, after } = story;
  const edits = editsBetween(before, after)
    .flatMap((edit) => describeEdit(edit, before, after))
    .map(
      (edit) =>
        `${edit.subject}: ${edit.action}${edit.before === undefined ? "" : ` was ${edit.before}, now ${edit.after}`}.`,
    );
  const parts = [
    `## ${inert(after.name)}: ${inert(title ?? "permission change")}`,
    `${inert(from)} → ${inert(to)}`,
    ...(reason ? [`> ${inert(reason)}`] : []),
    `**${headlineOf(story)}**${story.hasMembers ? ` Counted among ${inert(members)}.` : " No members are loaded, so this speaks of roles only."}`,
    ...[...sectionsOf(story), ...more].flatMap((section) => list(section.title, section.lines)),
    ...list("Edits", edits),
    `Content hash: \`${contentHash(before)}\` → \`${contentHash(after)}\``,
  ];
  return `${parts.join("\n\n")}\n`;
}
