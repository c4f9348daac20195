// Starts Debian's Radicale on loopback, with a store of its own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

const ADDRESS_BOOK = `<mkcol xmlns="DAV:"><set><prop><resourcetype>
  <collection/><addressbook xmlns="urn:ietf:params:xml:ns:carddav"/>
</resourcetype></prop></set></mkcol>`;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function startRadicale() {
  const store = mkdtempSync(join(tmpdir(), "pegcard-radicale-"));
  const host = `127.0.0.1:${await freePort()}`;
  const options = { config: "", "server-hosts": host, "storage-filesystem-folder": store, "auth-type": "none" };
  const child = spawn(
    "radicale",
    Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]),
    { stdio: "ignore" },
  );
  await once(child, "spawn").catch(() => {
    throw new Error("radicale is not on PATH: apt-get install radicale");
  });

  const headers = { authorization: `Basic ${btoa("ada:")}` };
  async function request(method, path, body?: string) {
    const response = await fetch(`http://${host}/ada/${path}`, { method, headers, body });
    return { status: response.status, text: await response.text() };
  }
  await vi.waitFor(() => request("PROPFIND", ""), { timeout: 60_000, interval: 200 });

  let books = 0;
  return {
    request,
    /** Gives its path. */
    async newBook() {
      const path = `book${++books}/`;
      const { status } = await request("MKCOL", path, ADDRESS_BOOK);
      if (status !== 201) throw new Error(`Radicale answers MKCOL with ${status}`);
      return path;
    },
    async stop() {
      child.kill();
      await once(child, "exit");
      rmSync(store, { recursive: true });
    },
  };
}
