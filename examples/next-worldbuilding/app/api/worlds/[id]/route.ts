import { findWorld } from "../../../../data";
import { withPermission } from "../../../../guards";

export const GET = withPermission("world:export", {
  load: async (_request, { params }) => findWorld((await params).id),
})((_request, { record }) => Response.json(record));
