import { toast } from "./toasts";

/** The fallback for pages served without HTTPS, where browsers do not provide `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

export async function copyText(text: string, what: string): Promise<void> {
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  if (copied || copyByCommand(text)) toast(`Copied ${what}.`);
  else toast("The browser did not allow copying. Select the text and copy it by hand.", { isProblem: true });
}
