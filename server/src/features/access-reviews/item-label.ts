import { locationName } from "@rolegrid/shared/access/locations";
import type { ReviewItem } from "./store";

/** Such as "Admin in globex". */
export const roleLabel = ({ roleName, scope }: ReviewItem): string =>
  scope ? `${roleName} in ${locationName(scope)}` : roleName;

export const itemLabel = (item: ReviewItem): string => `${roleLabel(item)} · ${item.subjectName}`;
