<script lang="ts">
  import type { TextMatch } from '#services/writing/find.ts';
  import { replaceMessages as m } from './messages.ts';

  const { match, isReplaced = false }: { match: TextMatch; isReplaced?: boolean } = $props();
</script>

<span class="soft small line">{m.line(match.line)}</span>
<span class="words" dir="auto">
  {match.before}{#if isReplaced}<del>{match.found}</del><ins>{match.insert}</ins>{:else}<mark>
      {match.found}
    </mark>{/if}{match.after}
</span>

<style>
  .line {
    flex: none;
    min-width: 4rem;
  }
  .words {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  del {
    color: var(--danger);
  }
  ins,
  mark {
    background: var(--hit);
    color: inherit;
    text-decoration: none;
  }
</style>
