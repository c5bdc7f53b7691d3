export { proxy } from "./guards";

export const config = { matcher: ["/", "/((?!_next/static/|_next/image$|favicon\\.ico$).*)"] };
