import { simdKernel, type Kernel } from '#core/els/kernel.ts';
import { PortableKernel } from '#core/els/portable-kernel.ts';
import kernelUrl from './kernel/build/els.wasm?url';

const compiled = new Map<string, Promise<WebAssembly.Module | undefined>>();

async function compile(url: string): Promise<WebAssembly.Module | undefined> {
  try {
    // Not streamed, because many static hosts send .wasm with the wrong type.
    return await WebAssembly.compile(await (await fetch(url)).arrayBuffer());
  } catch {
    // No SIMD, or no WebAssembly at all, as in Safari's Lockdown Mode.
    return undefined;
  }
}

/** An instance with a memory of its own, if this browser can run the module. */
export async function instantiate(url: string): Promise<WebAssembly.Instance | undefined> {
  if (!compiled.has(url)) compiled.set(url, compile(url));
  const module = await compiled.get(url);
  return module && WebAssembly.instantiate(module);
}

/** The letter-sequence kernel: the SIMD one wherever it can run. */
export async function loadKernel(): Promise<Kernel> {
  const instance = await instantiate(kernelUrl);
  return instance ? simdKernel(instance) : new PortableKernel();
}
