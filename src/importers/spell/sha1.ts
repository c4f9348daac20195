// SHA-1 (RFC 3174), for name-based UUIDs. A browser has it only as a promise, and `convert` is synchronous.

const BLOCK = 64;

const rotate = (word: number, bits: number) => (word << bits) | (word >>> (32 - bits));

export function sha1(message: Uint8Array): Uint8Array {
  const padded = new Uint8Array(Math.ceil((message.length + 9) / BLOCK) * BLOCK);
  padded.set(message);
  padded[message.length] = 0x80;
  const input = new DataView(padded.buffer);
  input.setBigUint64(padded.length - 8, BigInt(message.length) * 8n);

  const digest = new DataView(new ArrayBuffer(20));
  [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0].forEach((word, index) => {
    digest.setUint32(index * 4, word);
  });
  const words = new Int32Array(80);
  for (let start = 0; start < padded.length; start += BLOCK) {
    const back = (at: number) => words[at] ?? 0;
    for (let t = 0; t < 80; t++)
      words[t] =
        t < 16 ? input.getInt32(start + t * 4) : rotate(back(t - 3) ^ back(t - 8) ^ back(t - 14) ^ back(t - 16), 1);
    compress(words, digest);
  }
  return new Uint8Array(digest.buffer);
}

function compress(words: Int32Array, digest: DataView): void {
  let [a = 0, b = 0, c = 0, d = 0, e = 0] = [0, 4, 8, 12, 16].map((at) => digest.getInt32(at));
  for (let t = 0; t < 80; t++) {
    const next = (rotate(a, 5) + mix(t, b, c, d) + e + (words[t] ?? 0)) | 0;
    e = d;
    d = c;
    c = rotate(b, 30);
    b = a;
    a = next;
  }
  [a, b, c, d, e].forEach((word, index) => {
    digest.setInt32(index * 4, digest.getInt32(index * 4) + word);
  });
}

/** The function of a round, plus its constant. */
function mix(t: number, b: number, c: number, d: number): number {
  if (t < 20) return ((b & c) | (~b & d)) + 0x5a827999;
  if (t < 40) return (b ^ c ^ d) + 0x6ed9eba1;
  return t < 60 ? ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdc : (b ^ c ^ d) + 0xca62c1d6;
}
