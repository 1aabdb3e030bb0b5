import { simdKernel, type Kernel } from '#core/els/kernel.ts';
import { PortableKernel } from '#core/els/portable-kernel.ts';
import kernelUrl from './kernel/build/els.wasm?url';

let compiled: Promise<WebAssembly.Module | undefined> | undefined;

async function compile(): Promise<WebAssembly.Module | undefined> {
  try {
    // Not streamed, because many static hosts send .wasm with the wrong type.
    return await WebAssembly.compile(await (await fetch(kernelUrl)).arrayBuffer());
  } catch {
    // No SIMD, or no WebAssembly at all, as in Safari's Lockdown Mode.
    return undefined;
  }
}

/** A kernel with a memory of its own: the SIMD one wherever it can run. */
export async function loadKernel(): Promise<Kernel> {
  const module = await (compiled ??= compile());
  return module ? simdKernel(await WebAssembly.instantiate(module)) : new PortableKernel();
}
