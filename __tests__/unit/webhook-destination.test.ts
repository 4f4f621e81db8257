// Pure functions: nothing here opens a connection.
import { parseNetwork } from "@/lib/protocol/network";
import { checkDestination, mayConnect } from "@/lib/server/webhooks/destination";

test.each([
  "0.0.0.0",
  "10.1.2.3",
  "100.64.0.1",
  "127.0.0.1",
  "169.254.169.254",
  "168.63.129.16",
  "172.31.0.1",
  "192.168.1.1",
  "198.18.0.1",
  "224.0.0.1",
  "255.255.255.255",
  "::",
  "::1",
  "::127.0.0.1",
  "::ffff:10.0.0.1",
  "64:ff9b::a00:1",
  "2002:a00:1::",
  "2001::1",
  "fd00:ec2::254",
  "fe80::1",
  "fec0::1",
  "ff02::1",
  "example.com",
])("%s is not connected to", (address) => expect(mayConnect("https:", address, [])).toBe(false));

test.each(["93.184.216.34", "2606:2800:220:1::1"])("%s is, over HTTPS alone", (address) => {
  expect([
    mayConnect("https:", address, []),
    mayConnect("http:", address, [parseNetwork("10.0.0.0/8")]),
  ]).toEqual([true, false]);
});

test("an operator's network is allowed, and no more", () => {
  const allowed = [parseNetwork("10.1.0.0/16")];
  expect(
    ["10.1.2.3", "::ffff:10.1.2.3", "10.2.0.1"].map((address) =>
      mayConnect("http:", address, allowed),
    ),
  ).toEqual([true, true, false]);
});

test.each([
  "http://example.com",
  "ftp://example.com",
  "example.com",
  "https://a:b@example.com",
  "https://2130706433",
  "https://0x7f.1",
  "https://[::ffff:7f00:1]",
])("the address %s is refused when it is given", (url) =>
  expect(() => checkDestination(url, [])).toThrow(/webhook/i),
);
