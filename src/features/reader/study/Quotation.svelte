<!-- @component A link with some words of a text under it: the first lines, unless it `isWhole`. -->
<script lang="ts">
  const {
    label,
    detail,
    address,
    words,
    language,
    isWhole = false,
  }: {
    label: string;
    detail?: string;
    address: string;
    words: string;
    language?: string;
    isWhole?: boolean;
  } = $props();
</script>

<div class="quotation">
  <a href={address}><bdi>{label}</bdi> <span class="soft small">{detail}</span></a>
  <p class:cut={!isWhole} lang={language} dir="auto">{words}</p>
</div>

<style>
  .quotation {
    position: relative;
    padding-block: 7px;
  }
  a {
    font-weight: 600;
    text-decoration: none;
  }
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  span {
    font-weight: 400;
  }
  p {
    font: 1.05rem/1.45 var(--font-text);
  }
  p:dir(rtl) {
    font-size: 1.25rem;
    line-height: 1.7;
  }
  .cut {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }
</style>
