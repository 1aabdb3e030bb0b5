/** AES-256-GCM under a random key, which a key made from the password wraps. */
import { noteProblems } from '#core/notes/problems.ts';
import { fromBase64, toBase64 } from '../base64.ts';
import type { Bytes } from '../gzip.ts';

export const ROUNDS = 600_000;
const NONCE_BYTES = 12;
const AES = { name: 'AES-GCM', length: 256 };

interface WrappedKey {
  rounds: number;
  salt: string;
  key: string;
}

const random = (length: number): Bytes => crypto.getRandomValues(new Uint8Array(length));

function subtle(): SubtleCrypto {
  if (!('subtle' in crypto)) throw noteProblems.noCrypto();
  return crypto.subtle;
}

/** The nonce, then the cipher text with its tag. */
export async function seal(key: CryptoKey, plain: Bytes): Promise<Bytes> {
  const iv = random(NONCE_BYTES);
  const cipher = new Uint8Array(await subtle().encrypt({ ...AES, iv }, key, plain));
  const sealed = new Uint8Array(NONCE_BYTES + cipher.length);
  sealed.set(iv);
  sealed.set(cipher, NONCE_BYTES);
  return sealed;
}

export async function unseal(key: CryptoKey, sealed: Bytes): Promise<Bytes> {
  const iv = sealed.subarray(0, NONCE_BYTES);
  try {
    return new Uint8Array(await subtle().decrypt({ ...AES, iv }, key, sealed.subarray(NONCE_BYTES)));
  } catch {
    throw noteProblems.damagedSeal();
  }
}

export const sealJson = (key: CryptoKey, value: unknown): Promise<Bytes> =>
  seal(key, new TextEncoder().encode(JSON.stringify(value)));

export const unsealJson = async <Value>(key: CryptoKey, sealed: Bytes): Promise<Value> =>
  JSON.parse(new TextDecoder().decode(await unseal(key, sealed))) as Value;

async function passwordKey(password: string, salt: Bytes, iterations: number): Promise<CryptoKey> {
  // Keyboards differ in how they compose an accented letter.
  const typed = new TextEncoder().encode(password.normalize('NFC'));
  const material = await subtle().importKey('raw', typed, 'PBKDF2', false, ['deriveKey']);
  const recipe = { name: 'PBKDF2', hash: 'SHA-256', salt, iterations };
  return subtle().deriveKey(recipe, material, AES, false, ['encrypt', 'decrypt']);
}

export const newSecret = (): Bytes => random(32);

export const keyFrom = (secret: Bytes): Promise<CryptoKey> =>
  subtle().importKey('raw', secret, AES, false, ['encrypt', 'decrypt']);

export async function wrapSecret(secret: Bytes, password: string): Promise<string> {
  if (!password) throw noteProblems.noPassword();
  const salt = random(16);
  const key = toBase64(await seal(await passwordKey(password, salt, ROUNDS), secret));
  return JSON.stringify({ rounds: ROUNDS, salt: toBase64(salt), key } satisfies WrappedKey);
}

/** Nothing, if the password is wrong. */
export async function unwrapSecret(wrapped: string, password: string): Promise<Bytes | undefined> {
  const { rounds, salt, key } = JSON.parse(wrapped) as WrappedKey;
  const wrapper = await passwordKey(password, fromBase64(salt), rounds);
  return unseal(wrapper, fromBase64(key)).catch(() => undefined);
}
