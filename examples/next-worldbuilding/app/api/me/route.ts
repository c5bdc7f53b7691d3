import { me, withPermission } from "../../../guards";

export const GET = withPermission("me:read")(me);
