/** Hides the rows or pictures of a section that do not match what its controls say. */
export function enableFilter(controls: Element): void {
  const items = [...(controls.parentElement?.querySelectorAll<HTMLElement>("[data-names]") ?? [])];
  const search = controls.querySelector("input");
  const status = controls.querySelector("select");
  const count = controls.querySelector("output");

  const apply = (): void => {
    const text = search?.value.trim().toLowerCase() ?? "";
    for (const item of items) {
      const { names = "", state } = item.dataset;
      const hasStatus = !status?.value || status.value === state;
      item.hidden = !(hasStatus && names.toLowerCase().includes(text));
    }
    const shown = items.filter(({ hidden }) => !hidden).length;
    if (count)
      count.value = `${shown.toLocaleString("en")} of ${items.length.toLocaleString("en")}`;
  };

  controls.addEventListener("input", apply);
  // Going back restores the controls, but not what they hid.
  addEventListener("pageshow", apply);
  if (status === null) return;
  for (const tile of document.querySelectorAll<HTMLElement>(".tile")) {
    tile.addEventListener("click", () => {
      status.value = tile.dataset.state ?? "";
      apply();
    });
  }
}
