import { worlds } from "../../../data";
import { withPermission } from "../../../guards";

export const GET = withPermission("stats:read")(() => Response.json({ worlds: worlds.length }));
