import type { EditorPlugin, ExportFormat } from './plugin.ts';

const files = import.meta.glob<EditorPlugin>('./plugins/*.ts', { eager: true, import: 'default' });

export const PLUGINS = Object.values(files).sort((a, b) => (a.order ?? 100) - (b.order ?? 100));

export const EXPORT_FORMATS: ExportFormat[] = [
  ...new Map(PLUGINS.flatMap(({ exports = [] }) => exports).map((format) => [format.id, format])).values(),
];
