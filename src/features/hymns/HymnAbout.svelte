<script lang="ts">
  import type { Facet } from '#core/hymns/find.ts';
  import type { Hymn } from '#core/hymns/hymn.ts';
  import { makeAddress, readerAddress } from '#services/addresses.ts';
  import { FACETS, hasValue, rangesOfHymn } from '#services/hymns/hymns.ts';
  import { formatReference, rangeToOsis } from '#services/references.ts';
  import { hymnMessages as m } from './messages.ts';

  const { hymn, all }: { hymn: Hymn; all: Hymn[] } = $props();
  const valuesOf = (facet: Facet): string[] => FACETS[facet](hymn).filter(Boolean);
  const facts = $derived([
    ...(['author', 'composer', 'tune', 'metre', 'theme'] as const).map((facet) => ({
      name: m[facet],
      links: valuesOf(facet).map((text) => ({ text, href: makeAddress('hymns', { [facet]: text }) })),
    })),
    {
      name: m.scripture,
      links: rangesOfHymn(hymn).map((range) => ({
        text: formatReference(range),
        href: readerAddress(rangeToOsis(range)),
      })),
    },
  ]);
  const shared = $derived(
    (['tune', 'metre'] as const).flatMap((facet) =>
      valuesOf(facet)
        .filter((value) => all.some((other) => other.id !== hymn.id && hasValue(other, facet, value)))
        .map((value) => ({
          text: facet === 'tune' ? m.sameTune : m.sameMetre,
          href: makeAddress('hymns', { [facet]: value }),
        })),
    ),
  );
</script>

<dl>
  {#each facts.filter(({ links }) => links.length) as { name, links } (name)}
    <dt class="soft small">{name}</dt>
    <dd>
      {#each links as { text, href }, index (index)}<a {href}><bdi>{text}</bdi></a>{/each}
    </dd>
  {/each}
</dl>
{#if hymn.copyright}<p class="soft small" dir="auto">{hymn.copyright}</p>{/if}
<div class="cluster">
  {#each shared as { text, href } (text)}<a class="button" {href}>{text}</a>{/each}
</div>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0 16px;
    align-items: baseline;
    margin: 0;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  dd {
    display: flex;
    flex-wrap: wrap;
    column-gap: 16px;
    margin: 0;
    overflow-wrap: anywhere;
  }
  dd a {
    align-content: center;
    min-width: var(--target);
    min-height: var(--target);
  }
</style>
