import { z } from "zod";
import { idText } from "../access/assignments";
import { parseTime } from "../access/hours";
import { within } from "../input-error";
import { validate } from "../matrix/validate";
import type { Member, MemberAssignment } from "../members/member";
import { quote } from "../text/words";

const id = z
  .unknown()
  .transform(idText)
  .pipe(
    z.custom<string>(Boolean, {
      error: "This is not an id.",
      params: { remedy: "Give text that is not empty, or a number." },
    }),
  );
const time = z
  .unknown()
  .transform((value) => Number(value instanceof Date ? value : parseTime(value)))
  .pipe(
    z.custom<number>(Number.isFinite, {
      error: "This is not a time.",
      params: { remedy: "Write it like 2027-03-01T00:00:00Z." },
    }),
  )
  .transform((moment) => new Date(moment).toISOString());
const assignments: z.ZodType<{ scopedRoles: MemberAssignment[] }> = z.object({
  scopedRoles: z.array(z.strictObject({ role: z.string(), scope: z.record(z.string(), id), until: time.optional() })),
});

/** Copies a caller's members, with their scoped roles in the form that a members file gives. */
export function validatedMembers(members: readonly Member[]): Member[] {
  return members.map(({ scopedRoles: given, ...rest }) => {
    const member = structuredClone(rest);
    try {
      const { scopedRoles = [] } = given === undefined ? {} : validate(assignments, { scopedRoles: given });
      return scopedRoles.length > 0 ? { ...member, scopedRoles } : member;
    } catch (error) {
      throw within(`member ${quote(String(member.id))}`, error);
    }
  });
}
