import type { Matrix } from "../matrix/schema";
import { groupByRoles, type Member } from "../members/member";
import { describeViolation } from "./sentences";
import { type Crowd, exceptedMemberIds, type Violation } from "./violation";

/** For callers that have every member at hand, and so can name the people in a violation. */
export interface Census {
  sets: ReturnType<typeof groupByRoles>;
  crowd: Crowd;
  /** Undefined for a role's violation. */
  offenders(violation: Violation): Member[] | undefined;
  describe(matrix: Matrix, violation: Violation): string;
}

export function censusOf(members: readonly Member[], ...matrices: Matrix[]): Census {
  const sets = groupByRoles(members);
  const excepted = new Set(exceptedMemberIds(...matrices));
  const offenders: Census["offenders"] = ({ member, people }) =>
    member ? [member] : people?.roleSets.flatMap((at) => sets[at]?.members.filter(({ id }) => !excepted.has(id)) ?? []);
  return {
    sets,
    crowd: { roleSets: sets, named: excepted.size > 0 ? members.filter(({ id }) => excepted.has(id)) : [] },
    offenders,
    describe: (matrix, violation) =>
      describeViolation(
        matrix,
        violation,
        offenders(violation)?.map(({ name, id }) => name ?? id),
      ),
  };
}
