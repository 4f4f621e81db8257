// A software passkey, which unlike a browser's can be told to answer wrongly.
import { createHash, generateKeyPairSync, randomBytes, sign } from "node:crypto";
import { isoCBOR } from "@simplewebauthn/server/helpers";

const [PRESENT, VERIFIED, ATTESTED] = [0x01, 0x04, 0x40];
const sha256 = (data) => createHash("sha256").update(data).digest();
const text = (bytes) => Buffer.from(bytes).toString("base64url");

export function softwarePasskey(siteOrigin) {
  const id = randomBytes(16);
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const { x, y } = publicKey.export({ format: "jwk" });
  const point = (value) => new Uint8Array(Buffer.from(value, "base64url"));
  const coseKey = isoCBOR.encode(
    new Map([
      [1, 2],
      [3, -7],
      [-1, 1],
      [-2, point(x)],
      [-3, point(y)],
    ]),
  );

  function ceremony(type, flags, { challenge, rpId, origin = siteOrigin, verified = true }) {
    const clientData = Buffer.from(JSON.stringify({ type, challenge, origin }));
    return [
      clientData,
      Buffer.concat([sha256(rpId), Buffer.of(flags | (verified ? VERIFIED : 0), 0, 0, 0, 0)]),
    ];
  }
  return {
    id: text(id),
    register(options) {
      const [clientData, head] = ceremony("webauthn.create", PRESENT | ATTESTED, options);
      const authData = new Uint8Array(
        Buffer.concat([head, Buffer.alloc(16), Buffer.of(0, id.length), id, coseKey]),
      );
      const attestation = isoCBOR.encode(
        new Map([
          ["fmt", "none"],
          ["attStmt", new Map()],
          ["authData", authData],
        ]),
      );
      return {
        id: text(id),
        clientDataJSON: text(clientData),
        attestationObject: text(attestation),
        transports: [],
        name: "Key",
        slot: null,
      };
    },
    assert(options) {
      const [clientData, authData] = ceremony("webauthn.get", PRESENT, options);
      const signature = sign("sha256", Buffer.concat([authData, sha256(clientData)]), privateKey);
      return {
        id: text(id),
        clientDataJSON: text(clientData),
        authenticatorData: text(authData),
        signature: text(signature),
      };
    },
  };
}

export const challengeFor = async (browser, purpose) =>
  (await browser.send("POST", `/${purpose}/challenge`)).body;

export async function addSoftwarePasskey(base, user) {
  const passkey = softwarePasskey(base);
  const registration = passkey.register(await challengeFor(user.browser, "account"));
  const { status } = await user.browser.confirmed(user, "POST", "/account/passkeys", registration);
  if (status !== 204) throw new Error(`Adding a passkey answered ${status}`);
  return passkey;
}
