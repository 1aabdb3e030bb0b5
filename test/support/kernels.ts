import { readFileSync } from 'node:fs';
import { simdKernel } from '#core/els/kernel.ts';
import { PortableKernel } from '#core/els/portable-kernel.ts';

const module = new WebAssembly.Module(
  readFileSync(new URL('../../workers/kernel/build/els.wasm', import.meta.url)),
);

export const KERNELS = {
  simd: () => simdKernel(new WebAssembly.Instance(module)),
  portable: () => new PortableKernel(),
};
