<script lang="ts">
  import type { TextSlide } from '#core/projector/slides.ts';
  import { fitted, footerSize } from './attachments.ts';

  const { slide, marked }: { slide: TextSlide; marked?: string } = $props();
  /** Svelte trims a space that ends a block. */
  const SPACE = ' ';
</script>

<div class="room">
  <div class="words" class:runs-on={slide.runsOn} {@attach fitted}>
    {#each slide.versions as { language, direction }, version (version)}
      <div class="version" lang={language || undefined} dir={direction}>
        {#each slide.rows as { cells, number, verse, style }, index (index)}
          {#if cells[version]}
            <span
              class={['row', style]}
              class:marked={marked && verse === marked}
              dir={slide.runsOn ? undefined : direction}
            >
              {#if number}<bdi class="number">{number}</bdi>&nbsp;{/if}<span class="text">
                {cells[version]}
              </span>
            </span>{SPACE}
          {/if}
        {/each}
      </div>
    {/each}
  </div>
</div>
<footer style:font-size="{footerSize(slide.footer.length)}cqh"><bdi>{slide.footer}</bdi></footer>

<style>
  .room {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    align-items: center;
    min-height: 0;
  }
  .words {
    font-size: calc(var(--least) * 1cqh);
    line-height: var(--leading);
    overflow-wrap: anywhere;
    text-align: center;
  }
  .runs-on {
    text-align: start;
  }
  .words:not(.runs-on) .row {
    display: block;
    text-wrap: balance;
  }
  .version + .version {
    margin-top: calc(var(--gap) * 1em);
  }
  .number {
    color: var(--slide-accent);
    font-size: calc(var(--number) * 1em);
    line-height: 0;
    vertical-align: 0.5em;
  }
  .heading {
    color: var(--slide-accent);
    font-size: calc(var(--heading) * 1em);
  }
  .dim {
    font-size: calc(var(--dim) * 1em);
    opacity: 0.5;
  }
  .marked {
    color: var(--slide-accent);
  }
  footer {
    display: grid;
    flex: none;
    align-items: end;
    height: calc(var(--footer) * 1cqh);
    overflow: hidden;
    line-height: 1.05;
    text-align: end;
    opacity: 0.85;
  }
</style>
