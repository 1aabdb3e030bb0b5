<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { theme, THEMES } from '#services/appearance.ts';
  import { installation } from '#services/installation.svelte.ts';
  import { chosenLanguage, languageChoices } from '#services/interface-language.svelte.ts';
  import { library } from '#services/library.svelte.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { settingsMessages as m } from './messages.ts';
  import { settingsScreenMessages } from './screen.ts';

  const credits: { title: string; credit: string; licence: string; lang?: string }[] = $derived([
    ...library.texts.map((text) => ({ ...text, lang: text.origin ? undefined : 'en' })),
    ...library.resources.map((resource) => ({ ...resource, lang: 'en' })),
    { title: m.fonts, credit: m.fontsCredit, licence: 'OFL 1.1' },
  ]);
</script>

<div class="page">
  <div class="stack">
    <h1>{settingsScreenMessages.label}</h1>

    <section class="card">
      <SelectField
        label={uiMessages.interfaceLanguage}
        hint={m.modelMade}
        options={languageChoices(uiMessages.likeTheBrowser)}
        bind:value={chosenLanguage.value}
      />
    </section>

    <section class="card stack">
      <h2>{m.theme}</h2>
      <div class="cluster">
        {#each THEMES as name (name)}
          <button class="button" aria-pressed={theme.value === name} onclick={() => (theme.value = name)}>
            {m[name]}
          </button>
        {/each}
      </div>
    </section>

    <section class="card stack">
      <h2>{m.installing}</h2>
      <p class="soft">{installation.isInstalled ? m.installed : m.installWhy}</p>
      {#if installation.canPrompt}
        <p>
          <button class="button primary" onclick={() => installation.install()}>
            <Download size={17} />{m.install}
          </button>
        </p>
      {:else if !installation.isInstalled}
        <p>{m.installHow}</p>
      {/if}
    </section>

    <section class="card stack">
      <h2>{m.credits}</h2>
      {#each credits as { title, credit, licence, lang }, index (index)}
        <div {lang} dir="auto">
          <h3>{title}</h3>
          <p class="soft">{credit} <span class="small">({licence})</span></p>
        </div>
      {/each}
    </section>
    <p class="soft small">{m.about}</p>
  </div>
</div>
