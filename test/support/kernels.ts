import { readFileSync } from 'node:fs';
import { simdKernel } from '#core/els/kernel.ts';
import { PortableKernel } from '#core/els/portable-kernel.ts';
import { simdReferee } from '#core/lab/simd-referee.ts';

const module = new WebAssembly.Module(
  readFileSync(new URL('../../workers/kernel/build/els.wasm', import.meta.url)),
);

export const KERNELS = {
  simd: () => simdKernel(new WebAssembly.Instance(module)),
  portable: () => new PortableKernel(),
};

export const simdProximity = () =>
  simdReferee(
    new WebAssembly.Instance(
      new WebAssembly.Module(
        readFileSync(new URL('../../workers/kernel/build/proximity.wasm', import.meta.url)),
      ),
    ),
  );
