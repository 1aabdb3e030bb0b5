<script lang="ts">
  interface Props {
    label: string;
    onfiles: (files: File[]) => unknown;
    accept?: string;
    webkitdirectory?: boolean;
    class?: string;
  }

  const { label, onfiles, accept = '', webkitdirectory = false, class: classes = 'button' }: Props = $props();

  /** The field is not part of this component, which goes when a menu that holds it closes. */
  function onclick(): void {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      hidden: true,
      accept,
      webkitdirectory,
    });
    const take = onfiles;
    input.oncancel = () => input.remove();
    input.onchange = () => {
      input.remove();
      if (input.files?.length) take([...input.files]);
    };
    document.body.appendChild(input).click();
  }
</script>

<button type="button" class={classes} {onclick}>{label}</button>
