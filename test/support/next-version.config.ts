// The build of a later version: every script has other contents, and every asset another name.
import { mergeConfig } from 'vite';
import config from '../../vite.config.ts';

const rolldownOptions = { output: { hashCharacters: 'hex', intro: 'globalThis.isNextVersion = true;' } };

export default mergeConfig(config, {
  publicDir: `${process.env.NEXT_VERSION}/public`,
  build: { outDir: `${process.env.NEXT_VERSION}/dist`, reportCompressedSize: false, rolldownOptions },
  worker: { rolldownOptions },
});
