import { groupBy } from "@rolegrid/shared/collections";
import { escaped, markdownTable } from "@rolegrid/shared/text/markdown";
import { capitalise, count, formatNumber, oneLine } from "@rolegrid/shared/text/words";
import { type Finding, labelOf, type Report, STATUSES, totalsOf } from "../report";
import { RULES } from "../rules";

const locationOf = ({ file, line }: Pick<Finding, "file" | "line">): string => (file ? `${file}:${line}` : "");

function summaryOf(report: Report): string {
  const { routes, findings } = report;
  const totals = totalsOf(report);
  const parts = STATUSES.map(
    (status) => `${formatNumber(totals[status])} ${status === "review" ? "to review" : status}`,
  );
  const known = findings.filter(({ isNew }) => isNew === false).length;
  const since = known > 0 ? `, ${formatNumber(known)} of them in the baseline` : "";
  return `${count(routes.length, "route")}: ${parts.join(", ")}. ${findings.length > 0 ? count(findings.length, "finding") : "No findings"}${since}.`;
}

const bySeverity = (findings: readonly Finding[]): [string, Finding[]][] =>
  [...groupBy(findings, ({ severity }) => severity)].map(([severity, group]) => [
    `${capitalise(severity)} (${formatNumber(group.length)})`,
    group,
  ]);

/** The report for a terminal. Findings that the baseline holds are counted, but not listed. */
export function textReport(report: Report, listsAll: boolean): string {
  const describe = (finding: Finding): string[] => [
    `  ${finding.subject}  ${locationOf(finding)}`.trimEnd(),
    `    ${finding.message} [${finding.rule}]`,
    ...finding.evidence
      .filter(({ note }) => note !== "the route")
      .map((detail) => `    ${locationOf(detail)} (${detail.note}): ${detail.text}`),
    ...(finding.fix?.split("\n").map((line) => `    + ${line}`) ?? [`    ${RULES[finding.rule][1]}`]),
    "",
  ];
  const routes = report.routes.map(
    (route) => `  ${route.status.padEnd(12)}${route.level.padEnd(11)}${labelOf(route)}  ${locationOf(route)}`,
  );
  const advice = report.advice.map((detail) => `  ${detail.subject}  ${locationOf(detail)}: ${detail.message}`);
  const lines = [
    ...(listsAll ? ["Routes", ...routes, ""] : []),
    ...bySeverity(report.findings.filter(({ isNew }) => isNew !== false)).flatMap(([title, group]) => [
      title,
      ...group.flatMap(describe),
    ]),
    ...(advice.length > 0 ? ["Advice", ...advice, ""] : []),
    summaryOf(report),
  ];
  return lines.map((line) => `${oneLine(line)}\n`).join("");
}

function code(text: string): string {
  const line = oneLine(text);
  const fence = "`".repeat(Math.max(0, ...(line.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `\`${line}\``;
}

export function markdownReport(report: Report): string {
  const totals = totalsOf(report);
  const head = (detail: Finding): string =>
    `${code(detail.subject)}${detail.file ? ` in ${code(locationOf(detail))}` : ""}: ${escaped(detail.message)}`;
  const item = (finding: Finding): string[] => [
    `- [ ] ${finding.isNew ? "**New:** " : ""}${head(finding)}`,
    ...finding.evidence
      .filter(({ note, text }) => note !== "the route" && text)
      .map((detail) => `  - ${code(locationOf(detail))}, ${escaped(detail.note)}: ${code(detail.text)}`),
    finding.fix ? `  - Guard it: ${finding.fix.split("\n").map(code).join(" ")}` : `  - ${RULES[finding.rule][1]}`,
  ];
  const table = [
    STATUSES.map(capitalise),
    STATUSES.map(() => "--:"),
    STATUSES.map((status) => formatNumber(totals[status])),
  ];
  const sections = [
    ["# Code audit"],
    [summaryOf(report)],
    [markdownTable(table)],
    ...bySeverity(report.findings).flatMap(([title, group]) => [[`## ${title}`], group.flatMap(item)]),
    ...(report.advice.length > 0 ? [["## Advice"], report.advice.map((detail) => `- ${head(detail)}`)] : []),
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
