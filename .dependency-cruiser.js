/** Imports point one way: app -> features -> services -> store, workers -> formats -> core. */
const only = (layer, allowed) => ({
  name: `${layer.replace('src/', '')}-imports`,
  severity: 'error',
  from: { path: `^${layer}/` },
  to: {
    path: '^(src|workers|corpora|scripts|test)/',
    pathNot: [layer, ...allowed].map((path) => `^${path}/`),
  },
});

export default {
  forbidden: [
    only('src/core', []),
    only('src/formats', ['src/core']),
    only('src/store', ['src/formats', 'src/core']),
    only('workers', ['src/formats', 'src/core']),
    only('corpora', ['src/formats', 'src/core']),
    only('src/services', ['src/store', 'workers', 'src/formats', 'src/core']),
    only('src/ui', ['src/core']),
    only('src/features', ['src/services', 'src/ui', 'src/core']),
    only('src/app', ['src/features', 'src/services', 'src/ui', 'src/formats', 'src/core']),
    {
      name: 'features-meet-through-services',
      severity: 'error',
      from: { path: '^src/features/([^/]+)/' },
      to: { path: '^src/features/', pathNot: '^src/features/$1/' },
    },
    {
      name: 'features-take-only-types-from-core',
      severity: 'error',
      from: { path: '^src/features/' },
      to: { path: '^src/core/', dependencyTypesNot: ['type-only', 'type-import'] },
    },
    {
      name: 'engines-are-pure',
      severity: 'error',
      from: { path: '^src/(core|formats)/' },
      to: { path: 'node_modules/(svelte|dexie|comlink|idb-keyval)/' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: { pathNot: '\\.svelte$' },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'type-import', 'dynamic-import'] } },
    },
    {
      name: 'imports-resolve',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true, path: '^[.#]', pathNot: '\\?' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^workers/kernel/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['svelte', 'import', 'default'] },
  },
};
