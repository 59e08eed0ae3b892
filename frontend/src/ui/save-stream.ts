declare global {
  interface Window {
    /** Only Chromium's browsers have it, and only on secure origins. */
    showSaveFilePicker?: (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;
  }
}

type Save = (contents: ReadableStream<Uint8Array>) => Promise<void>;

/** Hands a file to the browser's downloads. */
function saveFile(name: string, contents: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(contents);
  link.download = name;
  link.click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Where a download of any size goes: straight to a file that the person picks or, failing that,
 * through a Blob to the browser's downloads. Undefined if they cancel. Call it before awaiting
 * anything, since a browser shows the picker only just after a click.
 */
export async function chooseDestination(name: string): Promise<Save | undefined> {
  const throughBlob: Save = async (contents) => saveFile(name, await new Response(contents).blob());
  if (!window.showSaveFilePicker) return throughBlob;
  try {
    const file = await window.showSaveFilePicker({ suggestedName: name });
    return async (contents) => contents.pipeTo(await file.createWritable());
  } catch (error) {
    const isCancelled = error instanceof DOMException && error.name === "AbortError";
    return isCancelled ? undefined : throughBlob;
  }
}
