// Import this first: it sets up Radix and zod to obey the server's Content Security Policy before they run.
import { setNonce } from "get-nonce";
import { config } from "zod";

setNonce(document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce ?? "");
config({ jitless: true });
