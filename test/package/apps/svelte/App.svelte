<script>
  import Manual from './manual0.svelte';

  const app = $state({ gain: 1, title: 'a', muted: false, size: 's', applied: 0 });
  const pages = $state([]);
  let open = $state(false);
</script>

<output id="state">{JSON.stringify(app)}</output>
<button id="set" onclick={() => (app.gain = 7)}>Set</button>
<button id="open" onclick={() => (open = true)}>Open</button>
<facet-dialog
  heading="Settings"
  {open}
  light-dismiss={false}
  onfacet-close={() => (open = false)}
  onfacet-apply={(event) => (app.applied = event.detail.changed.length)}
>
  <facet-page label="General">
    <facet-spinner name="gain" label="Gain" step="any" max={10} value={app.gain} oninput={(event) => (app.gain = event.target.value)}></facet-spinner>
    <input id="title" bind:value={app.title} />
    <input id="muted" type="checkbox" bind:checked={app.muted} />
    {#each ['s', 'l'] as size (size)}
      <input id={size} type="radio" name="size" value={size} bind:group={app.size} />
    {/each}
    <button id="add" onclick={() => pages.push(`Page ${pages.length}`)}>Add</button>
    <button id="remove" onclick={() => pages.shift()}>Remove</button>
  </facet-page>
  {#each pages as label (label)}
    <facet-page {label}></facet-page>
  {/each}
</facet-dialog>
<Manual />
