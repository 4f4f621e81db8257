// HPKE (RFC 9180) in PSK mode, with X-Wing, HKDF-SHA-256 and AES-256-GCM. The pre-shared key shows
// that the sender was let in on it; X-Wing keeps what was sealed from everyone but the recipient.
import { Aes256Gcm, CipherSuite, HkdfSha256, type RecipientContextParams } from "@hpke/core";
import { XWing } from "@hpke/hybridkem-x-wing";
import { type Bytes, concat, utf8 } from "./bytes";

const kem = new XWing();
const suite = new CipherSuite({ kem, kdf: new HkdfSha256(), aead: new Aes256Gcm() });

/** X-Wing's private key is a 32-byte seed. */
export async function publicKeyOf(seed: Bytes): Promise<Bytes> {
  const { publicKey } = await kem.generateKeyPairDerand(seed.slice());
  return new Uint8Array(await kem.serializePublicKey(publicKey));
}

/** Returns the encapsulated key, then the ciphertext. */
export async function sealTo(
  publicKey: Bytes,
  psk: Bytes,
  context: string,
  plain: Bytes,
): Promise<Bytes> {
  const recipientPublicKey = await kem.deserializePublicKey(copy(publicKey));
  const { enc, ct } = await suite.seal(
    { recipientPublicKey, ...binding(psk, context) },
    copy(plain),
  );
  return concat([new Uint8Array(enc), new Uint8Array(ct)]);
}

/** Throws unless it was sealed to this key, with this pre-shared key and context. */
export async function openWith(
  seed: Bytes,
  psk: Bytes,
  context: string,
  sealed: Bytes,
): Promise<Bytes> {
  const recipientKey = await kem.deserializePrivateKey(copy(seed));
  const enc = copy(sealed.subarray(0, kem.encSize));
  const parameters = { recipientKey, enc, ...binding(psk, context) };
  return new Uint8Array(await suite.open(parameters, copy(sealed.subarray(kem.encSize))));
}

function binding(psk: Bytes, context: string): Pick<RecipientContextParams, "info" | "psk"> {
  return { info: copy(utf8(context)), psk: { id: copy(utf8("sealbin/1")), key: copy(psk) } };
}

/** The library takes whole buffers, and a view may share its buffer with other bytes. */
function copy(bytes: Bytes): ArrayBuffer {
  return bytes.slice().buffer;
}
