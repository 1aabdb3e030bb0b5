import greekExtended from '@fontsource/gentium-plus/files/gentium-plus-greek-ext-400-normal.woff2?url';
import greek from '@fontsource/gentium-plus/files/gentium-plus-greek-400-normal.woff2?url';
import latin from '@fontsource/gentium-plus/files/gentium-plus-latin-400-normal.woff2?url';
import hebrew from '@fontsource/noto-serif-hebrew/files/noto-serif-hebrew-hebrew-400-normal.woff2?url';

const FACES = [
  ['Noto Serif Hebrew', hebrew, 'U+590-5FF'],
  ['Gentium Plus', latin, 'U+0-FF,U+2000-206F'],
  ['Gentium Plus', greek, 'U+370-3FF'],
  ['Gentium Plus', greekExtended, 'U+1F00-1FFF'],
];

/** CSS that carries the fonts inside an SVG file, which can load none from outside. */
export async function embeddedFonts(): Promise<string> {
  const faces = FACES.map(async ([family, url, range]) => {
    const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
    const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    return `@font-face{font-family:'${family}';unicode-range:${range};src:url(data:font/woff2;base64,${data})}`;
  });
  return (await Promise.all(faces)).join('');
}

export const svgFile = (svg: string): Blob => new Blob([svg], { type: 'image/svg+xml' });

/** iOS draws no canvas of more than about 16 million pixels. */
const MOST_PIXELS = 16e6;

export async function svgAsPng({
  svg,
  width,
  height,
}: {
  svg: string;
  width: number;
  height: number;
}): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(svg));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(2, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
