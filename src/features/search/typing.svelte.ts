import { untrack } from 'svelte';

const PAUSE_MS = 140;

/** Fields that follow the address, and are written back to it when the typing pauses. Create it while a component starts. */
export class Typing<Fields extends object> {
  fields = $state() as Fields;
  private timer?: ReturnType<typeof setTimeout>;
  private settled = '';

  constructor(
    read: () => Fields,
    private readonly write: (fields: Fields) => void,
  ) {
    const follow = (given: string): void => {
      if (given !== this.settled) this.fields = JSON.parse((this.settled = given)) as Fields;
    };
    follow(JSON.stringify(read()));
    $effect.pre(() => follow(JSON.stringify(read())));
    $effect(() => {
      if (JSON.stringify(this.fields) !== this.settled) this.timer = setTimeout(() => this.flush(), PAUSE_MS);
      return () => clearTimeout(this.timer);
    });
  }

  flush(): void {
    clearTimeout(this.timer);
    this.settled = JSON.stringify(this.fields);
    untrack(() => this.write(this.fields));
  }
}
