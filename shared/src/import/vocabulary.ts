import type { Kind } from "../matrix/schema";
import { fold } from "./table";

const matches =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(fold(text));

export const isRoleHeading = matches(/^(roles?|role ?(key|name|id)|rolle|rol|rôle)$/);
export const isActionHeading = matches(/^(action|operation|verb)s?$/);
export const isResourceHeading = matches(
  /^(permission|resource|object|module|privilege|entitlement|capability|feature)s?( ?(key|name|id))?$/,
);
export const isPermissionHeading = matches(/^(permission|privilege|entitlement|capability|feature|task|right)s?$/);
export const isMethodHeading = matches(/^(http )?(method|verb)$/);
export const isMethod = matches(/^(get|head|post|put|patch|delete|options)$/);
/** Above a list of pairs, such a heading turns its meaning round. */
export const speaksOfDenial = matches(/\b(den(y|ied|ials?)|forbidden|prohibited|blocked|revoked|not allowed|cannot)\b/);
export const isVerdictHeading = matches(/^(allowed|allow|effect|access|granted|condition)\??$/);
export const isNoteHeading = matches(
  /^(descriptions?|notes?|comments?|remarks?|details?|bemerkung(en)?|beschreibung|kommentar|notas?|descripción|備考|説明)$/,
);
/** Columns that hold facts about a row, whatever their cells look like. */
export const isFactHeading = matches(
  /^(id|#|no\.?|risk( level)?|status|enabled|active|required|default|deprecated|sensitive|mfa|audited|category|group|type)$/,
);
export const isRoleFactHeading = matches(/^(anonymous|(hierarchy )?level|rank|priority|inherits( from)?|built.?in)$/);
export const isGroupHeading = matches(/^(category|group)$/);
export const isLabelHeading = matches(
  /^(page|route|path|component|ui|data|operation|server|action|api|endpoint|permission|resource|feature|capability|name|task)s?$/,
);
export const looksLikeRole = matches(
  /\b(admin(istrator)?|editor|viewer|guest|owner|reader|contributor|manager|member|moderator)$/,
);
export const isMemberHeading = matches(/^(users?|members?|user ?(id|name)|e-?mail)$/);

const KIND_WORDS: [Kind, RegExp][] = [
  ["api", /^(api|endpoints?)\b/],
  ["page", /^(pages?|routes?)\b/],
  ["component", /^(ui )?components?\b/],
  ["action", /^(server actions?\b|action permissions)/],
  ["data", /^(data|operations?)\b/],
];

/** From the first column's heading, or else from the headings above the table. */
export function kindFrom(...headings: (string | undefined)[]): Kind | undefined {
  return headings.flatMap((heading) => KIND_WORDS.filter(([, pattern]) => pattern.test(fold(heading ?? ""))))[0]?.[0];
}
