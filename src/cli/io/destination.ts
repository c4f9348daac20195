import { open, type FileHandle } from "node:fs/promises";
import { cannot, complain, Exit, Failure } from "../exit.js";
import { Output, toStandardOutput } from "./output.js";
import { isStandardOutput } from "./own-output.js";
import { systemPath } from "./paths.js";
import { replaceFile, statsIfAny } from "./replacement.js";

/** Writes a command's data. It resolves to why the data is incomplete, if it is: "a card could not be read". */
type Producer = (output: Output) => Promise<string | undefined>;

/** Sends data to a file, or to standard output. Incomplete data never replaces a file. */
export async function writeTo(path: string | undefined, produce: Producer): Promise<void> {
  if (isStandardOutput(path)) {
    const output = toStandardOutput();
    await produce(output);
    await output.flush();
    return;
  }
  try {
    const old = await statsIfAny(path);
    if (old && !old.isFile()) await writeToDevice(path, produce);
    else
      await replaceFile(path, old, async (handle) => {
        const reason = await fill(handle, produce);
        if (reason === undefined || (!old && (await handle.stat()).size > 0)) return true;
        complain(new Failure(`${path} was ${old ? "left as it was" : "not written"}, since ${reason}`, Exit.faulty));
        return false;
      });
  } catch (error) {
    throw error instanceof Error && "errno" in error ? cannot("write", path, error) : error;
  }
}

/** A device or a named pipe has no content to protect, and must not be renamed over. */
async function writeToDevice(path: string, produce: Producer): Promise<void> {
  const handle = await open(systemPath(path), "w");
  await fill(handle, produce).finally(() => handle.close());
}

async function fill(handle: FileHandle, produce: Producer): Promise<string | undefined> {
  const output = new Output((data) => handle.appendFile(data).then(() => true));
  const reason = await produce(output);
  await output.flush();
  return reason;
}
