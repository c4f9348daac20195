import { expect, test } from "vitest";
import { normaliseUri } from "../../src/merge/normalise-uri.js";

test.each([
  ["HTTPS://Ada@Example.ORG", "https://Ada@example.org/"],
  ["https://example.org:443/%7eada/%2f", "https://example.org/~ada/%2F"],
  ["http://[2001:DB8::A]:/x", "http://[2001:db8::a]/x"],
  ["x://h/a/./b/../../../c/%2E%2E/d/..", "x://h/"],
  ["x:/a/b/.", "x:/a/b/"],
  ["mailto:Ada@Example.ORG,Bo@EXAMPLE.net?subject=Hi", "mailto:Ada@example.org,Bo@example.net?subject=Hi"],
  ["URN:UUID:0A1B2C3D-0000-4000-8000-00000000000F", "urn:uuid:0a1b2c3d-0000-4000-8000-00000000000f"],
  ["urn:EXAMPLE:Ada", "urn:example:Ada"],
  ["tel:+1-(202)-555.0100;EXT=1", "tel:+12025550100;ext=1"],
])("%s is %s", (uri, normal) => {
  expect(normaliseUri(uri)).toBe(normal);
});

test.each([
  ["http://example.org/a", "http://example.org/A"],
  ["http://example.org/a", "http://example.org/a/"],
  ["http://example.org/", "http://example.org/?"],
  ["http://example.org/", "http://example.org/#"],
  ["http://example.org/", "http://example.org:443/"],
  ["http://example.org/a/b", "http://example.org/a%2Fb"],
  ["http://example.org/?a/../b", "http://example.org/?b"],
  ["data:,a/../b", "data:,b"],
])("%s is not %s", (uri, other) => {
  expect(normaliseUri(uri)).not.toBe(normaliseUri(other));
});
