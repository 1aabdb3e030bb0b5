declare module 'gematriya' {
  export default function gematriya(value: number, options?: { punctuate?: boolean }): string;
}
