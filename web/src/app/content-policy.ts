// Imported first, so that the libraries keep within the server's content security policy from the start.
import { setNonce } from "get-nonce";
import { config } from "zod";

setNonce(document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce ?? "");
config({ jitless: true });
