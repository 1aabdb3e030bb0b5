import { library } from '../../library.svelte.ts';

export default function texts(): { id: string; title: string; language: string }[] {
  return library.texts.map(({ id, title, language }) => ({ id, title, language }));
}
