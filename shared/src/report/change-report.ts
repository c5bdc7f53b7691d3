import { editsBetween } from "../edits/edits-between";
import { contentHash } from "../matrix/hash";
import { escaped } from "../text/markdown";
import { formatNumber } from "../text/words";
import { type ChangeAnalysis, headlineOf } from "./change-analysis";
import { describeEdit } from "./describe-edit";
import { type ReportSection, sectionsOf } from "./sections";

/** Keeps the report within the roughly 65,000 characters that a pull request's description allows. */
const MAX_LINES = 60;

export const PRESENT_MEMBERS = "today's members";

export interface ReportLabels {
  /** Such as v12, or a file's name. */
  from: string;
  to: string;
  /** Such as "today's members". */
  members: string;
  /** The title and reason of the draft or version that the change leads to. */
  title?: string;
  reason?: string;
}

/** Escapes text for a pull request, where "@name" would notify someone and a leading "1." would start a list. */
const escapeForPullRequest = (text: string): string =>
  escaped(text)
    .replaceAll("@", "@<!-- -->")
    .replace(/^(\d+)([.)])/, "$1\\$2");

function list(title: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > MAX_LINES ? [`- … and ${formatNumber(lines.length - MAX_LINES)} more`] : [];
  return [
    `### ${title}`,
    [...lines.slice(0, MAX_LINES).map((line) => `- ${escapeForPullRequest(line)}`), ...more].join("\n"),
  ];
}

export function writeChangeReport(
  analysis: ChangeAnalysis,
  { from, to, members, title, reason }: ReportLabels,
  more: ReportSection[] = [],
): string {
  const { before, after } = analysis;
  const edits = editsBetween(before, after)
    .flatMap((edit) => describeEdit(edit, before, after))
    .map(
      (edit) =>
        `${edit.subject}: ${edit.action}${edit.before === undefined ? "" : ` was ${edit.before}, now ${edit.after}`}.`,
    );
  const parts = [
    `## ${escapeForPullRequest(after.name)}: ${escapeForPullRequest(title ?? "permission change")}`,
    `${escapeForPullRequest(from)} → ${escapeForPullRequest(to)}`,
    ...(reason ? [`> ${escapeForPullRequest(reason)}`] : []),
    `**${headlineOf(analysis)}**${analysis.hasMembers ? ` Counted among ${escapeForPullRequest(members)}.` : " No members are loaded, so this speaks of roles only."}`,
    ...[...sectionsOf(analysis), ...more].flatMap((section) => list(section.title, section.lines)),
    ...list("Edits", edits),
    `Content hash: \`${contentHash(before)}\` → \`${contentHash(after)}\``,
  ];
  return `${parts.join("\n\n")}\n`;
}
